using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Text;

namespace Ngwire.Check;

internal sealed class UnknownController : Rule
{
    public override string Code => "unknown-controller";

    public override string Summary => "No controller has this name.";

    public override string Explanation => """
        AngularJS fails with `The controller with the name 'x' is not registered` when it shows the view. The names in `ng-controller`, in
        `$controller('x')` and in the options of components, directives, routes, states and dialogs are checked.

        It is an error if all that the app loads is known, and otherwise
        [the evidence is weighed](check.md#names-that-may-come-from-elsewhere).
        In a template or in options that nothing is known to use, it is a warning at most. The name of a global function is not reported,
        since old versions of AngularJS take that.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).controller('Inbox', function () {}).component('inbox', { controller: 'InboxCtrl' });",
        "angular.module('app', []).controller('Inbox', function () {}).component('inbox', { controller: 'Inbox' });");

    public override IEnumerable<Finding> Find(Project project)
    {
        var known = project.Catalogue.ControllerNames;
        var unknown = Uses(project).Where(use => !known.Contains(use.Name) && IsName(use.Name, known)).ToList();
        var globals = unknown.Count == 0 ? [] : project.App.Files.SelectMany(file => file.Globals)
            .Where(global => global.IsWritten && project.Catalogue.MayTakeGlobalControllers).Select(global => global.Name).ToHashSet();
        var byName = unknown.Where(use => !globals.Contains(use.Name)).ToLookup(use => use.Name);
        var verdicts = project.Weigh(suffix: null, [.. byName.Select(uses => new Suspect(uses.Key, [.. uses.Select(use => use.Spot)]))]);
        var candidates = new NameIndex(known);
        return
            from verdict in verdicts
            let nearest = verdicts.Count > Slips.MostSuggestions ? null
                : known.FirstOrDefault(name => StemOf(name) == StemOf(verdict.Key)) ?? Slips.Suggestion(verdict.Key, candidates)
            from use in byName[verdict.Key]
            select new Finding(use.Spot, use.IsSure ? verdict.Value : Severity.Warning, $"No controller is registered as `{use.Name}`.",
                nearest is null ? "Register it, or give the script that does with --lib." : $"Did you mean `{nearest}`?")
            { MissingService = use.Name };
    }

    private static string StemOf(string name) => string.Concat(Words.Of(name).Where(word => word is not ("ctrl" or "controller")));

    /// <summary><c>@</c> takes the name from an attribute, and <c>a.b</c> may be a path on the scope.</summary>
    private static bool IsName(string name, HashSet<string> known) =>
        name.All(letter => char.IsLetterOrDigit(letter) || letter is '$' or '_' or '.')
        && name != "" && (name.IndexOf('.') is var dot && dot < 0
            || known.Any(other => other.StartsWith(name[..(dot + 1)], StringComparison.Ordinal)));

    private static IEnumerable<(string Name, Spot Spot, bool IsSure)> Uses(Project project)
    {
        var inViews =
            from view in project.App.Views
            from named in view.ControllerNames
            where view.Kind != ViewKind.Likeness || Words.Of(named.Name) is [_, .., "controller" or "ctrl"]
            select (Mention: named, IsSure: view.Kind != ViewKind.Likeness);
        var inCalls =
            from site in project.App.Sites
            where site is { Row.Path: "$controller", IsCertain: true, Place.Node: CallExpression { Arguments: [StringLiteral, ..] } }
            let name = ((CallExpression)site.Place.Node).Arguments[0]
            select (Mention: new Mention(name.StringValue!.Split(' ')[0], site.Place with { Node = name }), IsSure: !site.Place.IsGuarded);
        var inScripts =
            from use in inViews.Concat(inCalls)
            where !use.Mention.Place.IsInTest && !use.Mention.Place.IsInTry

            // Where the name is not written out, the flow may have mixed in other strings.
            select (use.Mention.Name, Spot.Of(use.Mention.Place), use.IsSure && use.Mention.Place.Node is StringLiteral);
        var inTemplates =
            from pair in project.Markup.Tags
            let attribute = pair.Tag["ngController"]
            let name = Markup.ControllerOf(attribute)?.Name
            where name is not null && !IsOnScope(name, project)
            select (name, pair.Template.SpotOf(name, attribute.ValueStart), pair.Template.IsUsed);
        return inScripts.Concat(inTemplates);
    }

    /// <summary><c>ng-controller</c> takes a constructor from the scope too.</summary>
    private static bool IsOnScope(string name, Project project) =>
        char.IsLower(name[0]) && project.Catalogue.Loose.WrittenFromOutside.Contains(name);
}
