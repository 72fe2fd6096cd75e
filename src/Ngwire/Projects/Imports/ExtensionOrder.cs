namespace Ngwire.Projects;

/// <summary>The file names that an import's path may stand for, best first.</summary>
/// <param name="extensions">What is tried after the path.</param>
/// <param name="prefersSource">Whether <c>./a.js</c> means <c>a.ts</c> even if <c>a.js</c> exists, as it does to TypeScript.</param>
internal sealed class ExtensionOrder(IReadOnlyList<string> extensions, bool prefersSource)
{
    private static readonly string[] TypeScriptFirst = [".ts", ".tsx", ".js", ".jsx"];
    private static readonly string[] JavaScriptFirst = [".js", ".jsx", ".ts", ".tsx"];
    private static readonly string[] AllCode = [.. TypeScriptFirst, ".mjs", ".cjs", ".mts", ".cts"];
    private static readonly string[] NoInputs = [".d.ts", ".json", ".coffee", ".litcoffee", ".es6", ".js.erb", ".vue", ".node"];

    /// <summary>For an importer that is TypeScript.</summary>
    public static ExtensionOrder TypeScript { get; } = new(TypeScriptFirst, prefersSource: true);

    /// <summary>
    /// For written JavaScript. An annotation in <c>a.ts</c> reaches <c>a.js</c>; one in <c>a.js</c> is lost at the next compile.
    /// </summary>
    public static ExtensionOrder JavaScript { get; } = new(TypeScriptFirst, prefersSource: false);

    /// <summary>For a compiler's output, which loads other output.</summary>
    public static ExtensionOrder Compiled { get; } = new(JavaScriptFirst, prefersSource: false);

    /// <summary>With the extensions that only some tools try, for when the usual ones lead to no input.</summary>
    public ExtensionOrder WithAllCode => field ??= new([.. extensions.Union(AllCode)], prefersSource);

    /// <summary>With the files that an import may mean although ngwire does not read them, too.</summary>
    public ExtensionOrder WithOtherFiles => field ??= new([.. extensions.Union(AllCode).Union(NoInputs)], prefersSource);

    public static bool IsTypeScript(string path) => Path.GetExtension(path).ToLowerInvariant() is ".ts" or ".tsx" or ".mts" or ".cts";

    /// <summary>The extensions of the sources that compile to a file with this one.</summary>
    public static string[] SourcesOf(string extension) => extension switch
    {
        ".js" => [".ts", ".tsx"],
        ".jsx" => [".tsx", ".ts"],
        ".mjs" => [".mts"],
        ".cjs" => [".cts"],
        _ => [],
    };

    public IEnumerable<(string Stem, string Extension)> NamesFor(string path)
    {
        var written = Path.GetExtension(path);
        var stem = path[..^written.Length];
        string[] endings = prefersSource ? [.. SourcesOf(written), written] : [written, .. SourcesOf(written)];
        foreach (var ending in endings)
        {
            yield return (stem, ending);
        }

        foreach (var extension in extensions)
        {
            yield return (path, extension);
        }
    }
}
