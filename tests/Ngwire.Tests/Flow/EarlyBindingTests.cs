using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Tests.Flow;

public sealed class EarlyBindingTests
{
    private const string Scopes = """
        function outer(a, { b = function () { return a + hoisted; } }) {
          var named = function self() { return [self, arguments, () => [this, arguments, late]]; };
          { function hoisted() { return free; } }
          class C extends a { field = function () { return C; }; static { this.b = b; } m() { return super.m(import('./x')); } }
          try { require('y'); } catch (late) { (function () { 'ngInject'; late = named; })(); }
          let late;
        }

        """;

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    public void Odd_scopes_are_bound_as_in_one_pass(int shortestFunction) =>
        AssertSameBinding(string.Concat(Enumerable.Repeat(Scopes, 20)), shortestFunction);

    [Theory]
    [InlineData("angular.js", 0)]
    [InlineData("angular.js", 2000)]
    [InlineData("angular.min.js", 100)]
    public void Real_code_is_bound_as_in_one_pass(string name, int shortestFunction) =>
        AssertSameBinding(File.ReadAllText(Repository.PathOf($"node_modules/angular/{name}")), shortestFunction);

    [Fact]
    public void A_reading_that_fails_late_leaves_no_trace() =>
        AssertSameBinding(string.Concat(Enumerable.Repeat(Scopes, 20)) + "outer(<b>{outer}</b>);", shortestFunction: 0);

    [Theory]
    [InlineData(0)]
    [InlineData(SourceSyntaxException.NestingLimit / 2)]
    public void Nesting_counts_across_functions(int outside)
    {
        SourceText Nested(int depth) => new("a.js", string.Concat(Enumerable.Repeat(
            $"{new string('{', outside)}(function () {{{new string('{', depth - outside - 1)}{new string('}', depth - outside)});{new string('}', outside)}", 20)));

        Assert.Equal(20, new BoundFile(EarlyBinding.Parse(Nested(SourceSyntaxException.NestingLimit), 0)).Functions.Count);
        Assert.Throws<SourceSyntaxException>(() => new BoundFile(EarlyBinding.Parse(Nested(SourceSyntaxException.NestingLimit + 1), 0)));
    }

    private static void AssertSameBinding(string text, int shortestFunction)
    {
        var source = new SourceText("a.js", text);
        Assert.Equal(Facts(new BoundFile(ScriptParser.Parse(source))), Facts(new BoundFile(EarlyBinding.Parse(source, shortestFunction))));
    }

    private static List<string> Facts(BoundFile file) =>
    [
        .. file.Functions.Select(scope => $"{scope.Node.Range} {scope.Parent!.Range} {scope.Outer!.Node.Range} {scope.Depth} {scope.File == file}"),
        .. file.Functions.Select(scope => $"{((IFunction)scope.Node).Body.Parent?.Range}"),
        .. file.Declared.Concat(file.Free.Values).Concat(file.ThisOfMember.Values)
            .Concat(file.Functions.SelectMany(scope => new[] { scope.This, scope.Arguments }).OfType<Variable>())
            .Select(variable => $"{variable.Name} {variable.Kind} {variable.Owner.Node.Range} {variable.Place}: "
                + string.Join(" ", variable.Reads.Concat(variable.Writes).Select(mention => mention.Node.Start))),
        Places(file.Calls), Places(file.NamedCalls), Places(file.LoaderCalls), Places(file.Classes), Places(file.Objects),
        Places(file.DynamicImports), Places(file.StringStatements),
    ];

    private static string Places<T>(List<Placed<T>> list)
        where T : Node => string.Join(" ", list.Select(placed => $"{placed.Node.Start}@{placed.Scope.Node.Start}"));
}
