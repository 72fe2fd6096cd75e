using System.Diagnostics;
using System.Text.Json;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;
using Ngwire.TypeScript;

namespace Ngwire.Tests.TypeScript;

public sealed class CompilerAgreementTests(ITestOutputHelper output)
{
    private static readonly string[] QuickFolders =
        ["tests/fixtures/syntax", "node_modules/entities/src", "node_modules/@jridgewell", "node_modules/@types/angular", "node_modules/@types/node"];

    [Fact]
    public void The_TypeScript_parser_finds_the_same_functions_classes_and_calls()
    {
        string[] folders = Environment.GetEnvironmentVariable("NGWIRE_TYPESCRIPT_FILES") is { } folder ? [folder] : [.. QuickFolders.Select(Repository.PathOf)];
        var script = Repository.PathOf("tests/Ngwire.Tests/TypeScript/outline.js");
        using var node = Process.Start(new ProcessStartInfo("node", [script, .. folders]) { RedirectStandardOutput = true })!;
        var (paths, functions, differences) = (new List<string>(), 0, new List<string>());
        while (node.StandardOutput.ReadLine() is { } line)
        {
            var fields = JsonElement.Parse(line).EnumerateArray().Select(field => field.GetString()!).ToList();
            paths.Add(fields[0]);
            functions += fields.Count(field => field.StartsWith("function ", StringComparison.Ordinal));
            differences.AddRange(Differences(fields[0], fields[1..]).Take(3).Select(difference => $"{fields[0]}: {difference}"));
        }

        node.WaitForExit();
        output.WriteLine($"{paths.Count} files, {functions} functions");
        Assert.Equal(0, node.ExitCode);
        Assert.NotEqual(0, functions);
        Assert.All(folders.Where(name => name.EndsWith("syntax", StringComparison.Ordinal)).SelectMany(Directory.GetFiles), path => Assert.Contains(path, paths));
        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    [Theory]
    [InlineData("node_modules/angular/angular.min.js")]
    [InlineData("node_modules/eslint/lib/linter/linter.js")]
    [InlineData("node_modules/esbuild/lib/main.js")]
    public void Plain_JavaScript_gives_the_tree_that_Acornima_gives(string path)
    {
        static IEnumerable<string> Shape(SyntaxTree tree) =>
            Outline.Nodes(tree.Program).Skip(1).Select(node => $"{node.Type} {node.Range} {node.StringValue}{node.LastName}");

        var source = new SourceText(path, File.ReadAllText(Repository.PathOf(path)));
        var (theirs, ours) = (ScriptParser.Parse(source), new TypeScriptParser(source, Dialect.Of(path)).Parse()!);
        Assert.Equal(Shape(theirs), Shape(ours));
        Assert.Equal(theirs.Comments, ours.Comments);
    }

    private static IEnumerable<string> Differences(string path, List<string> expected)
    {
        try
        {
            var found = Outline.Of(path, File.ReadAllText(path)).ToList();
            return expected.Except(found).Select(entry => "missing " + entry).Concat(found.Except(expected).Select(entry => "extra " + entry));
        }
        catch (SourceSyntaxException error)
        {
            return [$"{error.Diagnostic.Line}:{error.Diagnostic.Column} {error.Message}"];
        }
    }
}
