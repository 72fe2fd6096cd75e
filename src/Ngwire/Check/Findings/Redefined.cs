using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Check;

internal sealed class Redefined : Rule
{
    public override string Code => "redefined";

    public override string Summary => "A module or service is defined twice, and one is lost.";

    public override string Explanation => """
        `angular.module('x', [])` replaces an earlier module `x`, with all that was registered on it. A second service, filter or
        controller of one name replaces the first. AngularJS says nothing, and the order of the scripts decides which one is left.

        Within one module it is an error. It is a warning for two modules that are loaded together, for a `value` in two files (a way
        to override a default), and where a definition stands in a function that may never run.

        These are not reported: a module that overrides a service of a module that it needs, definitions in tests and mocks or
        under a condition, the alternative files of `ngLocale`, a module that is created again while it is still empty,
        `$provide`, directives (they add up), the same value twice, and files that belong to separate entry points.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).value('limit', 5);\nangular.module('app', []).value('unit', 'kg');",
        "angular.module('app', []).value('limit', 5);\nangular.module('app').value('unit', 'kg');");

    public override IEnumerable<Finding> Find(Project project)
    {
        var bundles = new Bundles(project.App);
        return Modules(project, bundles).Concat(Services(project, bundles));
    }

    private static IEnumerable<Finding> Modules(Project project, Bundles bundles) =>
        from module in project.App.Modules.Definitions
        where module.Name is not (null or "ngLocale") && IsMeantToRun(module.Place) && !project.IsVendor(module.Place.File)
        group module by module.Name into rivals
        from later in rivals.Skip(1)
        let first = rivals.First(rival => !bundles.AreApart(rival.Place.File, later.Place.File))
        let loss = ReferenceEquals(first, later) ? null : LossOf(project, first, later)
        where loss is not null
        select new Finding(later.Place, loss == Severity.Error ? SeverityOf(first.Place, later.Place) : Severity.Warning,
            $"The module `{later.Name}` is also created at {first.Place}. Whichever runs last drops all that the other has registered.",
            $"Create it once. Elsewhere leave out the list: angular.module('{later.Name}').");

    /// <summary>
    /// Null if one of the two stays empty in its file, and needs no module that the other does not. Unless the order shows, the app may
    /// well load
    /// that one first.
    /// </summary>
    private static Severity? LossOf(Project project, ModuleDefinition first, ModuleDefinition later)
    {
        var app = project.App;
        var filled = app.Sites.Where(site => site.Row.Receiver == Receivers.Module && site.Module == first.Name).Select(site => site.Place)
            .ToList();
        var isOneFile = first.Place.File == later.Place.File;
        (ModuleDefinition Lost, ModuleDefinition Kept)[] orders =
            (isOneFile ? true : LoadsEarlier(first.Place.File, later.Place.File, project)) switch
            {
                true => [(first, later)],
                false => [(later, first)],
                null => [(first, later), (later, first)],
            };
        var harmless = Array.FindAll(orders, order => order.Lost.Place.Node.Parent is CallExpression { Arguments.Count: 2 }
            && !filled.Exists(place => place.File == order.Lost.Place.File && (!isOneFile || place.Node.End < later.Place.Node.Start)));
        return harmless.Length == 0 ? Severity.Error
            : Array.Exists(harmless, order => !order.Lost.RequiresMore
                && order.Lost.Requires.All(required => order.Kept.Requires.Any(kept => kept.Name == required.Name))) ? null
            : Severity.Warning;
    }

    /// <summary>Null unless one page or one importer lists both.</summary>
    private static bool? LoadsEarlier(BoundFile one, BoundFile other, Project project)
    {
        var (a, b) = (Paths.Full(one.Source.Path), Paths.Full(other.Source.Path));
        return project.App.Imports.Where(imports => imports.Contains(one))
            .Select(imports => imports.Select(file => Paths.Full(file.Source.Path)).ToList<string?>())
            .Concat(project.Templates.All.Select(page => project.Templates.ScriptTagsIn(page).Select(script => script.File).ToList()))
            .Where(paths => paths.Contains(a) && paths.Contains(b)).Select(paths => (bool?)(paths.IndexOf(a) < paths.IndexOf(b)))
            .FirstOrDefault();
    }

    private static IEnumerable<Finding> Services(Project project, Bundles bundles)
    {
        var closures = new Lazy<Dictionary<string, HashSet<string>>>(() => project.App.Modules.Definitions.Select(module => module.Name)
            .OfType<string>().Distinct().ToDictionary(name => name, name => project.Catalogue.Modules.Closure([name])));
        var groups = project.App.Registrations
            .Where(definition => definition is
            {
                IsCertain: true, Site.Row.Receiver: Receivers.Module,
                Kind: not ("decorator" or "directive" or "component")
            })
            .Where(definition => !project.IsVendor(definition.Place.File))
            .GroupBy(definition => (definition.Service ?? definition.Name, definition.Service is null));
        foreach (var rivals in groups.Where(rivals => rivals.Skip(1).Any())
            .Select(rivals => rivals.Where(rival => IsMeantToRun(rival.Place)).ToList()))
        {
            foreach (var (index, later) in rivals.Index())
            {
                if (rivals.Take(index).LastOrDefault(other => other.Place != later.Place && !HaveOneValue(other, later)
                    && !OverridesDefault(other, later) && Collide(other, later)
                    && !bundles.AreApart(other.Place.File, later.Place.File)) is { } earlier)
                {
                    yield return new Finding(later.Place,
                        earlier.Module == later.Module && later.Module is not null && !MayBeSetting(earlier, later)
                            ? SeverityOf(earlier.Place, later.Place)
                            : Severity.Warning,
                        $"`{later.Name}` is also registered at {earlier.Place}, and only one of the two is kept.",
                        "Remove or rename one. To change a service, use a decorator.");
                }
            }
        }

        bool Collide(Registration one, Registration other) => one.Module == other.Module
            || (one.Module is { } a && other.Module is { } b && !Loads(a, b) && !Loads(b, a)
                && closures.Value.Values.Any(loaded => loaded.Contains(a) && loaded.Contains(b)));

        bool Loads(string module, string other) => closures.Value.GetValueOrDefault(module)?.Contains(other) == true;
    }

    /// <summary>A constant wins over a value in either order, so that is a sure way to override it.</summary>
    private static bool OverridesDefault(Registration one, Registration other) =>
        one.Place.File != other.Place.File && (one.Kind, other.Kind) is ("value", "constant") or ("constant", "value");

    /// <summary>Apps override a default by registering the value again in a script that loads later.</summary>
    private static bool MayBeSetting(Registration one, Registration other) =>
        one.Kind == "value" && other.Kind == "value" && one.Place.File != other.Place.File;

    /// <summary>A call whose name is a parameter may be a wrapper that only repeats another call.</summary>
    private static bool IsMeantToRun(Place name) =>
        !name.IsGuarded && !name.IsInTest && Reference.VariableOf(name.Node)?.Kind != VariableKind.Parameter;

    private static Severity SeverityOf(Place one, Place other) =>
        UncalledFunctionAround(one) == UncalledFunctionAround(other) ? Severity.Error : Severity.Warning;

    /// <summary>The nearest function that is neither called nor handed to a call where it stands.</summary>
    private static Node? UncalledFunctionAround(Place place) =>
        place.Ancestors.FirstOrDefault(node => node is IFunction && node.Parent is not CallExpression && node.ImmediateCall() is null);

    private static bool HaveOneValue(Registration one, Registration other) => one.Kind == other.Kind
        && one.Value is { } a && other.Value is { } b
        && (one.ValueDefinition is { } definition
            ? definition == other.ValueDefinition
            : a.File.TextOf(a.Node).SequenceEqual(b.File.TextOf(b.Node)));
}
