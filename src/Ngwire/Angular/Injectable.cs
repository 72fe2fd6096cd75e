using Acornima.Ast;
using Ngwire.Flow;

namespace Ngwire.Angular;

/// <summary>A function or class that can reach the injector.</summary>
internal sealed class Injectable(FunctionValue function)
{
    public FunctionValue Function { get; } = function;

    public Node Node => Function.Node;

    public BoundFile File => Function.Frame.File;

    public List<InjectionUse> Uses { get; } = [];

    /// <summary>The <c>$inject</c> that the code gives it. Complete once the model is.</summary>
    public IReadOnlyList<InjectProperty> InjectProperties => InjectProperty.Of(Function);
}

/// <summary>One way in which a function reaches one slot.</summary>
/// <param name="Slot">Where it arrives.</param>
/// <param name="Array">The annotation array that carries it there.</param>
/// <param name="Binding">The call of <c>bind</c> that stands between, if any.</param>
internal sealed record InjectionUse(Slot Slot, IArray? Array, Invocation? Binding = null)
{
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
    /// <summary>A component copies its <c>$</c> options onto its controller.</summary>
    public bool IsAnnotatedByOptions => Origin is SiteMatch { Site.Registers: "component" }
        && Cell is PropertyCell { Key: "controller", Owner: ObjectLiteral options } && JavaScript.NodeFacts.Find(options.Syntax, "$inject") is not null;
}

/// <summary>The reason why something counts as injected.</summary>
internal abstract class Origin(Node node, BoundFile file)
{
    public Node Node { get; } = node;

    public BoundFile File { get; } = file;

    /// <summary>Whether the library surely takes an array here.</summary>
    public abstract bool IsCertain { get; }
}

/// <summary>A call that matches a row of the table.</summary>
internal sealed class SiteMatch(Site site, LibraryValue callee, Invocation call) : Origin(call.Site, call.Frame.File)
{
    public Site Site { get; } = site;

    public LibraryValue Callee { get; } = callee;

    public Invocation Call { get; } = call;

    /// <summary>False if the same call may also go to the app's own code, or to another method, as <c>app[kind](...)</c> does.</summary>
    public override bool IsCertain => Call.Result is not CallCell cell || cell.Callees.Values.All(value =>
        value is not FunctionValue && (value is not LibraryValue other || other.Path.AsSpan().EndsWith(Site.Method) || IsSameRecipe(other)));

    private bool IsSameRecipe(LibraryValue other) => Site.Registers is not null && other.Path.EndsWith(".register", StringComparison.Ordinal);
}

/// <summary>A function that looks injected, though no flow leads it to a site. It may get <c>$inject</c>, which is harmless.</summary>
internal sealed class Likeness(Node node, BoundFile file) : Origin(node, file)
{
    public override bool IsCertain => false;
}

/// <summary>A name that a call registers.</summary>
/// <param name="Match">The call.</param>
/// <param name="Names">The name, as a string; several when a helper makes the call.</param>
/// <param name="NameNode">The argument or key that gives it.</param>
internal sealed record Registration(SiteMatch Match, Cell Names, Node? NameNode);
