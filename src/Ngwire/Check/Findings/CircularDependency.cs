namespace Ngwire.Check;

internal sealed class CircularDependency : Rule
{
    public override string Code => "circular-dependency";

    public override string Summary => "Services need each other.";

    public override string Explanation => """
        The injector cannot create any of them, and fails with `Circular dependency found`. A decorator's needs count as its service's,
        and an interceptor's as those of `$http`. Cycles through built-in services are found too, such as an `$exceptionHandler` that
        needs `$rootScope`. A call of `$injector.get` counts if it runs, under no condition, while the service is created.

        Each group of services that need each other gives one finding, with one of its cycles; `ngwire graph` marks them all. Modules may
        need each other, and a directive's controller may need anything.
        """;

    public override (string Faulty, string Corrected) Example => (
        """
        angular.module('app', [])
          .factory('session', ['api', function (api) { return {}; }])
          .factory('api', ['session', function (session) { return {}; }]);
        """,
        """
        angular.module('app', [])
          .factory('session', ['api', function (api) { return {}; }])
          .factory('api', ['$injector', function ($injector) {
            return { user: function () { return $injector.get('session').user; } };
          }]);
        """);

    public override IEnumerable<Finding> Find(Project project)
    {
        var order = new CreationOrder(project);
        return order.Edges.Where(edge => order.Cycles.Has(edge.Service, edge.Need.Name))
            .DistinctBy(edge => order.Cycles.KnotOf(edge.Service))
            .Select(edge => new Finding(edge.Need.Place, Severity,
                $"`{edge.Service}` needs itself: {string.Join(" -> ", order.Cycles.Through(edge.Service, edge.Need.Name))}.",
                edge.Service == edge.Need.Name
                    ? "Remove the name. To build on an earlier service of this name, use a decorator and `$delegate`."
                    : "Move what they share into a service of its own, or fetch one of them with `$injector.get` at the time of use."));
    }
}
