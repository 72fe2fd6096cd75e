using System.Text;
using Ngwire.Cli;

namespace Ngwire.Tests.Cli;

/// <summary>The current folder belongs to the whole process, so these tests run alone.</summary>
[CollectionDefinition(nameof(CurrentFolder), DisableParallelization = true)]
public sealed class CurrentFolder;

public sealed record Ran(int Status, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);
}

/// <summary>Runs the command line in this process, in a folder of the test's own.</summary>
[Collection(nameof(CurrentFolder))]
public abstract class CliTest : IDisposable
{
    protected const string Plain = "var answer = 42;\n";
    protected const string Bare = "angular.module(\"a\").run(function ($log) {});\n";
    protected const string Annotated = "angular.module(\"a\").run([\"$log\", function ($log) {}]);\n";
    protected const string Broken = "angular.module(\"a\");\nvar x = ;\n";

    private readonly string earlierFolder = Directory.GetCurrentDirectory();

    protected CliTest()
    {
        Directory.SetCurrentDirectory(Directory.CreateTempSubdirectory("ngwire-").FullName);
        Root = Directory.GetCurrentDirectory();
    }

    public static bool IsUnix => !OperatingSystem.IsWindows();

    protected string Root { get; }

    protected byte[] Input { get; set; } = [];

    protected bool OnScreen { get; set; }

    public void Dispose()
    {
        Directory.SetCurrentDirectory(earlierFolder);
        Directory.Delete(Root, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static void Put(string path, string text) => Put(path, Encoding.UTF8.GetBytes(text));

    protected static void Put(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.WriteAllBytes(path, bytes);
    }

    protected static void PutPlain(params string[] paths) => Array.ForEach(paths, path => Put(path, Plain));

    /// <summary>The files in a folder at any depth, in order, with spaces between them.</summary>
    protected static string Tree(string folder) => string.Join(' ', Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
        .Order(StringComparer.Ordinal));

    protected Ran Run(params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var status = CommandLine.Run(args, new Terminal
        {
            Input = new(new MemoryStream(Input)),
            Output = new(output),
            Error = new(error),
            OutputIsScreen = () => OnScreen,
            ErrorIsScreen = () => OnScreen,
        });
        return new Ran((int)status, output.ToArray(), error.ToString().ReplaceLineEndings("\n"));
    }

    /// <summary>Runs <c>annotate</c> with arguments that hold no spaces.</summary>
    protected Ran Annotate(string args = "") => Run(["annotate", .. args.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    /// <summary>Like <see cref="Annotate"/>, for a run that must succeed in silence.</summary>
    protected Ran Succeed(string args = "")
    {
        var ran = Annotate(args);
        Assert.Equal((0, ""), (ran.Status, ran.Error));
        return ran;
    }
}
