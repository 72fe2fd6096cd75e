using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>
/// The calls such as <c>container.provider(...)</c> whose receiver comes from a listed package. Only their names make them look like
/// registrations, which is enough to annotate their functions, but not to blame them.
/// </summary>
internal sealed class ForeignCalls
{
    private readonly ILookup<BoundFile, Node> calls;

    public ForeignCalls(Project project) =>
        calls = project.App.Sites.Where(site => site is { Row.Receiver: Receivers.Module, Module: null })
        .Where(site => PackageOf(RootOf(site.Place.Node)) is { } package && !package.Contains("angular", StringComparison.OrdinalIgnoreCase)
            && project.Manifests.Dependencies.Exists(listed => listed.Name == package && !listed.Range.Contains(':')))
        .ToLookup(site => site.Place.File, site => site.Place.Node);

    public bool Cover(Spot spot) => calls[spot.Script!].Any(call => call.Start <= spot.Start && spot.End <= call.End);

    /// <summary>
    /// The calls whose receiver may be anything, as in <c>Excel.run(f)</c>: a global that no input defines, or a callback's parameter.
    /// What their functions ask for need not be services.
    /// </summary>
    public static HashSet<SiteCall?> Doubtful(AppModel app)
    {
        var guessed = app.Sites.Where(site => site is { Row.Receiver: Receivers.Module, Module: null }).ToList();
        var defined = guessed.Count == 0 ? [] : app.Files.SelectMany(file => file.Globals).Where(global => global.IsWritten)
            .Select(global => global.Name).Concat([Receivers.Angular, "window"]).ToHashSet();
        return
        [
            .. guessed.Where(site => app.Modules.Definitions.Count > 0 && Reference.VariableOf(RootOf(site.Place.Node)) switch
            {
                { Kind: VariableKind.Free, Name: var name } => !defined.Contains(name),
                { Kind: VariableKind.Parameter, Name: not Receivers.Angular } => site.Row.Registers is null,
                _ => false,
            }),
        ];
    }

    /// <summary><c>a</c> in <c>new a.B().c()</c>. A call of <c>require</c> is a root too.</summary>
    private static Node RootOf(Node node)
    {
        while (node switch
        {
            CallExpression { Callee.LastName: not "require" } call => call.Callee,
            NewExpression creation => creation.Callee,
            MemberExpression member => member.Object,
            _ => null,
        } is { } inner)
        {
            node = inner;
        }

        return node;
    }

    /// <summary>It looks through two variables, as in <c>var Box = require('box'), box = new Box()</c>.</summary>
    private static string? PackageOf(Node root, int variablesLeft = 2) => root is CallExpression { Arguments: [var name] }
        ? name.StringValue
        : Reference.VariableOf(root)?.FirstWrite?.Parent switch
        {
            ImportDeclarationSpecifier { Parent: ImportDeclaration import } => import.Source.Value,
            VariableDeclarator { Init: { } value } when variablesLeft > 0 => PackageOf(RootOf(value), variablesLeft - 1),
            _ => null,
        };
}
