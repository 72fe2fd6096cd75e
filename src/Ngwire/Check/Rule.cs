using Ngwire.Model;

namespace Ngwire.Check;

/// <summary>One fault at one place.</summary>
internal sealed record Finding(Spot Spot, Severity Severity, string Message, string Help)
{
    public Finding(Place place, Severity severity, string message, string help)
        : this(Spot.Of(place), severity, message, help)
    {
    }

    /// <summary>The service whose absence is the fault, if that is what it is.</summary>
    public string? MissingService { get; init; }

    /// <summary>The same for a module.</summary>
    public string? MissingModule { get; init; }
}

/// <summary>One kind of finding, with its part of the reference page.</summary>
internal abstract class Rule
{
    public static IReadOnlyList<Rule> All { get; } =
    [
        new MissingAnnotation(), new AnnotationMismatch(), new UnknownDependency(), new UnknownModule(), new CircularDependency(),
        new WrongPhase(), new NotConstructible(), new Redefined(), new UnresolvedInjectable(), new NotInjected(), new ModuleNotLoaded(),
        new UnknownController(), new UnknownFilter(), new UnknownElement(), new UnknownAttribute(), new UnknownAlias(), new UnknownMember(),
        new MissingTemplate(), new MissingScript(),
    ];

    public abstract string Code { get; }

    /// <summary>The severity of a sure finding. A doubtful one has less.</summary>
    public virtual Severity Severity => Severity.Error;

    /// <summary>One sentence.</summary>
    public abstract string Summary { get; }

    /// <summary>Markdown.</summary>
    public abstract string Explanation { get; }

    /// <summary>A script with the fault, and the same script without it. Tests check both.</summary>
    public abstract (string Faulty, string Corrected) Example { get; }

    /// <summary>Further files that both examples need.</summary>
    public virtual IReadOnlyList<SourceFile> ExampleFiles => [];

    /// <summary>The name of the example's file.</summary>
    public virtual string ExamplePath => "app.js";

    public abstract IEnumerable<Finding> Find(Project project);
}
