using System.Text.RegularExpressions;
using Ngwire.Tests.Annotate;

namespace Ngwire.Tests.Flow;

/// <summary>In tests/fixtures/idioms, a parameter's name says whether its function is injected, whichever form the annotation takes.</summary>
public sealed partial class IdiomTests
{
    private static readonly string Folder = Repository.PathOf("tests/fixtures/idioms");

    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path))];

    [GeneratedRegex(@"\binjected\d")]
    private static partial Regex Injected { get; }

    [GeneratedRegex(@"(?<="")(injected|plain)\d(?="")")]
    private static partial Regex Annotated { get; }

    [Theory]
    [MemberData(nameof(Names))]
    public void Only_the_injected_functions_are_annotated(string name)
    {
        var source = File.ReadAllText(Path.Join(Folder, name));
        var result = Annotating.Run(source);
        Assert.Empty(result.Diagnostics);
        Assert.Equal(NamesIn(source, Injected), NamesIn(result.Text, Annotated));
        Assert.Equal(result.Text, Annotating.Run(result.Text).Text);
    }

    private static string[] NamesIn(string text, Regex pattern) => [.. pattern.Matches(text).Select(match => match.Value).Distinct().Order()];
}
