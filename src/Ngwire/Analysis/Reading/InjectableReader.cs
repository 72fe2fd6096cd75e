using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>Makes the record of each injected function.</summary>
internal sealed class InjectableReader(AnalysisRun run, GapMap gaps, Func<SiteMatch, SiteCall> siteOf)
{
    private readonly UseFinder uses = new(run, gaps);
    private readonly Certainty certainty = new();

    public Injectable Read(InjectedFunction injected)
    {
        var function = injected.Function;
        var ownLists = run.Annotations.OwnLists(function);
        var isMissing = Annotations.AreMissing(injected, ownLists);
        var ancestors = function.Bases.Count == 0 ? [] : Inheritance.AncestorsOf(function).ToList();
        return new Injectable
        {
            Place = function.Place,
            Scope = function.Frame.Scope,
            Signature = Signatures.Of(function),
            Injections = injected.Arrivals.ConvertAll(arrival => InjectionOf(injected, arrival, ownLists, isMissing)),
            OwnLists = ownLists,
            Uses = InjectProperty.IsOnlyAtSite(function) ? [] : [.. uses.Of(function), .. DoubtsAbout(injected)],
            Ancestors = ancestors.ConvertAll(ancestor => new Ancestor(ancestor.Place, InjectProperty.Of(ancestor))),
            Descendants = function.Node is IClass ? Inheritance.DescendantsOf(function) : [],
            LacksAnnotation = isMissing,
            WouldInheritList = !Signatures.PassesArgumentsOn(function) && ancestors.Exists(HasOrGetsList),
            MostArguments = MostArgumentsOf(Signatures.OwnerOf(function)),
        };
    }

    /// <summary>The injector's own calls share the open frame.</summary>
    private static int MostArgumentsOf(FunctionValue function)
    {
        var most = 0;
        for (var i = 0; i < function.Calls.Count; i++)
        {
            most = Math.Max(most, function.Calls[i].SharesFrame ? 0 : function.Calls[i].Arguments.Count);
        }

        return most;
    }

    /// <summary>Uses that the function's own holders do not show.</summary>
    private IEnumerable<Use> DoubtsAbout(InjectedFunction injected)
    {
        var read = injected.Arrivals.Select(arrival => run.HandedBack.UnseenReadOf(injected.Function, arrival.Slot))
            .FirstOrDefault(place => place is not null);
        if (read is not null)
        {
            yield return new Use(UseKind.Lost, read, new Gap(GapReason.UnknownOwner, read));
        }

        if (run.Flow.Solver.IsExhausted)
        {
            yield return new Use(UseKind.Lost, run.Flow.AnyPlace, GapLog.Reached(FlowLimits.Steps, run.Flow.AnyPlace));
        }
    }

    private bool HasOrGetsList(FunctionValue ancestor) => InjectProperty.Of(ancestor).Count > 0
        || (run.Injector.Find(ancestor.Node) is not null && Signatures.Of(ancestor).Parameters.Count > 0);

    private Injection InjectionOf(InjectedFunction injected, Arrival arrival, IReadOnlyList<Annotation> ownLists, bool isMissing)
    {
        var (slot, match) = (arrival.Slot, arrival.Slot.Origin as SiteMatch);
        var takesArray = !slot.Shape.NeedsFunction
            && (match is null ? slot.Origin.IsCertain : siteOf(match) is { IsCertain: true, IsGuess: false });
        return new Injection(slot.Origin.Evidence, slot.Origin.Place, slot.Shape)
        {
            Site = match is null ? null : siteOf(match),
            IsMarkedStatement = slot.Origin is Marker { Style: MarkerStyle.Statement },
            IsMarkedByComment = slot.Origin is Marker { IsComment: true },
            TakesArray = takesArray,
            IsCertain = match is not null && siteOf(match).IsCertain && !arrival.IsDoubtful
                && !certainty.IsDoubtful(match, injected.Function),
            IsInArray = arrival.Array is not null,
            IsAnnotated = arrival.IsAnnotated,
            Annotation = run.Annotations.InForce(injected.Function, arrival, ownLists),
            IsNamedByParameters = arrival.Binding is null && (arrival.IsAnnotated ? IsInMacro(injected, arrival, ownLists) : isMissing),
            Binding = arrival.Binding is { } call ? BindingOf(call, slot, takesArray) : null,
            LocalsObjects = match is null || slot.Shape.Locals is null ? [] : LocalsObjects(slot.Shape.Locals, slot, match),
            RegisteredName = slot.Names?.OnlyString(),
            ArgumentRunAtLoad = arrival.Array is null && RunsArgumentAtLoad(slot) ? slot.Cell.Place : null,
            Way = run.Options.Traced is null ? [] : WayFinder.Of(injected.Function, arrival),
        };
    }

    /// <summary>A macro's array is not written yet, and will repeat the parameters.</summary>
    private static bool IsInMacro(InjectedFunction injected, Arrival arrival, IReadOnlyList<Annotation> ownLists) =>
        arrival.Array is not (null or ArrayLiteral) && ownLists.Count == 0
        && injected.Arrivals.Exists(other => other.Array == arrival.Array && other.Slot.Origin.Evidence == Evidence.Convention);

    private static bool RunsArgumentAtLoad(Slot slot) =>
        slot is { Cell: ExpressionCell { Node: Identifier or MemberExpression }, Origin: SiteMatch { Site.IsImmediate: true } match }
        && match is { Call.Frame.Scope.Outer: null, IsCertain: true } && slot.Cell.Values.OfType<FunctionValue>().Count() == 1;

    private static Binding BindingOf(Invocation call, Slot slot, bool takesArray)
    {
        var hasOneTarget = call.This!.Values.OfType<FunctionValue>().DistinctBy(target => target.Node).Count() == 1;
        var isWrittenIntoSlot = slot.Cell == call.Result
            || (call.Site.Parent is ObjectProperty entry && (slot.Cell as PropertyCell)?.Owner is ObjectLiteral options
                && options.Node == entry.Parent);
        return new Binding(call.Place, Math.Max(0, call.Arguments.Count - 1), takesArray && hasOneTarget && isWrittenIntoSlot);
    }

    private static List<ObjectExpression?> LocalsObjects(Locals locals, Slot slot, SiteMatch match)
    {
        List<ObjectExpression?> found = [];
        if (locals.KeysOfArgument is { } position && match.Call.Argument(position) is { } argument)
        {
            found.Add(WrittenOut((argument as ExpressionCell)?.Node));
        }

        foreach (var key in locals.KeysOfOptions)
        {
            var owner = ((slot.Cell as PropertyCell)?.Owner as ObjectLiteral)?.Node;
            if (owner?.Parent != match.Node || WrittenOut(owner) is not { } options)
            {
                found.Add(null);
            }
            else if (options.Find(key) is { } option)
            {
                found.Add(WrittenOut(option.Value));
            }
        }

        return found;
    }

    private static ObjectExpression? WrittenOut(Node? node) =>
        node is ObjectExpression literal && literal.Properties.All(property => property.StaticKey is not null) ? literal : null;
}
