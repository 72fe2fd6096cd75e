using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>A function or class that has reached the injector, while the analysis runs.</summary>
internal sealed class InjectedFunction(FunctionValue function)
{
    public FunctionValue Function { get; } = function;

    public Node Node => Function.Node;

    public BoundFile File => Function.Frame.File;

    public List<Arrival> Arrivals { get; } = [];
}

/// <summary>One way in which a function reaches one slot.</summary>
/// <param name="Slot">Where it arrives.</param>
/// <param name="Array">The annotation array that carries it there.</param>
/// <param name="Binding">The call of <c>bind</c> that stands between, if any.</param>
internal sealed record Arrival(Slot Slot, IArray? Array, Invocation? Binding = null)
{
    /// <summary>Whether the way may rest on weak evidence, or lead through a store that mixes all definitions.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>Whether the injector needs nothing from the function itself.</summary>
    public bool IsAnnotated => Array is not null || Slot.IsAnnotatedByOptions;
}

/// <summary>A place whose value goes to the injector.</summary>
/// <param name="Origin">The site or marker that it belongs to.</param>
/// <param name="Shape">How the injector runs it.</param>
/// <param name="Cell">What it holds.</param>
/// <param name="Names">The names under which it is registered, as strings.</param>
internal sealed record Slot(Origin Origin, InjectedShape Shape, Cell Cell, Cell? Names)
{
    public Trail? Trail { get; init; }

    /// <summary>A component copies its <c>$</c> options onto its controller.</summary>
    public bool IsAnnotatedByOptions => Origin is SiteMatch { Site.Registers: "component" }
        && Cell is PropertyCell { Key: "controller", Owner: ObjectLiteral options } && options.Syntax.Find(Annotation.Key) is not null;
}

/// <summary>An object that a library looked into on its way from a site's argument to a cell.</summary>
/// <param name="Value">The object, or the function whose result was taken.</param>
/// <param name="Cell">Where the library found it.</param>
/// <param name="Outer">The step before; null if the cell is the argument.</param>
internal sealed record Trail(ObjectValue Value, Cell Cell, Trail? Outer);

/// <summary>The reason why something counts as injected.</summary>
internal abstract class Origin(Node node, BoundFile file)
{
    public Node Node { get; } = node;

    public BoundFile File { get; } = file;

    public Place Place => field ??= new(File, Node);

    public abstract Evidence Evidence { get; }

    /// <summary>Whether the library surely takes an array here.</summary>
    public abstract bool IsCertain { get; }
}

/// <summary>A call that matches a row of the table.</summary>
internal sealed class SiteMatch(Site site, LibraryValue callee, Invocation call) : Origin(call.Site, call.Frame.File)
{
    public Site Site { get; } = site;

    public LibraryValue Callee { get; } = callee;

    public Invocation Call { get; } = call;

    public override Evidence Evidence => Evidence.Site;

    /// <summary>False if the same call may also go to the app's own code, or to another method, as <c>app[kind](...)</c> does.</summary>
    public override bool IsCertain => Call.Result is not CallCell cell || cell.Callees.HoldsOnly(value =>
        value is not FunctionValue && (value is not LibraryValue other || IsSameMethod(other.Path)));

    private bool IsSameMethod(ReadOnlySpan<char> path) =>
        path.EndsWith(Site.Method) || (Site.Registers is not null && path.EndsWith(".register"));
}

/// <summary>Evidence that no call of a library backs. Unless it is an assumption, the function must stay a function.</summary>
internal sealed class Hint(Evidence evidence, Node node, BoundFile file) : Origin(node, file)
{
    public override Evidence Evidence => evidence;

    public override bool IsCertain => evidence == Evidence.Assumption;
}

/// <summary>A name that a call registers.</summary>
/// <param name="Match">The call.</param>
/// <param name="Names">The name, as a string; several when a helper makes the call.</param>
/// <param name="Entry">The property of a map that gives it.</param>
internal sealed record NameMatch(SiteMatch Match, Cell Names, ObjectProperty? Entry = null);
