using Ngwire.CoffeeScript;

namespace Ngwire.Tests.CoffeeScript;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("a = (1\nb", "1:5", "`(` is not closed")]
    [InlineData("a = 1)", "1:6", "closes nothing")]
    [InlineData("a\nb = 'c", "2:5", "closing ' is missing")]
    [InlineData("\"#{a\"", "1:5", "closing \" is missing")]
    [InlineData("a = /b", "1:5", "no closing `/`")]
    [InlineData("### a", "1:1", "no closing `###`")]
    [InlineData("a\n  b", "2:3", "Unexpected indentation")]
    [InlineData("  a\nb", "2:1", "indented less")]
    [InlineData("if a\nb", "1:5", "Expected `then`")]
    [InlineData("a = ", "1:4", "end of the file")]
    [InlineData("var a", "1:1", "reserved word")]
    [InlineData("f() = 1", "1:5", "cannot be assigned")]
    [InlineData("x = <a><b></a>", "1:11", "Expected `</b>`")]
    [InlineData("a = , 1\nx = <b>it's</b>", "1:5", "Unexpected `,`")]
    public void An_error_names_its_place(string source, string place, string message)
    {
        var error = CoffeeTree.Parse(new SourceFile("a.coffee", source)).Error;
        Assert.StartsWith($"a.coffee:{place}: error syntax-error: ", error?.ToString());
        Assert.Contains(message, error!.Message);
    }

    /// <summary>CoffeeScript 2 reads this only after certain other code, so it cannot be compared with the compiler alone.</summary>
    [Fact]
    public void An_else_may_end_the_last_line_of_a_block()
    {
        var tree = CoffeeTree.Parse(new SourceFile("a.coffee", "if one\n  if two\n    1\n  else 2 else 3\n"));
        var otherwise = Assert.IsType<IfNode>(Assert.Single(tree.Root!.Expressions)).ElseBody!;
        Assert.Equal("3", tree.Source.Text[otherwise.Start..otherwise.End]);
    }

    [Fact]
    public void A_failed_file_leaves_nothing_behind_for_the_next()
    {
        Assert.False(CoffeeTree.Parse(new SourceFile("a.coffee", "a: b: c: d: (")).Succeeded);
        var next = CoffeeTree.Parse(new SourceFile("b.coffee", "f x"));
        Assert.Equal(["Call", "Value f", "Literal f", "Value x", "Literal x"], next.Root!.Descendants().Select(node => node.ToString()));
    }

    [Theory]
    [InlineData("(", ")")]
    [InlineData("[", "]")]
    [InlineData("{a:", "}")]
    [InlineData("\"#{", "}\"")]
    [InlineData("<a>", "</a>")]
    [InlineData("f ", "")]
    [InlineData("a: ", "")]
    [InlineData("-> ", "")]
    [InlineData("not ", "")]
    [InlineData("a ** ", "")]
    [InlineData("a while ", "")]
    [InlineData("a = ", "")]
    [InlineData("new ", "")]
    [InlineData("do ", "")]
    [InlineData("f(", ")")]
    [InlineData("a[", "]")]
    [InlineData("class A extends ", "")]
    [InlineData("<a b={", "}/>")]
    [InlineData("if a then b else ", "")]
    public void Deep_nesting_is_refused(string opener, string closer)
    {
        const int Depth = 50_000;
        var source = string.Concat(Enumerable.Repeat(opener, Depth)) + "a" + string.Concat(Enumerable.Repeat(closer, Depth));
        Assert.Equal("too-deep", CoffeeTree.Parse(new SourceFile("a.coffee", source)).Error?.Code);
    }

    [Theory]
    [InlineData(500, true)]
    [InlineData(501, false)]
    public void The_limit_is_the_same_on_a_large_stack(int depth, bool isRead)
    {
        CoffeeTree? tree = null;
        var thread = new Thread(() => tree = CoffeeTree.Parse(new("a.coffee", $"{new string('(', depth)}a{new string(')', depth)}")), 64 << 20);
        thread.Start();
        thread.Join();
        Assert.Equal(isRead, tree!.Succeeded);
        Assert.True(isRead || tree.Error!.Message.Contains("500 levels", StringComparison.Ordinal));
    }

    [Fact]
    public void Damaged_code_gives_an_error_or_a_sound_tree()
    {
        var samples = File.ReadAllText(Repository.PathOf("tests/fixtures/coffee/syntax.txt")).Split("\n== ")
            .Select(sample => sample[(sample.IndexOf('\n') + 1)..]).ToList();
        var random = new Random(5);
        var (read, unsound) = (0, new List<string>());
        for (var round = 0; round < 5000; round++)
        {
            var text = Damage.Apply(samples[random.Next(samples.Count)], random);
            var tree = CoffeeTree.Parse(new SourceFile("a.coffee", text));
            read += tree.Succeeded ? 1 : 0;
            if (!(tree.Succeeded ? tree.Root.Descendants().All(IsSound) : tree.Error.Line > 0))
            {
                unsound.Add(text);
            }
        }

        Assert.True(unsound.Count == 0, string.Join("\n-- and --\n", unsound.Take(10)));
        Assert.InRange(read, 500, 4500);

        static bool IsSound(CoffeeNode node) =>
            node.Parent!.Start <= node.Start && node.Start <= node.End && node.End <= node.Parent.End && CoffeeTree.NodeTypes.Contains(node.Type);
    }
}

internal static class Damage
{
    /// <summary>Cuts out a short stretch, and may put another stretch of the text in its place.</summary>
    public static string Apply(string text, Random random)
    {
        var (cut, copy) = (random.Next(text.Length), random.Next(text.Length));
        return text[..cut] + text[copy..Math.Min(text.Length, copy + random.Next(8))] + text[Math.Min(text.Length, cut + random.Next(5))..];
    }
}
