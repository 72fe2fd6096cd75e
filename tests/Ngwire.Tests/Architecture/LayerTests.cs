using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Ngwire.Tests.Architecture;

/// <summary>
/// The invariants of docs/internals/architecture.md. Public types share one namespace, so a type's layer is its file's folder.
/// </summary>
public sealed partial class LayerTests
{
    private static readonly string[] Layers =
    [
        "Support", "Text", "Syntax/JavaScript", "Syntax/TypeScript", "Syntax/CoffeeScript", "Syntax/Html", "Syntax", "Projects", "Model",
        "Flow", "Libraries", "Analysis", "Annotate", "Check", "Graph", "Why", "Register", "Classify", "Configuration",
    ];

    private static readonly string Root = Repository.PathOf("src/Ngwire");

    private static readonly Dictionary<string, string> LayerOfType = (
        from file in Directory.EnumerateFiles(Root, "*.cs", SearchOption.AllDirectories)
        let text = File.ReadAllText(file)
        from type in Declaration.Matches(text)
        select ($"{Namespace.Match(text).Groups[1]}.{type.Groups[1]}", LayerOf(file))).Distinct().ToDictionary();

    private static readonly List<(string From, string To)> Uses = UsesIn(typeof(Annotator).Assembly);

    [GeneratedRegex(@"^(?:internal|public) (?:\w+ )*?(?:class|record struct|record|struct|enum|interface|delegate \S+) (\w+)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration { get; }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace { get; }

    [Fact]
    public void The_test_sees_the_dependencies() => Assert.Contains(("Ngwire.Analysis.AnalysisRun", "Ngwire.Flow.Solver"), Uses);

    [Fact]
    public void A_folder_uses_only_those_above_it() => AssertNone(use => RankOf(use.To) > RankOf(use.From));

    [Fact]
    public void No_job_reaches_the_flow() =>
        AssertNone(use => IsIn(use.To, "Flow") && RankOf(use.From) > Array.IndexOf(Layers, "Analysis"));

    [Fact]
    public void No_host_reaches_the_flow()
    {
        var hosts = UsesIn(typeof(Ngwire.Cli.CommandLine).Assembly, typeof(Ngwire.Build.Builder).Assembly,
            typeof(Ngwire.Scripting.PluginException).Assembly);
        Assert.DoesNotContain(hosts, use => IsIn(use.To, "Flow"));
    }

    [Fact]
    public void Check_does_not_plan_edits() =>
        AssertNone(use => IsIn(use.From, "Check") && use.To.StartsWith("Ngwire.Annotate.", StringComparison.Ordinal));

    [Fact]
    public void The_flow_names_no_library()
    {
        var names = new Regex(@"angular|ngInject|_ngwire|jquery|lodash|""\$\w", RegexOptions.IgnoreCase);
        var files = Directory.EnumerateFiles(Path.Join(Root, "Flow"), "*.cs", SearchOption.AllDirectories);
        Assert.DoesNotContain(files, file => names.IsMatch(File.ReadAllText(file)));
    }

    private static void AssertNone(Func<(string From, string To), bool> isWrong)
    {
        var wrong = Uses.Where(isWrong).Select(use => $"{use.From} uses {use.To}").ToList();
        Assert.True(wrong.Count == 0, string.Join("\n", wrong));
    }

    private static bool IsIn(string type, string layer) => LayerOfType.GetValueOrDefault(type) == layer;

    private static int RankOf(string type) => Array.IndexOf(Layers, LayerOfType.GetValueOrDefault(type));

    private static string LayerOf(string file) =>
        Layers.First(layer => Path.GetRelativePath(Root, file).Replace('\\', '/').StartsWith(layer + "/", StringComparison.Ordinal));

    /// <summary>Nested and generic types count as the type that a file declares.</summary>
    private static string NameOf(IType type) => type.FullName.Split('+', '`', '<', '[', '/')[0];

    private static List<(string From, string To)> UsesIn(params System.Reflection.Assembly[] assemblies) =>
    [
        .. new ArchLoader().LoadAssemblies(assemblies).Build().Types
            .Where(type => type.FullName.StartsWith("Ngwire.", StringComparison.Ordinal))
            .SelectMany(type => type.Dependencies.Select(use => (NameOf(type), NameOf(use.Target)))).Distinct(),
    ];
}
