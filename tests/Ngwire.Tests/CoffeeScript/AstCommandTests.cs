using System.Text.Json;
using Ngwire.Tests.Cli;

namespace Ngwire.Tests.CoffeeScript;

public sealed class AstCommandTests : CliTest
{
    [Fact]
    public void The_view_shows_types_names_and_values()
    {
        Put("a.coffee", "class A\n");
        Assert.Equal(
            """
            ├─ type: Block
            └─ expressions
               └─ 0
                  ├─ type: Class
                  ├─ name: A
                  ├─ variable
                  │  ├─ type: Value
                  │  ├─ value: A
                  │  └─ base
                  │     ├─ type: Literal
                  │     └─ value: A
                  └─ body
                     └─ type: Block

            """.ReplaceLineEndings("\n"),
            Run("ast", "a.coffee").Output);
    }

    [Fact]
    public void Json_has_no_key_twice()
    {
        Put("a.coffee", "x = 1\nf = (a = 2) -> <b c='d'/>\n");
        using var json = JsonDocument.Parse(Run("ast", "a.coffee", "--json").Bytes, new() { AllowDuplicateProperties = false });
        var assign = json.RootElement.GetProperty("expressions")[1];
        Assert.Equal(("f", 2), (assign.GetProperty("name").GetString(), assign.GetProperty("line").GetInt32()));
    }

    [Fact]
    public void Find_lists_places_and_goes_on_after_an_error()
    {
        Put("a.coffee", "(");
        Put("b.coffee", "class A\n  class B.C\n");
        var ran = Run("ast", ".", "--find", "Class");
        Assert.Equal((1, "b.coffee:1:1: Class A\nb.coffee:2:3: Class B.C\n"), (ran.Status, ran.Output));
        Assert.StartsWith("a.coffee:1:1: error syntax-error", ran.Error);
    }

    [Fact]
    public void An_unknown_type_is_a_wrong_call()
    {
        var ran = Run("ast", "-", "--find", "class");
        Assert.Equal(2, ran.Status);
        Assert.Contains("Did you mean `Class`?", ran.Error);
    }

    [Fact]
    public void A_tree_too_deep_to_print_is_refused_and_the_others_are_printed()
    {
        Put("a.coffee", "a" + string.Concat(Enumerable.Repeat(" + a", 2000)));
        Put("b.coffee", "");
        var ran = Run("ast", ".");
        Assert.Equal((1, "b.coffee\n└─ type: Block\n"), (ran.Status, ran.Output));
        Assert.StartsWith("a.coffee:1:1: error too-deep", ran.Error);
    }
}
