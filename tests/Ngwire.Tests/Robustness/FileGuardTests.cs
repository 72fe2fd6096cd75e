using Ngwire.Syntax;
using Ngwire.Tests.Cli;
using Ngwire.Text;

namespace Ngwire.Tests.Robustness;

/// <summary>A bug that one file trips is that file's error, and the others are still done.</summary>
public sealed class FileGuardTests : CliTest
{
    private const string Report = "error internal-error: InvalidOperationException: Tripped.";
    private const string Coffee = "class Cart extends Controller\n  constructor: ($http) ->\n";

    /// <param name="step">1 for parsing and binding, 2 for the step after it.</param>
    private static T Tripping<T>(int step, Func<T> run)
    {
        var steps = 0;
        FileGuard.WorkStarting = path =>
        {
            if (Path.GetFileNameWithoutExtension(path) == "bad" && ++steps == step)
            {
                throw new InvalidOperationException("Tripped.");
            }
        };
        try
        {
            return run();
        }
        finally
        {
            FileGuard.WorkStarting = null;
        }
    }

    private Ran FailOnlyFor(string bad, int step, string args)
    {
        var ran = Tripping(step, () => Run(args.Split(' ')));
        Assert.Equal(1, ran.Status);
        var lines = (ran.Error + ran.Output).Replace('\\', '/').Split('\n');
        Assert.Equal($"{bad}: {Report}", Assert.Single(lines, line => line.Contains("internal-error")));
        return ran;
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Annotate_does_the_other_files(int step)
    {
        Put("src/bad.js", Bare);
        Put("src/good.js", Bare);
        FailOnlyFor("src/bad.js", step, "annotate src --write");
        Assert.Equal((Bare, Annotated), (File.ReadAllText("src/bad.js"), File.ReadAllText("src/good.js")));
    }

    [Theory]
    [InlineData(1, "check src", "missing-annotation")]
    [InlineData(2, "check src", "missing-annotation")]
    [InlineData(1, "graph src", "cart")]
    [InlineData(2, "graph src", "cart")]
    public void Check_and_graph_read_the_other_files(int step, string args, string expected)
    {
        Put("src/bad.js", Plain);
        Put("src/good.js", "angular.module('a', []).factory('cart', function ($log) { return {}; });\n");
        var ran = FailOnlyFor("src/bad.js", step, args);
        Assert.Contains(expected, ran.Error + ran.Output);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Classify_does_the_other_files(int step)
    {
        Put("src/bad.coffee", Coffee);
        Put("src/good.coffee", Coffee);
        FailOnlyFor("src/bad.coffee", step, "classify src --write");
        Assert.Equal(Coffee, File.ReadAllText("src/bad.coffee"));
        Assert.Contains("cartController", File.ReadAllText("src/good.coffee"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Register_does_the_other_files(int step)
    {
        const string Service = "function cart($log) {}\n";
        Put("src/bad.js", Plain);
        Put("src/good.js", $"/** @factory cart */\n{Service}");
        FailOnlyFor("src/bad.js", step, "register src --module shop --write");
        Assert.Contains(".factory(", File.ReadAllText("src/good.js"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Build_names_the_file_and_writes_no_bundle(int step)
    {
        Put("src/bad.js", Plain);
        Put("src/good.js", "angular.module('a', []);\n");
        FailOnlyFor("src/bad.js", step, "build src -o out/app.js");
        Assert.False(File.Exists("out/app.js"));
    }

    /// <summary>The Node addon and the WebOptimizer step both hold such a project.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_project_gives_the_other_results_and_recovers(int step)
    {
        var project = new AnnotationProject([new("bad.js", Bare), new("good.js", Bare)]);
        Assert.Equal(Annotated, Tripping(step, () => project.Annotate("good.js")).Text);
        var bad = project.Annotate("bad.js", TestContext.Current.CancellationToken);
        Assert.Equal((Bare, $"bad.js: {Report}"), (bad.Text, Assert.Single(bad.Diagnostics).ToString()));

        project.Update(new("bad.js", Bare + Plain));
        Assert.Equal(Annotated + Plain, project.Annotate("bad.js", TestContext.Current.CancellationToken).Text);
    }

    [Fact]
    public void Cancellation_is_no_fault_of_a_file() => Assert.Throws<OperationCanceledException>(() =>
        ParsedFile.Of(new SourceFile("a.js", Plain)).Surveyed(_ => throw new OperationCanceledException()));
}
