using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Tests.Flow;

/// <summary>The flow alone, without AngularJS. A script hands the value in question to <c>probe</c>.</summary>
public sealed class SolverTests
{
    [Fact]
    public void A_cell_does_nothing_until_it_is_demanded()
    {
        var (flow, probe) = Start("var a = 'x', b = a; probe(b);");
        flow.Solver.Run();
        Assert.Empty(probe.Values);
        probe.Demand();
        flow.Solver.Run();
        Assert.Equal("Identifier at a.js:1 = {\"x\"}", probe.ToString());
    }

    [Fact]
    public void A_cycle_of_cells_ends()
    {
        var (flow, _) = Start("probe(0);");
        var (one, other) = (new Cell(flow), new Cell(flow));
        one.Include(other).Add(flow.String("a"));
        other.Include(one).Add(flow.String("b"));
        flow.Solver.Run();
        Assert.Equal("cell = {\"a\", \"b\"}", one.ToString());
        Assert.Equal("cell = {\"b\", \"a\"}", other.ToString());
    }

    [Fact]
    public void A_listener_sees_each_value_once_whenever_it_joins()
    {
        var (flow, _) = Start("probe(0);");
        var (cell, seen) = (flow.Holding(flow.String("early")), new List<string>());
        flow.Solver.Run();
        cell.Each(value => seen.Add(((StringValue)value).Text));
        cell.Add(flow.String("late")).Add(flow.String("early"));
        flow.Solver.Run();
        Assert.Equal(["early", "late"], seen);
    }

    [Fact]
    public void Cells_go_before_actions_and_actions_before_searches()
    {
        var (flow, _) = Start("probe(0);");
        var order = new List<string>();
        flow.Solver.Finally(() => order.Add("last"));
        flow.Solver.Search(() => order.Add("search"));
        flow.Solver.Schedule(() => order.Add("action"));
        flow.Holding(Primitive.Any).Each(_ => order.Add("cell"));
        flow.Solver.Run();
        Assert.Equal(["cell", "action", "search", "last"], order);
    }

    [Theory]
    [InlineData("function f(p) { probe(p); }\nf('x');", "\"x\"")]
    [InlineData("var o = {};\nprobe(o.k);\no.k = 'x';", "\"x\"")]
    [InlineData("function same(p) { return p; }\nsame('y');\nprobe(same('x'));", "\"x\"")]
    [InlineData("var list = [];\nlist.push(function () {});\nprobe(list[0]);", "FunctionValue at a.js:2")]
    [InlineData("probe(shop.cart);", "unknown shop…cart")]
    public void A_demand_finds_the_values(string script, string expected) =>
        Assert.Equal(expected, string.Join(", ", Settle(script).Probe.Values));

    [Fact]
    public void A_long_comment_does_not_make_a_helper_mix_its_callers()
    {
        var comment = $"/* {new string('x', 100_000)} */";
        Assert.Single(Settle($"function same(p) {{ {comment} return p; }}\nsame('y');\nprobe(same('x'));").Probe.Values);
    }

    [Theory]
    [InlineData("var o = {};\nprobe(o.missing);", null, 0)]
    [InlineData("var made = make();\nprobe(made.part);", "UnknownCall", 1)]
    [InlineData("var list = [1];\nprobe(list.copyWithin(0));", "UnmodelledMethod", 2)]
    [InlineData("var node = { a: {} };\nnode = node[key];\nprobe(node);", "UnknownKey", 2)]
    [InlineData("later(\nfunction (p) { probe(p); });", "UnknownCaller", 2)]
    public void An_empty_cell_is_told_from_an_unknown_one(string script, string? reason, int line)
    {
        var (flow, probe) = Settle(script);
        var gap = new GapMap(flow).Of(probe);
        Assert.Equal((reason, line), (gap?.Reason.ToString(), gap?.Place.Line ?? 0));
    }

    [Fact]
    public void A_watched_value_knows_where_it_was_lost()
    {
        var (flow, probe) = Settle("var f = function () {};\nfunction probe() {}\nprobe(f);\nsend(f);");
        var function = Assert.IsType<FunctionValue>(Assert.Single(probe.Values));
        function.Watch();
        flow.Solver.Run();
        var gap = Assert.Single(new GapMap(flow).Of(function));
        Assert.Equal((GapReason.UnknownCall, "send", 4), (gap.Reason, gap.Subject, gap.Place.Line));
    }

    private static (ValueFlow Flow, Cell Probe) Settle(string script)
    {
        var (flow, probe) = Start(script);
        probe.Demand();
        flow.Solver.Run();
        return (flow, probe);
    }

    private static (ValueFlow Flow, Cell Probe) Start(string script)
    {
        var file = ParsedFile.Of(new SourceFile("a.js", script)).Bound!;
        var resolver = new ModuleResolver([file], new ImportResolver(["a.js"], new Dictionary<string, string>()));
        var flow = new ValueFlow([file], resolver, new LibraryKnowledge(), TestContext.Current.CancellationToken);
        flow.Modules.Connect();
        var (call, scope) = file.Calls.Single(found => found.Node.Callee is Identifier { Name: "probe" });
        return (flow, flow.At(call.Arguments[0], scope));
    }
}
