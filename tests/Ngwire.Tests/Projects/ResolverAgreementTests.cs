using System.Diagnostics;
using System.Text.Json;
using Ngwire.Projects;
using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Projects;

public sealed class ResolverAgreementTests(ITestOutputHelper output) : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("ngwire-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact(Skip = "Needs symbolic links.", SkipUnless = nameof(CliTest.IsUnix), SkipType = typeof(CliTest))]
    public void An_import_leads_where_TypeScript_or_esbuild_says()
    {
        var count = Environment.GetEnvironmentVariable("NGWIRE_LAYOUTS") ?? "20";
        var script = Repository.PathOf("tests/Ngwire.Tests/Projects/layouts.js");
        using var node = Process.Start(new ProcessStartInfo("node", [script, folder, count]) { RedirectStandardOutput = true })!;
        var (resolved, agreed, differences) = (0, 0, new List<string>());
        while (node.StandardOutput.ReadLine() is { } line)
        {
            var layout = JsonSerializer.Deserialize<Layout>(line, JsonSerializerOptions.Web)!;
            var resolver = new ImportResolver(layout.Scripts, new Dictionary<string, string>());
            foreach (var import in layout.Imports.Where(import => (import.TypeScript ?? import.Esbuild) is not null))
            {
                var ours = resolver.Resolve(import.Specifier, import.From, import.IsRequire ? ImportSyntax.Require : ImportSyntax.Import);
                (resolved, agreed) = (resolved + 1, agreed + (import.TypeScript == import.Esbuild ? 1 : 0));
                if (ours is not { Kind: TargetKind.Input, Path: { } path } || !import.Allows(path))
                {
                    differences.Add($"{import} gave {ours}".Replace(folder, ""));
                }
            }

            Assert.Empty(resolver.Diagnostics);
        }

        node.WaitForExit();
        output.WriteLine($"{resolved} imports lead to a file, {agreed} of them to the same one in both tools");
        Assert.Equal(0, node.ExitCode);
        Assert.NotEqual(0, agreed);
        Assert.True(differences.Count == 0, $"{differences.Count} of {resolved} differ:\n{string.Join('\n', differences.Take(40))}");
    }

    private sealed record Layout(string[] Scripts, Import[] Imports);

    private sealed record Import(string From, string Specifier, bool IsRequire, string? TypeScript, string? Esbuild)
    {
        /// <summary>
        /// Where the tools differ, the compiler decides for TypeScript, except in packages, where it looks for types first.
        /// </summary>
        public bool Allows(string path) => From.EndsWith(".ts", StringComparison.Ordinal) && !IsInPackage(path)
            ? path == (TypeScript ?? Esbuild)
            : path == Esbuild || path == TypeScript || (TypeScript != Esbuild && Stem(path) == Stem(TypeScript));

        private static bool IsInPackage(string path) => Glob.Segments(path).Any(name => name is "node_modules" or "packages");

        private static string? Stem(string? path) => Path.ChangeExtension(path, null);
    }
}
