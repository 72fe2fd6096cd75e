namespace Ngwire.Tests.Annotate;

public sealed class FixtureTests
{
    public static TheoryData<string> Names => [.. Fixture.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_output_is_as_expected_and_settles(string name)
    {
        var fixture = new Fixture(name);
        var results = Annotating.Run(fixture.Files, fixture.Options);
        Assert.NotEmpty(results);
        foreach (var (file, result) in fixture.Files.Zip(results))
        {
            if (Repository.IsUpdating)
            {
                Fixture.Expect(file, result.Text);
            }

            Assert.Equal(Fixture.ExpectedText(file), result.Text);
            Assert.Equal(Fixture.ExpectedDiagnostics(file), result.Diagnostics.Select(found => (found.Line, found.Code)));
        }

        Assert.All(results.Where(result => result.Changed && !fixture.IsBeyondJavaScript), result => Annotating.AssertParses(result.Text));
        var again = Annotating.Run([.. results.Select(result => new SourceFile(result.Path, result.Text))], fixture.Options);
        Assert.All(results.Zip(again).Where(pair => pair.First.Changed), pair => Assert.DoesNotContain(pair.Second.Diagnostics, found => found.Code == "syntax-error"));
        Assert.All(results.Zip(again), pair => Assert.Equal(pair.First.Text, pair.Second.Text));
    }
}
