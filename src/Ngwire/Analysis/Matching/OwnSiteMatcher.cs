using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// Finds the calls that one of the user's sites describes. Built-in rows give the receiver a library value; this must not, because the
/// receiver may also be a module or the project's own object, and all that is known about it has to stay true.
/// </summary>
internal sealed class OwnSiteMatcher(AnalysisRun run, InjectionSite site)
{
    private readonly HashSet<Node> matched = [];

    private string Root => site.Names[0];

    /// <summary>What the service and the variables of the first name hold.</summary>
    private Cell Named => field ??= run.Files.SelectMany(file => file.Declared.Concat(file.Free.Values))
        .Where(variable => variable.Name == Root)
        .Aggregate(new Cell(run.Flow).Include(run.Services.Named(Root)), (all, variable) => all.Include(run.Flow.Of(variable)))
        .Demand();

    public void Run()
    {
        foreach (var (call, scope) in run.Files.SelectMany(file => file.Calls))
        {
            if (call.Arguments.Count > 0 && ReceiverOf(call) is { } receiver)
            {
                // In `registry.page(a).page(b)`, the second receiver is taken to be the first.
                while (site.Names.Length == 2 && !HasRootName(receiver) && receiver is CallExpression { Callee: MemberExpression link })
                {
                    WhenNamed(receiver, scope, () => Match(call, scope));
                    receiver = link.Object;
                }

                WhenNamed(receiver, scope, () => Match(call, scope));
            }
        }
    }

    /// <summary>What stands in the first name's place, if the other names fit.</summary>
    private Node? ReceiverOf(CallExpression call)
    {
        Node? node = call.Callee.WithoutSequence;
        for (var i = site.Names.Length - 1; i > 0; i--)
        {
            node = node is MemberExpression member && member.StaticKey == site.Names[i] ? member.Object.WithoutSequence : null;
        }

        return site.Names.Length > 1 || node is Identifier || HasRootName(node!) ? node : null;
    }

    private bool HasRootName(Node node) => node switch
    {
        // registry, _registry_, this.registry
        { LastName: { } name } when Signature.ServiceName(name) == Root => true,

        // import { registry as other }, and `_registry.default` as compilers write an import
        Identifier => Reference.VariableOf(node)?.Writes
            .Any(write => write.Parent is ImportSpecifier { Imported: Identifier name } && name.Name == Root) == true,
        MemberExpression { StaticKey: "default", Object: Identifier { Name: var name } } =>
            name.Trim('_').TrimEnd('1', '2').TrimEnd('_') == Root,
        _ => false,
    };

    private void WhenNamed(Node receiver, FunctionScope scope, Action match)
    {
        if (HasRootName(receiver))
        {
            match();
            return;
        }

        var (held, named) = (run.Flow.At(receiver, scope).Demand(), Named);
        held.Each(value => MatchIfIn(named, value));
        named.Each(value => MatchIfIn(held, value));

        void MatchIfIn(Cell other, Value value)
        {
            // One inert object stands for many things.
            if (value is ObjectValue and not InertObject && other.Values.Contains(value))
            {
                match();
            }
        }
    }

    private void Match(CallExpression call, FunctionScope scope)
    {
        if (!matched.Add(call))
        {
            return;
        }

        var cell = (CallCell)run.Flow.At(call, scope);
        var callee = run.Matcher.Library(site.Row.Path);
        cell.Callees.Demand().Add(callee);
        var match = new SiteMatch(site.Row, callee, cell.Invocation);
        foreach (var (position, shape, _) in site.Row.Arguments)
        {
            if (cell.Invocation.Argument(position) is { } argument)
            {
                run.Shapes.Apply(shape, argument, match, names: null);
            }
        }
    }
}
