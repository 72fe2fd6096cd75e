using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Annotate;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>Which of AngularJS's two injectors runs a function.</summary>
internal enum Phase
{
    Unknown,
    Config,
    Run,
}

/// <summary>A function at one site, with the names that it asks for there.</summary>
internal sealed class Consumer
{
    public Consumer(Injectable injectable, InjectionUse use)
    {
        Injectable = injectable;
        Use = use;
        Signature = WithoutMarker(Signature.Of(injectable.Function));
        Annotation = Annotation.Of(injectable, use);
        Needs = Annotation is not null ? [.. Annotation.Names.OfType<Mention>()] : IsNamedByParameters() ? [.. ParameterNames()] : [];
        Match = use.Slot.Origin is SiteMatch match && Certainty.Of(injectable, use) ? match : null;
    }

    public Injectable Injectable { get; }

    public InjectionUse Use { get; }

    public Signature Signature { get; }

    public Annotation? Annotation { get; }

    public IReadOnlyList<Mention> Needs { get; }

    /// <summary>The call, unless only a marker or a doubtful call leads to the function.</summary>
    public SiteMatch? Match { get; }

    /// <summary>Null if anything may be a local.</summary>
    public Locals? Locals => Match is null ? null : Use.Slot.Shape.Locals;

    // Config blocks have an `$injector` too.
    public Phase Phase => Locals is null ? Phase.Unknown
        : Use.Slot.Shape.IsConfig ? Phase.Config
        : Match!.Site.Receiver == "$injector" ? Phase.Unknown
        : Phase.Run;

    /// <summary>Whether the name is surely a local here.</summary>
    public bool HasLocal(string name) => Locals?.Names.Contains(name) == true || LocalsObjects().Any(literal => literal?.Find(name) is not null);

    /// <summary>Whether it may get locals that <see cref="HasLocal"/> does not know.</summary>
    public bool HasHiddenLocals => Locals is null or { HasMore: true } || LocalsObjects().Contains(null);

    /// <summary>The objects whose keys are locals; null for one that is not written out in the call.</summary>
    private IEnumerable<ObjectExpression?> LocalsObjects()
    {
        if (Locals?.KeysOfArgument is { } position && Match!.Call.Argument(position) is { } argument)
        {
            yield return WrittenOut((argument as ExpressionCell)?.Node);
        }

        foreach (var key in Locals?.KeysOfOptions ?? [])
        {
            if (Use.Slot.Cell is not PropertyCell { Owner: ObjectLiteral owner } || owner.Node.Parent != Match!.Node
                || WrittenOut(owner.Node) is not { } options)
            {
                yield return null;
            }
            else if (options.Find(key) is { } option)
            {
                yield return WrittenOut(option.Value);
            }
        }
    }

    private static Signature WithoutMarker(Signature signature) =>
        signature.Parameters is [var first, ..] && MarkerParameter.Is(first) ? signature with { Parameters = [.. signature.Parameters.Skip(1)] } : signature;

    private static ObjectExpression? WrittenOut(Node? node) =>
        node is ObjectExpression literal && literal.Properties.All(property => property.StaticKey is not null) ? literal : null;

    private bool IsNamedByParameters() => Use.Binding is null
        && (Use.IsAnnotated ? IsInMacro() && Injectable.InjectProperties.Count == 0 : AnnotationPlan.LacksAnnotation(Injectable));

    /// <summary>A macro's array is not written yet, and will repeat the parameters.</summary>
    private bool IsInMacro() => Use.Array is not (null or ArrayLiteral)
        && Injectable.Uses.Exists(use => use.Array == Use.Array && use.Slot.Origin is Marker { Style: MarkerStyle.Implied });

    // The injector does not read a parameter that has a default.
    private IEnumerable<Mention> ParameterNames() => Signature.Parameters.OfType<Identifier>()
        .Select(parameter => new Mention(Signature.ServiceName(parameter.Name), new Place(Signature.Owner.Frame.File, parameter)));
}
