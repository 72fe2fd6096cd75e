using System.Text.RegularExpressions;
using Ngwire.Node.Napi;
using Ngwire.Projects;

namespace Ngwire.Node.Jobs;

/// <summary>The bundler plugins' search for files, and what they pass on from a bundler's configuration.</summary>
internal static class Bundlers
{
    public static JsValue FindScripts(JsValue patterns, JsValue root) => root.Js.From(
        Find(new FileSearch(FileTypes.Scripts), patterns.Named("patterns").AsStrings(), root.Named("root").AsString())
            .Select(root.Js.From));

    /// <summary>The real paths of what files, folders and globs name. Bundlers know a file by its real path.</summary>
    public static List<string> Find(FileSearch search, IEnumerable<string> patterns, string root) => LargeStack.Run(() => patterns
        .Select(pattern => search.Find(pattern, root))

        // A glob may spell out any extension, but a bundler's other files are no business of ours.
        .SelectMany(found => found.Files.Where(file => found.Kind == InputKind.File || search.Types.Includes(file.FullPath))
            .Concat(found.Extras))
        .Select(file => file.RealPath).Distinct().ToList());

    public static JsValue IsScript(JsValue path) => path.Js.From(FolderSearch.WouldFind(path.Named("path").AsString(), FileTypes.Scripts));

    /// <param name="rules">The host's description.</param>
    /// <param name="unreadable">Gets the pattern of each alias that had to be left out.</param>
    public static BundlerRules RulesOf(Options rules, List<string> unreadable) => new()
    {
        Root = rules.Text("root"),
        Aliases = [.. (rules.Take("aliases")?.AsList(alias => AliasOf(alias, unreadable)) ?? []).OfType<BundlerAlias>()],
        ModuleFolders = rules.Texts("moduleFolders"),
        Extensions = rules.Texts("extensions"),
        Conditions = rules.Texts("conditions"),
        MainFields = rules.Texts("mainFields"),
    };

    private static BundlerAlias? AliasOf(JsValue value, List<string> unreadable)
    {
        var alias = new Options(value);
        var (name, targets) = (alias.Text("name") ?? "", alias.Texts("targets"));
        if (alias.Text("flags") is not { } flags)
        {
            return new BundlerAlias(name, targets);
        }

        try
        {
            var options = RegexOptions.ECMAScript | (flags.Contains('i') ? RegexOptions.IgnoreCase : RegexOptions.None);

            // JavaScript writes a named group's text as $<name>.
            return new BundlerAlias(name, targets.ConvertAll(target => Regex.Replace(target, @"\$<(\w+)>", "$${$1}")))
            {
                Pattern = new Regex(name, options),
            };
        }
        catch (ArgumentException)
        {
            // The build must not fail over syntax that only JavaScript has.
            unreadable.Add($"/{name}/{flags}");
            return null;
        }
    }
}
