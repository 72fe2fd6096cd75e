using System.Text.RegularExpressions;
using Ngwire.Node.Napi;
using Ngwire.Projects;

namespace Ngwire.Node.Jobs;

/// <summary>The bundler plugins' search for files, and what they pass on from a bundler's configuration.</summary>
internal static class Bundlers
{
    /// <summary>The real paths of the scripts that files, folders and globs name. Bundlers know a file by its real path.</summary>
    public static JsValue FindScripts(JsValue patterns, JsValue root, JsValue outputs)
    {
        var search =
            new FileSearch(FileTypes.Scripts) { Outputs = [.. outputs.Named("outputs").AsStrings().Select(path => Paths.Real(path))] };
        var (inputs, folder) = (patterns.Named("patterns").AsStrings(), root.Named("root").AsString());

        // A glob may spell out any extension, but a bundler's other files are no business of ours.
        var paths = LargeStack.Run(() => inputs.Select(input => search.Find(input, folder))
            .SelectMany(found => found.Files.Where(file => found.Kind == InputKind.File || search.Types.Includes(file.FullPath)))
            .Select(file => file.RealPath).Distinct().ToList());
        return root.Js.From(paths.Select(root.Js.From));
    }

    public static JsValue IsScript(JsValue path) => path.Js.From(FolderSearch.WouldFind(path.Named("path").AsString(), FileTypes.Scripts));

    public static BundlerRules? RulesOf(JsValue argument)
    {
        var rules = new Options(argument.Named("bundler"));
        return argument.IsMissing ? null : new BundlerRules
        {
            Root = rules.Text("root"),
            Aliases = [.. (rules.Take("aliases")?.AsList(AliasOf) ?? []).OfType<BundlerAlias>()],
            ModuleFolders = rules.Texts("moduleFolders"),
            Extensions = rules.Texts("extensions"),
            Conditions = rules.Texts("conditions"),
            MainFields = rules.Texts("mainFields"),
        };
    }

    private static BundlerAlias? AliasOf(JsValue value)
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
        catch (RegexParseException)
        {
            // The build must not fail over syntax that only JavaScript has. The imports that need this alias lead nowhere.
            return null;
        }
    }
}
