using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// What one file shows of AngularJS without any flow. Taken right after parsing, it runs on all cores and finds the tree still in the
/// processor's cache, which leaves the flow's one thread a few places to look at instead of every call.
/// </summary>
internal sealed class FileSurvey
{
    private static readonly HashSet<string> KeysOfInterest =
    [
        Annotation.Key, KeyReads.Resolve, "requires", .. Outlets.FunctionKeys, .. Outlets.TransitionGetters,
        .. Outlets.Listeners.Select(listeners => listeners.Key),
        .. Outlets.ByService.SelectMany(all => all).Select(outlet => outlet.Member),
    ];

    private readonly SiteTable table;

    public FileSurvey(BoundFile file, SiteTable table)
    {
        this.table = table;
        File = file;
        FrameworkCopies = AngularSigns.CopiesIn(file);
        Markers = [.. MarkerFinder.In(file).Where(marker => IsOwn(marker.Node.Start))];
        Likenesses = Analysis.Likenesses.In(file).FindAll(value => value.Node is not Literal && IsOwn(value.Node.Start));
        Variables = file.Declared.FindAll(variable => variable.IsRead && IsKnown(variable.Name) && IsOwn(variable.Place));
        FreeServices = [.. file.Free.Values.Where(variable => table.IsService(variable.Name))];
        foreach (var part in file.KeyedParts)
        {
            if (part.StaticKey is not { } key)
            {
                continue;
            }

            (part.IsCallee ? CalledMethods : null)?.Add(key);
            if (KeysOfInterest.Contains(key) && IsOwn(part.Start))
            {
                NoteKey(part, key);
            }
        }

        SignatureCandidates = [.. file.Functions.Where(SignatureEvidence.MayApply).Where(function => IsOwn(function.Node.Start))];
        Calls = file.Calls.FindAll(call => MayBeSite(call.Node) && IsOwn(call.Node.Start));
    }

    public BoundFile File { get; }

    /// <summary>The functions that hold AngularJS itself. The other lists leave out what is inside them.</summary>
    public List<FunctionScope> FrameworkCopies { get; }

    public List<Marker> Markers { get; }

    public List<Placed<Node>> Likenesses { get; }

    /// <summary>The member expressions and patterns that read or write a <c>$inject</c>.</summary>
    public List<Node> ListMentions { get; } = [];

    /// <summary>The <c>b</c> of each <c>a.b()</c> and <c>new a.b()</c>, also inside AngularJS itself.</summary>
    public List<string> CalledMethods { get; } = [];

    public List<DefinitionRead> DefinitionReads { get; } = [];

    /// <summary>The members that look like a way to get a state or a route back, such as <c>$state.current</c> and <c>x.to()</c>.</summary>
    public List<MemberExpression> OutletMentions { get; } = [];

    /// <summary>The functions whose place does not rule out that they are injected.</summary>
    public List<FunctionScope> SignatureCandidates { get; }

    /// <summary>Whether it has a call such as <c>app.requires.push(name)</c>.</summary>
    public bool ChangesRequirements { get; private set; }

    /// <summary>The calls whose names might lead to a guess.</summary>
    public List<Placed<CallExpression>> Calls { get; }

    /// <summary>The declared variables that are read, and named after <c>angular</c> or a service of the table.</summary>
    public List<Variable> Variables { get; }

    public List<Variable> FreeServices { get; }

    private static bool IsCallOnRequires(Node part) =>
        part is MemberExpression { StaticKey: "requires", Parent: MemberExpression { Parent: CallExpression call } method }
        && call.Callee == method;

    private void NoteKey(Node part, string key)
    {
        ChangesRequirements |= IsCallOnRequires(part);
        (key == Annotation.Key ? ListMentions : null)?.Add(part);
        if (KeyReads.OfDefinition(part) is { } read)
        {
            DefinitionReads.Add(read);
        }

        if (part is MemberExpression member && HandedBack.LooksLikeOutlet(member))
        {
            OutletMentions.Add(member);
        }
    }

    private bool IsOwn(int offset)
    {
        foreach (var copy in FrameworkCopies)
        {
            if (copy.Node.Start <= offset && offset < copy.Node.End)
            {
                return false;
            }
        }

        return true;
    }

    private bool IsKnown(string name) => name == Receivers.Angular || table.IsService(name);

    private bool MayBeSite(CallExpression call)
    {
        if (call.Callee is not MemberExpression { StaticKey: { } method } callee)
        {
            return call.Callee is Identifier { Name: "inject" or "module" };
        }

        for (var part = callee; part is not null; part = part.Object as MemberExpression)
        {
            if (part.StaticKey is { } name && IsKnown(name))
            {
                return true;
            }
        }

        return method is "injector" or "module" or "config" or "run"
            || (call.Arguments.Count == 2 && table.LeadsToSite(Receivers.Module, method));
    }
}
