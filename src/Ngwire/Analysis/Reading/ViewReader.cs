using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>
/// Reads the objects in which a site looks for a <c>controller</c>, and those that only look like them. It runs after the rest of the
/// model is read, so what it demands changes no other answer.
/// </summary>
internal sealed partial class ViewReader(AnalysisRun run)
{
    private static readonly string[] KeysBesideController = ["template", "templateProvider", "url", "controllerAs", "resolve"];

    [GeneratedRegex(@"^\s*(?<mode>[@&=<])\*?\??\s*(?<attribute>[\w$]*)\s*$")]
    private static partial Regex BindingForm { get; }

    public List<View> Read()
    {
        var slots = run.Shapes.Slots.Where(slot =>
            slot is { Origin: SiteMatch, Cell: PropertyCell { Key: "controller", Owner.Place: not null } })
            .ToLookup(slot => ((PropertyCell)slot.Cell).Owner);
        var known = slots.Select(group => group.Key.Place!.Node).ToHashSet();
        var likenesses = run.Files.SelectMany(file => file.Objects)
            .Where(literal => LooksLikeView(literal.Node) && !known.Contains(literal.Node))
            .Select(literal => run.Flow.At(literal.Node, literal.Scope).Created);
        var options = slots.Select(group => group.Key).Concat(likenesses).ToList().ConvertAll(owner => (owner, new ViewOptions(owner)));
        run.Settle();

        var controllers = run.Injector.Functions.SelectMany(injected => injected.Arrivals.Select(arrival => (arrival.Slot.Cell, injected)))
            .ToLookup(pair => pair.Cell, pair => pair.injected.Function.Place);
        return options.ConvertAll(pair => ViewOf(pair.owner.Place!, pair.Item2, [.. slots[pair.owner]], controllers));
    }

    private static bool LooksLikeView(ObjectExpression literal) => literal.Find("templateUrl") is not null
        || (literal.Find("controller") is not null && Array.Exists(KeysBesideController, key => literal.Find(key) is not null));

    private static ViewKind KindOf(Slot slot) => ((SiteMatch)slot.Origin).Site switch
    {
        { Registers: "component" } => ViewKind.Component,
        { Registers: "directive" } => ViewKind.Directive,
        { Receiver: "$routeProvider" } => ViewKind.Route,
        { Method: "state" or "register" or "setNestedState" } => ViewKind.State,
        _ => ViewKind.Dialog,
    };

    private static List<AttributeBinding>? BindingsOf(ViewOptions options, params string[] keys)
    {
        List<AttributeBinding> bindings = [];
        foreach (var entries in keys.Select(options.Entries))
        {
            if (entries?.TrueForAll(entry => BindingForm.IsMatch(entry.Value.StringValue ?? "")) != true)
            {
                return null;
            }

            bindings.AddRange(
                from entry in entries
                let groups = BindingForm.Match(entry.Value.StringValue!).Groups
                let attribute = groups["attribute"].Value
                select new AttributeBinding(entry.StaticKey!, groups["mode"].Value[0], attribute == "" ? entry.StaticKey! : attribute));
        }

        return bindings;
    }

    private static List<string>? KeysOf(ViewOptions options, params string[] keys) =>
        Array.ConvertAll(keys, options.Entries) is var all && !all.Contains(null)
            ? [.. all.SelectMany(entries => entries!).Select(entry => entry.StaticKey!)]
            : null;

    private View ViewOf(Place place, ViewOptions options, List<Slot> slots, ILookup<Cell, Place> controllers)
    {
        var kind = slots.Count == 0 ? ViewKind.Likeness : KindOf(slots[0]);

        // 'Inbox as inbox'
        var named = options.Strings("controller").ConvertAll(text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        List<string> aliases = [.. options.Strings("controllerAs"),
            .. named.Where(words => words is [_, "as", _]).Select(words => words[2])];
        return new View(kind, place)
        {
            Names = [.. slots.SelectMany(slot => slot.Names?.Strings() ?? []).Distinct()],
            Templates = [.. options.Templates(run.Imports, place)],
            Controllers = [.. slots.SelectMany(slot => controllers[slot.Cell]).Distinct()],
            ControllerNames = [.. named.Where(words => words.Length > 0)
                .Select(words => new Mention(words[0], options.PlaceOf("controller") ?? place))],
            HasController = options.Has("controller"),
            Aliases = !options.HasOnlyStrings("controllerAs") ? null : aliases.Count == 0 && kind == ViewKind.Component
                ? ["$ctrl"] : aliases,
            IsIsolated = kind == ViewKind.Component || (kind == ViewKind.Directive && options.HoldsObject("scope")),
            Bindings = kind switch
            {
                ViewKind.Component => BindingsOf(options, "bindings"),
                ViewKind.Directive => BindingsOf(options, "scope", "bindToController"),
                _ => [],
            },
            GivenMembers = KeysOf(options, "require", "resolve", "locals"),
            Restrict = options.Strings("restrict") is [var restrict] ? restrict : null,
            ReplacesElement = options.Has("replace") && options.Written("replace") is not BooleanLiteral { Value: false },
        };
    }
}
