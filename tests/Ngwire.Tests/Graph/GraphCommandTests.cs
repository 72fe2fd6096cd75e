using System.Text.Json.Nodes;
using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Graph;

public sealed class GraphCommandTests : CliTest
{
    private const string Shop = """
        angular.module('core', [])
          .provider('api', function () { this.$get = function ($http, session) {}; })
          .factory('session', function (api) {})
          .value('rate', 2);
        angular.module('shop', ['core', 'ngRoute'])
          .config(function ($routeProvider, apiProvider) { $routeProvider.when('/', { controller: function ($scope, cart) {} }); })
          .service('cart', function (session, $injector) { $injector.get('rate'); })
          .filter('price', function (rate) {})
          .component('basket', { controller: function ($scope, cart, priceFilter) {} });
        """;

    [Fact]
    public void Every_need_is_an_edge_and_cycles_are_marked() => Assert.Equal(
        [
            "config:shop configures service:$route", "config:shop configures service:api", "config:shop injects service:cart",
            "module:shop requires module:core", "module:shop requires module:ngRoute",
            "service:api injects service:$http", "service:api injects service:session cycle",
            "service:basketDirective injects service:cart", "service:basketDirective injects service:priceFilter",
            "service:cart fetches service:rate", "service:cart injects service:session",
            "service:priceFilter injects service:rate", "service:session injects service:api cycle",
        ],
        Edges(Shop));

    [Fact]
    public void A_node_has_its_module_and_place() => Assert.Equal(
        """{"id":"service:priceFilter","name":"price","kind":"filter","module":"shop","file":"app.js","line":8,"cycle":false}""",
        Json(Shop)["nodes"]!.AsArray().Single(node => (string?)node!["name"] == "price")!.ToJsonString());

    [Fact]
    public void Focus_keeps_what_a_name_needs_and_what_needs_it() => Assert.Equal(
        ["service:basketDirective injects service:priceFilter", "service:priceFilter injects service:rate"], Edges(Shop, "--focus", "price"));

    [Fact]
    public void Modules_can_stand_alone() =>
        Assert.Equal(["module:shop requires module:core", "module:shop requires module:ngRoute"], Edges(Shop, "--modules-only"));

    [Fact]
    public void A_cycle_shows_its_way_through_built_in_services() => Assert.Equal(
        ["service:$http injects service:auth cycle", "service:auth injects service:$http cycle"],
        Edges("angular.module('a', []).factory('auth', function ($http) {}).config(function ($httpProvider) { $httpProvider.interceptors.push('auth'); });")
            .Where(edge => edge.EndsWith("cycle", StringComparison.Ordinal)));

    [Fact]
    public void An_unknown_focus_is_a_wrong_call()
    {
        Put("app.js", Shop);
        var ran = Run("graph", "app.js", "--focus", "sesion");
        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.Contains("Did you mean `session`?", ran.Error);
    }

    [Fact]
    public void Mermaid_is_the_default_and_escapes_names()
    {
        Put("app.js", """angular.module('end', ['x']).factory('"]<b>#1;`\n', ['$$q', '$q', '"]<b>#1;`\n', function () {}]);""");
        Assert.Equal("""
            flowchart LR
              subgraph n0["end"]
                n2["#34;#93;#60;b#62;#35;1#59;#96;#10;"]
              end
              n1[["x"]]
              n3(["#36;#36;q"])
              n4(["$q"])
              n0 ==> n1
              n2 -->|cycle| n2
              n2 --> n3
              n2 --> n4
              linkStyle 1 stroke:red
              classDef cycle stroke:red
              class n2 cycle

            """, Run("graph", "app.js").Output);
    }

    [Fact]
    public void A_broken_file_is_reported_and_the_rest_is_drawn()
    {
        Put("app.js", Shop);
        Put("broken.js", Broken);
        var ran = Run("graph", ".");
        Assert.Equal(1, ran.Status);
        Assert.Contains("syntax-error", ran.Error);
        Assert.Contains("\"cart\"", ran.Output);
    }

    private JsonNode Json(string source, params string[] flags)
    {
        Put("app.js", source);
        var ran = Run(["graph", "app.js", "--format", "json", .. flags]);
        Assert.Equal((0, ""), (ran.Status, ran.Error));
        return JsonNode.Parse(ran.Output)!;
    }

    private List<string> Edges(string source, params string[] flags) =>
        [.. Json(source, flags)["edges"]!.AsArray().Select(edge => $"{edge!["from"]} {edge["kind"]} {edge["to"]}{((bool)edge["cycle"]! ? " cycle" : "")}")];
}
