using Ngwire.Tests.Annotate;

namespace Ngwire.Tests.Register;

/// <summary>Runs tests/fixtures/register. docs/internals/testing.md describes the format.</summary>
public sealed class RegisterFixtureTests
{
    private static readonly string Folder = Repository.PathOf("tests/fixtures/register");
    private static readonly RegisterOptions Options = new() { Module = "shop", ByFileName = true };

    public static TheoryData<string> Names =>
        [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)).Where(name => !name.Contains(".expected.", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_output_is_as_expected_and_settles(string name)
    {
        var file = Read(name);
        var result = Register(file);
        if (Repository.IsUpdating)
        {
            Fixture.Expect(file, result.Text);
        }

        Assert.Equal(Fixture.ExpectedText(file), result.Text);
        Assert.Equal(Fixture.ExpectedDiagnostics(file), result.Diagnostics.Select(found => (found.Line, found.Code)));
        Assert.Equal(result.Text, Register(file with { Text = result.Text }).Text);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Inserted_lines_end_as_the_others_do(string name)
    {
        var file = Read(name);
        Assert.Equal(Register(file).Text.ReplaceLineEndings("\r\n"), Register(file with { Text = file.Text.ReplaceLineEndings("\r\n") }).Text);
    }

    private static SourceFile Read(string name) => new(Path.Join(Folder, name), File.ReadAllText(Path.Join(Folder, name)));

    private static RegisterResult Register(SourceFile file) => Registrar.Register(file, Options, TestContext.Current.CancellationToken);
}
