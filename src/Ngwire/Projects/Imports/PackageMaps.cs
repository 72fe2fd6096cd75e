using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>The <c>exports</c> and <c>imports</c> of a <c>package.json</c>, as Node's documentation defines them.</summary>
internal static class PackageMaps
{
    /// <summary>The targets of a subpath, such as <c>.</c> or <c>./service</c>, best first.</summary>
    public static IEnumerable<string> Exported(JsonItem? exports, string subpath, Func<string, bool> holds) =>
        exports is null ? []
        : exports.Members.Any(member => member.Key.Text.StartsWith('.')) ? Mapped(exports, subpath, holds)
        : subpath == "." ? Targets(exports, "", holds)
        : [];

    /// <summary>The targets of a key, best first.</summary>
    public static IEnumerable<string> Mapped(JsonItem? map, string key, Func<string, bool> holds) =>
        map is not null && StarPatterns.Best(map, key) is var (value, star) ? Targets(value, star, holds) : [];

    private static IEnumerable<string> Targets(JsonItem value, string star, Func<string, bool> holds) => value.Kind switch
    {
        JsonValueKind.String => [value.Text.Replace("*", star, StringComparison.Ordinal)],
        JsonValueKind.Array => value.Items.SelectMany(item => Targets(item, star, holds)),
        _ => value.Members.Where(member => member.Key.Text == "default" || holds(member.Key.Text))
            .SelectMany(member => Targets(member.Value, star, holds)),
    };
}
