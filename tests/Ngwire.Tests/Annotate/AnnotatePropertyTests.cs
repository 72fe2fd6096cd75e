using System.Text.RegularExpressions;
using CsCheck;

namespace Ngwire.Tests.Annotate;

public sealed partial class AnnotatePropertyTests
{
    private const int Samples = 400;

    [GeneratedRegex(@"^(\s*[\w.]+\.\$inject = \[[^\]]*\];\s*|\[(""[^""]+"", )+|\])$")]
    private static partial Regex AnnotationPart { get; }

    [Fact]
    public void The_output_parses() => ForEach(Programs.Any, program => Annotating.AssertParses(Annotating.Run(program).Text));

    [Fact]
    public void Each_injected_function_is_annotated_and_no_other() => ForEach(Programs.Any, program =>
    {
        var result = Annotating.Run(program);
        var injected = Regex.Count(program, @"\bdep\b");
        Assert.Empty(result.Diagnostics);
        Assert.Equal(injected, result.Added);
        Assert.DoesNotMatch("\"(scope|item|task|done|f|inComment|inText)\"", result.Text);
    });

    [Theory]
    [InlineData(AnnotateMode.Add)]
    [InlineData(AnnotateMode.Rebuild)]
    public void A_second_run_changes_nothing(AnnotateMode mode) => ForEach(Programs.Any, program =>
    {
        var once = Annotating.Run(program).Text;
        Assert.Equal(once, Annotating.Run(once, new() { Mode = mode }).Text);
    });

    [Fact]
    public void Add_then_remove_gives_the_input_back() => ForEach(Programs.Plain, program =>
        Assert.Equal(program, Annotating.Run(Annotating.Run(program).Text, new() { Mode = AnnotateMode.Remove }).Text));

    [Fact]
    public void No_byte_outside_an_annotation_moves() => ForEach(Programs.Plain, program =>
    {
        var result = Annotating.Run(program);
        var rest = result.Text;
        foreach (var edit in result.Edits.InOrder)
        {
            Assert.Matches(AnnotationPart, edit.Text);
            Assert.Equal(edit.Text, rest.Substring(edit.Start, edit.Text.Length));
            rest = rest.Remove(edit.Start, edit.Text.Length);
        }

        Assert.Equal(program, rest);
    });

    [Fact]
    public void Line_ends_do_not_change_the_outcome() => ForEach(Programs.Any, program => Assert.Equal(
        Annotating.Run((program + "\n").ReplaceLineEndings("\n")).Text.ReplaceLineEndings("\r\n"),
        Annotating.Run((program + "\n").ReplaceLineEndings("\r\n")).Text));

    // CsCheck's own sampling seeds only its first value. This runs the same programs every time, shortest first.
    private static void ForEach(Gen<string> programs, Action<string> check)
    {
        var random = new PCG(1, 2024);
        var samples = Enumerable.Range(0, Samples).Select(index => programs.Generate(random, null, out _));
        foreach (var program in samples.OrderBy(program => program.Length))
        {
            if (Record.Exception(() => check(program)) is { } failure)
            {
                Assert.Fail($"{failure.Message}\nfor this program:\n{program}");
            }
        }
    }
}
