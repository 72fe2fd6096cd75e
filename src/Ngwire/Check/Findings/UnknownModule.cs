using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Text;

namespace Ngwire.Check;

internal sealed class UnknownModule : Rule
{
    public override string Code => "unknown-module";

    public override string Summary => "A module is used but never defined.";

    public override string Explanation => """
        AngularJS fails with `Module 'x' is not available`. Most apps need modules from scripts that are not among the inputs, so the
        severity follows the evidence:

        | The name | Severity |
        |---|---|
        | is nearly that of a known module | error |
        | is looked up with `angular.module('x')`, and no module needs it | error; a warning if the inputs define no module at all |
        | is needed, and is the one missing module that starts like the app's own (`shop.` in `shop.cart`), or `--lib` is given | warning |
        | is needed, and may be any library's, or one of several from a part of the app that is not among the inputs | info |

        Not reported: the modules of [libraries that are found or built in](check.md#libraries), one that a build makes from templates
        (`app.templates`), and a look-up inside a `try`.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('shop.cart', []);\nangular.module('app', ['shop.crat']);",
        "angular.module('shop.cart', []);\nangular.module('app', ['shop.cart']);");

    public override IEnumerable<Finding> Find(Project project)
    {
        var (catalogue, modules) = (project.Catalogue, project.App.Modules);
        var known = catalogue.ModuleNames.ToHashSet();
        var candidates = new NameIndex(known);
        var required = modules.Required.Select(mention => mention.Name).ToHashSet();
        var ownMissing = catalogue.Modules.Missing
            .FindAll(name => catalogue.Modules.IsOfOwnFamily(name) && Slips.Intended(name, candidates, _ => true) is null);
        var lookups = modules.Lookups.Where(lookup => !lookup.Place.IsInTry
            && (project.App.IsComplete || lookup.Place.Node.StringValue is not null));
        foreach (var mentions in modules.Required.Concat(lookups).Where(mention => !known.Contains(mention.Name))
            .GroupBy(mention => mention.Name))
        {
            var name = mentions.Key;
            if (catalogue.Modules.Named(name).Any())
            {
                continue;
            }

            // One finding for each name: every file of a module would repeat it.
            var first = mentions.MinBy(mention => mention.Place)!;
            var needers = modules.Definitions.Where(module => module.Requires.Any(mention => mention.Name == name))
                .Select(module => module.Name);
            var intended = Slips.Intended(name, candidates, candidate => !needers.Contains(candidate) && IsWorthSuggesting(candidate));
            var severity = intended is not null ? Severity.Error
                : !required.Contains(name) ? (modules.Definitions.Count > 0 && !first.Place.IsGuarded ? Severity.Error : Severity.Warning)
                : project.HasGivenLibraries || ownMissing.SequenceEqual([name]) ? Severity.Warning
                : Severity.Info;
            if (intended is null && required.Contains(name) && LoadedModules.IsForTemplates(name))
            {
                continue;
            }

            yield return new Finding(first.Place, severity == Severity.Error && !catalogue.KnowsAllDefinedModules
                ? Severity.Warning : severity,
                $"No input defines the module `{name}`.",
                intended is not null ? $"Did you mean `{intended}`?"
                : required.Contains(name)
                    ? "Install its package, or give its script with --lib. Until then, names that it may provide are not checked."
                : $"Create it once, with a list: angular.module('{name}', []). If another script does, give that with --lib.")
            { MissingModule = name };
        }

        // Libraries have forks and rivals with nearly their names.
        bool IsWorthSuggesting(string module) => !catalogue.Modules.IsBuiltIn(module) || KnownModules.ByName.ContainsKey(module)
            || catalogue.Modules.Named(module).Any();
    }
}
