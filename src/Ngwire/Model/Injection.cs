using Acornima.Ast;

namespace Ngwire.Model;

/// <summary>Why a function counts as injected.</summary>
internal enum Evidence
{
    /// <summary>The flow leads it to a site.</summary>
    Site,

    /// <summary>The author marked it.</summary>
    Marker,

    /// <summary>A macro, a plugin or one of ng-annotate's conventions stands for a marker.</summary>
    Convention,

    /// <summary>A name pattern or a matcher of the user's picked it.</summary>
    Rule,

    /// <summary>Its surroundings look like a place that is injected.</summary>
    Likeness,

    /// <summary>Code reads its <c>$inject</c>, as a helper does that makes a factory of a class.</summary>
    ListRead,

    /// <summary>Its parameters name services, and code that the flow cannot see can get at it.</summary>
    Signature,

    /// <summary>It belongs to a registration that is about to be written.</summary>
    Assumption,
}

/// <summary>One way in which a function gets to the injector.</summary>
/// <param name="Evidence">What shows it.</param>
/// <param name="Origin">The call, or what the marker or rule picked.</param>
/// <param name="Shape">How the injector runs the function there.</param>
internal sealed record Injection(Evidence Evidence, Place Origin, InjectedShape Shape)
{
    public SiteCall? Site { get; init; }

    /// <summary>Whether a marker stands on a statement, where the author expects <c>$inject</c>.</summary>
    public bool IsMarkedStatement { get; init; }

    public bool IsMarkedByComment { get; init; }

    /// <summary>Whether whatever receives the function here surely takes an array too.</summary>
    public required bool TakesArray { get; init; }

    /// <summary>Whether the function surely gets to this site. That it may is enough to annotate it, but not to blame it.</summary>
    public required bool IsCertain { get; init; }

    /// <summary>Whether an annotation array carries the function.</summary>
    public required bool IsInArray { get; init; }

    /// <summary>Whether the injector needs nothing from the function itself.</summary>
    public required bool IsAnnotated { get; init; }

    /// <summary>The list from which the injector takes the names here. Null if there is none, or if several disagree.</summary>
    public required Annotation? Annotation { get; init; }

    /// <summary>Code asks for an optional service, or tests for <c>strictDi</c>, by invoking a function inside a <c>try</c>.</summary>
    public bool MayFailOnPurpose => Site is { Row.Path: "$injector.invoke", Place.IsInTry: true };

    /// <summary>Whether the names are those of the parameters.</summary>
    public required bool IsNamedByParameters { get; init; }

    public Binding? Binding { get; init; }

    /// <summary>Whether a site gets the result of <c>bind</c> without an array. That result has no <c>$inject</c>.</summary>
    public bool IsBareBinding => Binding is not null && !IsInArray && Site is not null;

    /// <summary>The objects whose keys are locals here; null for one that is not written out in the call.</summary>
    public required IReadOnlyList<ObjectExpression?> LocalsObjects { get; init; }

    /// <summary>The name under which the site registers the function or its holder, if there is just one.</summary>
    public string? RegisteredName { get; init; }

    /// <summary>
    /// The site's argument, if it names this function and no other, and the injector runs it while the site's file loads.
    /// </summary>
    public Place? ArgumentRunAtLoad { get; init; }

    /// <summary>The places that the function, and then its holders, pass on the way. Empty unless ways were asked for.</summary>
    public IReadOnlyList<Place> Way { get; init; } = [];
}

/// <summary>A call of <c>bind</c> between a function and its site.</summary>
/// <param name="Call">The call.</param>
/// <param name="BoundCount">How many parameters it fills.</param>
/// <param name="CanBeWrapped">Whether its result is written straight into a site that takes an array.</param>
internal sealed record Binding(Place Call, int BoundCount, bool CanBeWrapped);
