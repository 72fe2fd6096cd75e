using Ngwire.Tests.Cli;
using Ngwire.Text;

namespace Ngwire.Tests.Robustness;

public sealed class OddInputTests : CliTest
{
    [Fact]
    public void A_guessed_code_page_is_reported_where_the_text_is_converted()
    {
        Put("a.html", [.. "<p>"u8, 0xE6, .. "</p>"u8]);
        var guessed = Run("templates", "a.html");
        Assert.Equal(0, guessed.Status);
        Assert.StartsWith("a.html: warning guessed-encoding: ", guessed.Error);

        var named = Run("templates", "a.html", "--encoding", "windows-1251");
        Assert.Equal("", named.Error);
        Assert.Contains(@"<p>\u0436</p>", named.Output);
    }

    [Theory]
    [InlineData("""{ "compilerOptions": { "baseUrl": "\ude00" } }""")]
    [InlineData("""{ "compilerOptions": { "paths": { "\ud83d": [] } } }""")]
    [InlineData("""{ "\ud83d compilerOptions": 1 }""")]
    public void A_tsconfig_with_half_a_surrogate_pair_gives_a_warning(string json)
    {
        Put("tsconfig.json", json);
        Put("a.js", "import 'b';\n" + Bare);
        Put("b.js", Plain);
        var ran = Annotate(". --write");
        Assert.Equal(0, ran.Status);
        Assert.Contains("warning unreadable-config", ran.Error);
        Assert.EndsWith(Annotated, File.ReadAllText("a.js"));
    }

    [Fact]
    public void A_class_that_ends_an_argument_class_is_registered_inside_it()
    {
        Put("a.coffee", "f class A extends Service\n  class B extends Service # last\n");
        var output = Run("classify", "a.coffee").Output;
        Assert.EndsWith("('bService', [ngClass]); ngClass)(class B)))) # last\n", output);

        Put("b.coffee", output);
        Assert.Equal(0, Run("ast", "b.coffee").Status);
    }

    [Fact]
    public void Each_comment_of_a_long_run_means_the_code_behind_it()
    {
        var run = string.Concat(Enumerable.Repeat("// @ngInject\n", 30_000));
        Put("a.js", $"use({run}function (a) {{}}, {run}// @ngNoInject\n(function (b) {{}}));");
        var output = Succeed("a.js").Output.Replace(run, "", StringComparison.Ordinal);
        Assert.Equal("use([\"a\", function (a) {}], // @ngNoInject\n(function (b) {}));", output);
    }

    [Fact]
    public void A_word_that_touches_two_question_marks_is_a_syntax_error()
    {
        Put("a.coffee", "f a??b\n");
        Assert.StartsWith("a.coffee:1:6: error syntax-error: ", Run("classify", "a.coffee").Error);
    }

    [Theory]
    [InlineData("a")]
    [InlineData("a ")]
    [InlineData("😀")]
    public void A_message_keeps_the_ends_of_what_it_quotes(string piece)
    {
        var text = $"Found `{string.Concat(Enumerable.Repeat(piece, 10_000))}` here.";
        var message = new Diagnostic("code", Severity.Error, "a.js", text, "").Message;
        Assert.InRange(message.Length, 80, 410);
        Assert.StartsWith($"Found `{piece}", message);
        Assert.EndsWith($"{piece}` here.", message);
        Assert.DoesNotContain(System.Text.Rune.ReplacementChar, message.EnumerateRunes());
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_long_line_has_its_own_indentation_and_line_end(string newLine)
    {
        var filler = new string('x', 20_000);
        var source = new SourceText("a.js", $"first\n\t{filler}{newLine}  {filler}");
        Assert.Equal((6, "\t", newLine), (source.LineStartAt(10_000), source.IndentAt(10_000), source.NewLineAt(10_000)));
        Assert.Equal(("  ", newLine), (source.IndentAt(30_000), source.NewLineAt(30_000)));
    }
}
