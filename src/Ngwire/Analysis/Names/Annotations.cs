using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Decides which names a function asks for: those of its array, else of its <c>$inject</c>, else of its parameters.</summary>
internal sealed class Annotations
{
    private readonly ValueFlow flow;
    private readonly HashSet<FunctionValue> searched = [];

    // The `f` of each `f.$inject.push(name)`.
    private readonly List<ExpressionCell> extended;

    public Annotations(ValueFlow flow, IEnumerable<FileSurvey> surveys)
    {
        this.flow = flow;
        extended =
        [
            .. from list in surveys.SelectMany(survey => survey.ListMentions).OfType<MemberExpression>()
               where list.Parent is MemberExpression { StaticKey: "push" or "unshift" or "splice", Parent: CallExpression }
               select flow.At(list.Object, FunctionScope.Around(list)),
        ];
        extended.ForEach(owner => owner.Demand());
    }

    /// <summary>The cell of an annotation array's function.</summary>
    public static Cell FunctionsIn(IArray array) =>
        array is ArrayLiteral { Syntax.Elements: [.., { StringValue: null } and not SpreadElement and var last] } literal
            ? literal.Frame.At(last)
            : array.Elements;

    /// <summary>Demands the names that a list takes from variables.</summary>
    public static void AskForNames(IArray array)
    {
        foreach (var element in array is ArrayLiteral literal ? literal.Syntax.Elements : default)
        {
            if (element is Identifier or MemberExpression or CallExpression)
            {
                ((ArrayLiteral)array).Frame.At(element).Demand();
            }
        }
    }

    /// <summary>Starts the search for the function's <c>$inject</c>, for its ancestors, and for theirs.</summary>
    public void Search(FunctionValue function) => Search(function, depth: 0);

    /// <summary>The function's own <c>$inject</c>, once for each place that sets it.</summary>
    public IReadOnlyList<Annotation> OwnLists(FunctionValue function)
    {
        var lists = InjectProperty.Of(function);
        return lists.Count == 0 ? lists : [.. lists.Select(list => WithNames(list, function))];
    }

    /// <summary>The list in force at one site. Null if there is none, or if several disagree.</summary>
    public Annotation? InForce(FunctionValue function, Arrival arrival, IReadOnlyList<Annotation> ownLists)
    {
        if (arrival.Array is not null)
        {
            // In `['a'].push(f)` the function is no element of the literal.
            return arrival.Array is ArrayLiteral { Syntax.Elements: [.., { StringValue: null }] } array
                ? new Annotation(array.Frame.File, array.Syntax, Writer: null) { Names = NamesIn(array.Syntax, ^1, array.Frame) }
                : null;
        }

        if (arrival.Binding is not null || arrival.Slot.IsAnnotatedByOptions)
        {
            return null;
        }

        if (ownLists.Count > 0 || !Inheritance.IsServedByAncestor(function))
        {
            return Agreed(ownLists);
        }

        var inherited = Agreed(Inheritance.AncestorsOf(function).Select(OwnLists).First(lists => lists.Count > 0));
        return inherited is null ? null : inherited with { IsInherited = true };
    }

    /// <summary>The service for each parameter. Where a list leaves a name open, the parameter's own is the best guess.</summary>
    public IEnumerable<string> RequestedBy(InjectedFunction injected, Arrival arrival)
    {
        var (signature, ownLists) = (Signatures.Of(injected.Function), OwnLists(injected.Function));
        var parameters = signature.Parameters.Select(Signature.ServiceOf);
        var listed = InForce(injected.Function, arrival, ownLists)?.Names
            ?? ownLists.Select(list => list.Names).FirstOrDefault(names => names is not null);
        return listed?.Select((name, position) => name?.Name ?? parameters.ElementAtOrDefault(position) ?? "")
            ?? (signature.HasMarkerParameter ? parameters.Prepend("") : parameters);
    }

    /// <summary>Whether the injector would have to read the function's parameter names.</summary>
    public static bool AreMissing(InjectedFunction injected, IReadOnlyList<Annotation> ownLists) =>
        injected.Arrivals.Exists(arrival => !arrival.IsAnnotated && arrival.Binding is null)
        && ownLists.Count == 0 && !HasInjectDecorator(injected.Node) && !Inheritance.IsServedByAncestor(injected.Function);

    private static bool HasInjectDecorator(Node node) => node is IClass type && type.Decorators
        .Any(decorator => decorator.Expression is CallExpression { Callee.LastName: "Inject" or "inject", Arguments.Count: > 0 });

    private static Annotation? Agreed(IReadOnlyList<Annotation> lists) =>
        lists is [var first, ..] && lists.All(other => other.List == first.List || HaveSameNames(other, first)) ? first : null;

    private static bool HaveSameNames(Annotation one, Annotation other) =>
        one.WrittenNames is { } names && other.WrittenNames?.SequenceEqual(names) == true;

    private static List<Mention?>? NamesIn(ArrayExpression list, Index end, Frame frame)
    {
        var names = new List<Mention?>();
        foreach (var element in list.Elements.AsSpan()[..end])
        {
            if (element is null or SpreadElement)
            {
                return null;
            }

            var name = element.StringValue ?? frame.At(element).OnlyString();
            names.Add(name is null ? null : new Mention(name, new Place(frame.File, element)));
        }

        return list.Elements is [.., SpreadElement] ? null : names;
    }

    private void Search(FunctionValue function, int depth)
    {
        if (InjectProperty.IsOnlyAtSite(function) || !searched.Add(function))
        {
            return;
        }

        if (depth > FlowLimits.Ancestors.Value)
        {
            flow.Gaps.Record(GapLog.Reached(FlowLimits.Ancestors, function.Place), function);
            return;
        }

        function.Watch();
        function.Property(Annotation.Key).Demand().Each(list => AskForNamesIn(list as IArray));
        function.Bases.Demand().Each(parent =>
        {
            if (parent is FunctionValue { Original: FunctionValue original })
            {
                Search(original, depth + 1);
            }
        });

        static void AskForNamesIn(IArray? list)
        {
            if (list is not null)
            {
                AskForNames(list);
            }
        }
    }

    private Annotation WithNames(Annotation annotation, FunctionValue function)
    {
        if (annotation.List is not { } list || extended.Exists(owner => MayBe(owner, function)))
        {
            return annotation;
        }

        var literal = function.Property(Annotation.Key).Values.OfType<ArrayLiteral>().FirstOrDefault(value => value.Node == list);
        return annotation with { Names = NamesIn(list, ^0, literal?.Frame ?? flow.Open(FunctionScope.Around(list))) };
    }

    /// <summary>An owner of which nothing is known may be any function of its file.</summary>
    private static bool MayBe(ExpressionCell owner, FunctionValue function) =>
        owner.Values.OfType<FunctionValue>().ToList() is [_, ..] known
            ? known.Exists(other => other.Node == function.Node)
            : owner.Frame.File == function.Frame.File;
}
