using Ngwire.Model;
using static Ngwire.Libraries.CoreSites;
using static Ngwire.Model.Shape;

namespace Ngwire.Libraries;

/// <summary>The sites of ui-router 0.4 and 1.x.</summary>
internal static class UiRouterSites
{
    // The resolve keys of a state and of its ancestors are locals too.
    private static readonly Locals Resolved = new("$stateParams", "$transition$", "$state$") { HasMore = true };
    private static readonly InjectedShape Hook = With(Invoked.Call, Resolved);
    private static readonly InjectedShape Controller =
        With(Invoked.New, Resolved with { Names = [.. Resolved.Names, "$scope", "$element", "$template"] });

    private static readonly InjectedShape ParameterDefault = new(Invoked.Call) { Locals = Locals.None, IsSeldomFunction = true };
    private static readonly InjectedShape Redirect = new(Invoked.Call) { Locals = new("$match", "$stateParams"), IsSeldomFunction = true };

    private static readonly Shape View = Has("controller", Controller) | Has("resolve", EachValue(Hook))
        | Has("controllerProvider", new InjectedShape(Invoked.Call) { Result = Controller, Locals = Resolved })
        | Has("templateProvider", Hook) | Has("componentProvider", Hook);

    public static readonly Shape State = View | Has("views", EachValue(View))
        | Has("onEnter", Hook) | Has("onExit", Hook) | Has("onRetain", Hook)
        | Has("params", EachValue(ParameterDefault | Has("value", ParameterDefault)))
        | Has("lazyLoad", new ResultShape(Has("states", EachItem(new RecursiveShape(() => State!)))))
        | Has("data", AddOnShapes.Permissions) | AddOnShapes.Extras | new KeptShape(DefinitionKind.State);

    // The router has a member that is itself.
    private static readonly string[] Routers = ["$uiRouter", "$uiRouter.router", "$uiRouterProvider", "$uiRouterProvider.router"];

    private static readonly Shape StateTree = State | Has("children", EachItem(new RecursiveShape(() => StateTree!)));

    public static SiteLibrary Library => new("ui-router",
    [
        new("$stateProvider", "state", At(0, State), At(1, State)),
        new("$stateRegistryProvider", "register", At(0, State)),
        new("$stateRegistry", "register", At(0, State)),
        .. Routers.SelectMany<string, Site>(router =>
        [
            new($"{router}.stateRegistry", "register", At(0, State)),
            new($"{router}.stateProvider", "state", At(0, State), At(1, State)) { Returns = "$stateProvider" },
            new($"{router}.urlRouterProvider", "when", At(1, Redirect)) { Returns = "$urlRouterProvider" },
        ]),

        // As in `transition.router.stateRegistry`.
        new("stateRegistry", "register", At(0, State)),
        new("$urlRouterProvider", "when", At(1, Redirect)),
        new("$urlMatcherFactoryProvider", "type", At(2, Plain)),
        new("$urlMatcherFactory", "type", At(2, Plain)),
        new("$templateFactory", "fromProvider", At(0, Called)) { IsImmediate = true },
        new("$templateFactory", "fromComponentProvider", At(0, Called)) { IsImmediate = true },
        new("$resolve", "resolve", At(0, EachValue(Called))) { IsImmediate = true },
        new("stateHelperProvider", "state", At(0, StateTree)),
        new("stateHelperProvider", "setNestedState", At(0, StateTree)),
    ])
    { Modules = ["ui.router"] };
}
