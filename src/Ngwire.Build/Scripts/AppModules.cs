using System.Text.RegularExpressions;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire.Build;

/// <summary>The modules that an app requires and none of its scripts defines.</summary>
/// <param name="ForTemplates">Those that a tool such as html2js made of the templates. The cache is filled without them.</param>
/// <param name="Missing">The others, each at its first mention.</param>
internal sealed partial record AppModules(List<string> ForTemplates, List<Mention> Missing)
{
    [GeneratedRegex(@"template|partials|tpls?$|\.html?$", RegexOptions.IgnoreCase)]
    private static partial Regex TemplatesName { get; }

    public static AppModules Of(AppModel model, IEnumerable<Loading> loadings, bool hasTemplates)
    {
        var defined = loadings.SelectMany(loading => loading.Provides).Where(shared => shared.Kind == SharedKind.Module)
            .Select(module => module.Name).Concat(model.Modules.Definitions.Select(module => module.Name)).ToHashSet();
        var undefined = model.Modules.Required.Where(module => module.Name is not (KnownModules.Core or "ngLocale"))
            .Where(module => !defined.Contains(module.Name)).OrderBy(module => module.Place).DistinctBy(module => module.Name)
            .ToLookup(module => hasTemplates && IsForTemplates(module.Name));
        return new AppModules([.. undefined[true].Select(module => module.Name)], [.. undefined[false]]);
    }

    /// <summary>Null if there is nothing to define. A module that a script outside the bundle has defined is left as it is.</summary>
    public Part? ToPart() => ForTemplates.Count == 0 ? null : Part.OfCode("<modules>", string.Concat(
        from name in ForTemplates
        let quoted = TemplateScript.InAscii(StringLiterals.Quote(name, '\''))
        select $"try {{ angular.module({quoted}); }} catch (error) {{ angular.module({quoted}, []); }}\n"));

    // `ui.bootstrap.tpls` holds a library's templates, and an empty one would only hide that they are missing.
    private static bool IsForTemplates(string name) =>
        TemplatesName.IsMatch(name) && !KnownModules.All.Any(library => name.StartsWith(library.Name + ".", StringComparison.Ordinal));
}
