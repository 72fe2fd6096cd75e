using Ngwire.CoffeeScript;

namespace Ngwire.Tests.CoffeeScript;

public sealed class WalkerTests
{
    private const string Source = """
        ### A kiln. ###
        module.exports = class Pottery.Kiln extends Oven
          @LIMIT = 1300
          @build: (size) ->
          constructor: (@fuel, heat = 20, {door}) ->
          'shelves': []
          @::cool = ->
        """;

    private static readonly BlockNode Root = Parse(Source);
    private static readonly ClassNode Kiln = Root.Descendants().OfType<ClassNode>().Single();

    internal static BlockNode Parse(string text, string path = "a.coffee")
    {
        var tree = CoffeeTree.Parse(new SourceFile(path, text));
        Assert.True(tree.Succeeded, tree.Error?.ToString());
        return tree.Root;
    }

    [Fact]
    public void A_class_knows_its_names_and_members()
    {
        Assert.Equal(("Pottery.Kiln", "Oven"), (Kiln.NameText, Kiln.SuperClass));
        Assert.Equal(
            [("LIMIT", true, false), ("build", true, true), ("constructor", false, true), ("shelves", false, false), ("cool", false, true)],
            Kiln.Members.Select(member => (member.Name, member.IsStatic, member.IsMethod)));
        Assert.Equal(
            [("this.fuel", null), ("heat", "20"), (null, null)],
            Kiln.Members[2].Node.MethodParams.Select(parameter => (parameter.NameText, parameter.ValueText)));
    }

    // coffee-parser.test.js holds coffee-ast-walk to the same file.
    [Fact]
    public void Facts_are_those_of_coffee_ast_walk()
    {
        var nodes = Parse(File.ReadAllText(Repository.PathOf("tests/fixtures/coffee/walker.coffee"))).Descendants();
        var facts = nodes.SelectMany(node => FactsOf(node).Select(fact => $"{node.Line}: {fact}"));
        Assert.Equal(File.ReadAllLines(Repository.PathOf("tests/fixtures/coffee/walker.facts.txt")), facts.Order(StringComparer.Ordinal));

        static IEnumerable<string> FactsOf(CoffeeNode node) => node switch
        {
            ClassNode found => found.Members.Select(member => $"{(member.IsStatic ? "static" : "instance")} {member.Name}")
                .Prepend($"Class {found.NameText} extends {found.SuperClass ?? "-"}"),
            AssignNode => [$"Assign {node.NameText} = {node.ValueText ?? "-"}, about {node.LogicalItem.Type}, in {node.Parent!.Type}"],
            CodeNode => [$"Code ({string.Join(", ", node.MethodParams.Select(item => $"{item.NameText ?? "-"} = {item.ValueText ?? "-"}"))})"],
            _ => [],
        };
    }

    [Fact]
    public void A_node_knows_its_place()
    {
        Assert.Equal(["expressions", "1", "value"], Kiln.Path);
        Assert.Equal((2, "value", null, 2, 18), (Kiln.Depth, Kiln.Key, Kiln.Position, Kiln.Line, Kiln.Column));
        Assert.Equal(["Assign module.exports", "Block"], Kiln.Ancestors().Select(node => node.ToString()));
        Assert.Same(Kiln, Kiln.Parent!.LogicalItem);
        Assert.Equal((true, false, false), (Root.IsRoot, Kiln.IsRoot, Kiln.IsLeaf));
        Assert.Equal((true, " A kiln. "), (Root.Expressions[0].IsLeaf, Root.Expressions[0].ValueText));
    }

    [Fact]
    public void A_walk_visits_each_node_once_and_stops_at_a_depth()
    {
        Assert.Equal(Enumerable.Range(0, Root.DescendantsAndSelf().Count()), Root.DescendantsAndSelf().Select(node => node.Id));
        Assert.Equal(["Comment", "Assign", "Value", "Class"], Root.Descendants(2).Select(node => node.Type));
        Assert.Equal([Kiln], Kiln.DescendantsAndSelf(0));
        Assert.Equal(["variable", "parent", "body"], Kiln.Children.Select(node => node.Key));
    }

    [Fact]
    public void A_tree_maps_to_another_shape() => Assert.Equal(
        "Block(Call(Value(f) Value(1)))",
        Parse("f 1").Map<string>((node, children) => node.IsLeaf ? node.Text : $"{node.Type}({string.Join(' ', children)})"));

    [Theory]
    [InlineData("x = f a, b # c\n\ny", "Call", "f a, b")]
    [InlineData("f ->\n  a\n\n# b\nc", "Code", "->\n  a")]
    [InlineData("class A\r\n\tb: 1\r\n\r\nc", "Class", "class A\r\n\tb: 1")]
    [InlineData("x = new A(1).b()", "Call", "new A(1).b()")]
    [InlineData("a if b", "If", "a if b")]
    [InlineData("f a: 1, b", "Obj", "a: 1")]
    [InlineData("x = [1..2]", "Range", "[1..2]")]
    [InlineData("x = \"\"\"\n  é#{b}\n\"\"\"\n", "Parens", "\"\"\"\n  é#{b}\n\"\"\"")]
    [InlineData("a?[1]", "Index", "?[1]")]
    [InlineData("f <b>c</b>, d", "JSXElement", "<b>c</b>")]
    public void A_range_covers_the_node_and_no_more(string source, string type, string text) =>
        Assert.Equal(text, Parse(source).Descendants().First(node => node.Type == type).Text);

    [Fact]
    public void A_literate_file_keeps_its_offsets()
    {
        var call = Assert.Single(Parse("It's prose\n    and so is this.\n\n    f 1\n", "a.coffee.md").Expressions);
        Assert.Equal(("f 1", 4, 5), (call.Text, call.Line, call.Column));
    }

    [Fact]
    public void A_long_chain_is_walked_without_recursion()
    {
        var root = Parse("a" + string.Concat(Enumerable.Repeat(" + a", 100_000)));
        Assert.Equal(root.DescendantsAndSelf().Count(), root.Map<int>((_, children) => 1 + children.Sum()));
    }
}
