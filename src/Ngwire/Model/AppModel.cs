using Acornima.Ast;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Model;

/// <summary>All that is known about a project's wiring. It is finished before any job reads it, and asking changes nothing.</summary>
internal sealed record AppModel
{
    /// <summary>In the order of their paths.</summary>
    public required IReadOnlyList<BoundFile> Files { get; init; }

    /// <summary>The files that each file imports, in the order in which it does.</summary>
    public required ILookup<BoundFile, BoundFile> Imports { get; init; }

    /// <summary>The injected functions, less those that an <c>ngNoInject</c> covers.</summary>
    public required IReadOnlyList<Injectable> Injectables { get; init; }

    /// <summary>Each injectable at each of its sites; or, if it has none, under each marker, rule or likeness.</summary>
    public required IReadOnlyList<Consumer> Consumers { get; init; }

    public required IReadOnlyList<SiteCall> Sites { get; init; }

    public required ModuleList Modules { get; init; }

    /// <summary>In the order of their places.</summary>
    public required IReadOnlyList<Registration> Registrations { get; init; }

    /// <summary>The suffixes of services that are registered under names that the flow cannot tell; empty for plain services.</summary>
    public required IReadOnlySet<string> UnnamedSuffixes { get; init; }

    /// <summary>The services and controllers that code names in a string, outside annotations.</summary>
    public required IReadOnlyList<NameReference> References { get; init; }

    /// <summary>The options of components, directives, routes, states and dialogs. Empty unless the caller asked for them.</summary>
    public IReadOnlyList<View> Views { get; init; } = [];

    /// <summary>Every place where the flow lost a value that it was following.</summary>
    public required IReadOnlyList<Gap> Gaps { get; init; }

    /// <summary>The gaps through which a site may get a function that the model does not list.</summary>
    public required IReadOnlyList<SiteGap> SiteGaps { get; init; }

    /// <summary>Whether it is one file that may be any part of an app, so that its imports are expected to lead nowhere.</summary>
    public required bool IsLoneFile { get; init; }

    /// <summary>Whether the flow stopped before it was at rest, so that even sites may be missing.</summary>
    public required bool WasCutShort { get; init; }

    /// <summary>False if the flow ran out of budget, so that it may have both missed values and mixed them up.</summary>
    public required bool IsComplete { get; init; }

    public required IReadOnlyList<Macro> Macros { get; init; }

    /// <summary>The functions whose first parameter is a marker.</summary>
    public required IReadOnlyList<FunctionScope> MarkerParameters { get; init; }

    /// <summary>What became of each value that the caller asked to have registered, by its node.</summary>
    public required IReadOnlyDictionary<Node, AssumedValue> Assumed { get; init; }

    /// <summary>The uses of the functions that the caller asked to have traced, whether they are injected or not.</summary>
    public ILookup<Node, Use> TracedUses { get; init; } = Array.Empty<Use>().ToLookup(use => use.Place.Node);

    /// <summary>What matchers have to say about the files.</summary>
    public required IReadOnlyList<Diagnostic> Diagnostics { get; init; }

    /// <summary>The compiler's checks for each TypeScript file that may get an annotation.</summary>
    public required IReadOnlyDictionary<BoundFile, Strictness> Strictness { get; init; }

    /// <summary>The faults of the <c>tsconfig.json</c> and <c>package.json</c> files that were needed.</summary>
    public required IReadOnlyList<Diagnostic> ConfigWarnings { get; init; }

    public IEnumerable<Mention> Named(ReferenceKind kind) =>
        References.Where(reference => reference.Kind == kind).Select(reference => reference.Mention);

    /// <summary>Whether one file imports another, directly or not.</summary>
    public bool Loads(BoundFile importer, BoundFile imported)
    {
        var seen = new HashSet<BoundFile>();
        var pending = new Stack<BoundFile>([importer]);
        while (pending.TryPop(out var file))
        {
            foreach (var next in Imports[file].Where(seen.Add))
            {
                pending.Push(next);
            }
        }

        return seen.Contains(imported);
    }
}
