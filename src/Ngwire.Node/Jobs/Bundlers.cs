using System.Text.RegularExpressions;
using Ngwire.Node.Napi;
using Ngwire.Projects;

namespace Ngwire.Node.Jobs;

/// <summary>What the bundler plugins pass on from a bundler's configuration.</summary>
internal static class Bundlers
{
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
