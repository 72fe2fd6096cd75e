using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>The injection model as names: what a project registers, and what its functions ask for.</summary>
internal sealed class Wiring
{
    public Wiring(InjectionModel model)
    {
        Model = model;
        Injectables = [.. model.Injectables];
        Matches = [.. model.Matcher.Matches];
        Slots = [.. model.Shapes.Slots];
        var registrations = model.Registrations.ToList();
        Modules = new ModuleList(model);
        Consumers = [.. Injectables.SelectMany(injectable => TellingUses(injectable).Select(use => new Consumer(injectable, use)))];

        var owned = Consumers.ToLookup(consumer => (consumer.Use.Slot.Origin, consumer.Use.Slot.Names));
        Definitions = [.. registrations.SelectMany(registration => Define(registration, [.. owned[(registration.Match, registration.Names)]]))
            .OrderByDescending(definition => definition.IsCertain)
            .DistinctBy(definition => (definition.Name, definition.Kind, definition.Place, definition.Module))
            .OrderBy(definition => definition.Place)];
        Matches.ForEach(ReadNames);
    }

    public InjectionModel Model { get; }

    /// <summary>False if the flow ran out of budget, so that it may have both missed values and mixed them up.</summary>
    public bool IsComplete => !Model.Flow.Solver.IsExhausted;

    // Copies, because further questions to the flow can add to the model's own lists.
    public List<Injectable> Injectables { get; }

    public List<SiteMatch> Matches { get; }

    public List<Slot> Slots { get; }

    public ModuleList Modules { get; }

    public List<Consumer> Consumers { get; }

    public List<Definition> Definitions { get; }

    /// <summary>The suffixes of the services that are registered under names that flow cannot tell; empty text for plain services.</summary>
    public HashSet<string> UnnamedSuffixes { get; } = [];

    /// <summary>The services that <c>$http</c> is told to use as interceptors, by name.</summary>
    public List<Mention> Interceptors { get; } = [];

    /// <summary>The names given to <c>$injector.get</c>.</summary>
    public List<Mention> Fetched { get; } = [];

    /// <summary>A marker tells less than a site, so it counts only where there is none.</summary>
    private static List<InjectionUse> TellingUses(Injectable injectable) =>
        injectable.Uses.FindAll(use => use.Slot.Origin is SiteMatch) is [_, ..] atSites ? atSites : [.. injectable.Uses];

    private IEnumerable<Definition> Define(Registration registration, List<Consumer> consumers)
    {
        var match = registration.Match;
        if (!registration.Names.HoldsOnlyStrings())
        {
            NoteUnnamed(match);
        }

        var place = registration.NameNode is ObjectProperty entry ? new Place(match.File, entry) : registration.Names.PlaceOr(match.File, match.Node);
        var isCertain = match.IsCertain && registration.Names.Values.Count == 1;
        return registration.Names.Strings().Select(name =>
            new Definition(name, place, match, Modules.OwnerOf(match), isCertain ? consumers : []) { IsCertain = isCertain });
    }

    private void NoteUnnamed(SiteMatch match)
    {
        if (match.Site.Registers is not (null or "decorator") && Definition.SuffixOf(match.Site.Registers) is { } suffix)
        {
            UnnamedSuffixes.Add(suffix);
        }
    }

    private void ReadNames(SiteMatch match)
    {
        if (match.Site.Registers is not null && match.Call.Arguments is [var map] && !IsWrittenOut(map))
        {
            NoteUnnamed(match);
        }
        else if (match.Site.Receiver == "$httpProvider.interceptors")
        {
            Interceptors.AddRange(NamesIn(match.Call.Arguments, match));
        }
        else if (match is { Site.Path: "$injector.get", IsCertain: true })
        {
            Fetched.AddRange(NamesIn(match.Call.Arguments.Take(1), match));
        }
    }

    private static bool IsWrittenOut(Cell map) =>
        map is ExpressionCell { Node: ObjectExpression literal } && literal.Properties.All(property => property.StaticKey is not null);

    private static IEnumerable<Mention> NamesIn(IEnumerable<Cell> arguments, SiteMatch match) => arguments
        .Select(argument => argument.OnlyString() is { } name ? new Mention(name, argument.PlaceOr(match.File, match.Node)) : null)
        .OfType<Mention>();
}
