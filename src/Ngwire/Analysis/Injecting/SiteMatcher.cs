using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Applies the table's rows to the calls that library values reach.</summary>
internal sealed class SiteMatcher(AnalysisRun run, SiteTable table, Regex? modulePattern)
{
    private readonly Dictionary<string, LibraryValue> libraries = [];
    private readonly Dictionary<string, LibraryValue> modules = [];
    private readonly HashSet<(string Path, Invocation Call)> seen = [];
    private readonly HashSet<Node> moduleChains = [];

    public ValueFlow Flow => run.Flow;

    public SiteTable Table { get; } = table;

    public List<SiteMatch> Matches { get; } = [];

    public LibraryValue Library(string path) =>
        libraries.TryGetValue(path, out var known) ? known : libraries[path] = new LibraryValue(this, path);

    public bool MatchesModulePattern(Node receiver, BoundFile file) =>
        !IsLongChain(receiver) && modulePattern!.IsMatch(file.TextOf(receiver));

    public void Match(LibraryValue callee, Invocation call)
    {
        if (callee.Owner?.Path == Receivers.Module && !PassesModulePattern(call))
        {
            return;
        }

        if (IsAccidental(call))
        {
            call.LetGo(GapLog.Reached(FlowLimits.LibraryCallees, call.Place));
            return;
        }

        if (callee.Owner is { } owner && SiteTable.Chains(owner.Path))
        {
            call.Result.Add(owner);
        }

        if (!seen.Add((callee.Path, call)))
        {
            return;
        }

        foreach (var site in Table.At(callee.Path).Where(site => !site.IsProperty))
        {
            var match = new SiteMatch(site, callee, call);
            Matches.Add(match);
            ApplyArguments(match);
            if (site.Returns is { } returned)
            {
                call.Result.Add(returned == Receivers.Module ? ModuleOf(call) : Library(returned));
            }
        }

        if (callee.Path == "$injector.get" && call.Argument(0) is { } names)
        {
            Members.EachKey(names.Demand(), otherwise: null, name => call.Result.Include(run.Services.Named(name, call.Place)));
        }
    }

    /// <summary>For a setting such as <c>$uibModalProvider.options</c>, the first mention stands in for a call.</summary>
    public void MatchProperty(LibraryValue member, PropertyCell property)
    {
        foreach (var site in Table.At(member.Path).Where(site => site.IsProperty))
        {
            if (property.Owner.Holders.OfType<ExpressionCell>().FirstOrDefault() is { } mention)
            {
                ApplyArguments(new SiteMatch(site, member, new Invocation(mention.Node, mention.Frame, [property], new Cell(Flow))));
            }
        }
    }

    /// <summary>Matching the text of each link of a chain would take quadratic time. A chain that matches is known by its start.</summary>
    private static bool IsLongChain(Node receiver) => receiver is CallExpression { Callee: MemberExpression { Object: CallExpression } };

    /// <summary>Only <c>app[kind](...)</c> can mean many methods. In any other call, they have been mixed up by generic code.</summary>
    private static bool IsAccidental(Invocation call) =>
        call.Site is CallExpression { Callee: not MemberExpression { Computed: true } } && call.Frame.At(call.Site) is CallCell cell
        && cell.Callees.Count > FlowLimits.LibraryCallees.Value
        && cell.Callees.Values.OfType<LibraryValue>().DistinctBy(value => value.Path).Count() > FlowLimits.LibraryCallees.Value;

    private void ApplyArguments(SiteMatch match)
    {
        var call = match.Call;
        Cell? names = null;
        if (match.Site.Registers is not null && call.Argument(1) is not null)
        {
            names = call.Argument(0)!.Demand();
            run.Names.Add(new NameMatch(match, names));
        }

        foreach (var argument in match.Site.Arguments)
        {
            // With a name in front, the first argument is no map of names.
            if (argument.Shape is EachValueShape { KeysAreNames: true } && call.Arguments.Count > 1)
            {
                continue;
            }

            var cells = argument.AndLater
                ? call.Arguments.Skip(argument.Position).Append(call.Rest)
                : [call.Argument(argument.Position)];
            foreach (var cell in cells.OfType<Cell>())
            {
                run.Shapes.Apply(argument.Shape, cell, match, names);
            }
        }
    }

    private LibraryValue ModuleOf(Invocation call)
    {
        moduleChains.Add(call.Site);
        var names = call.Argument(0);
        if ((names as ExpressionCell)?.Node.StringValue is not { } name)
        {
            return new LibraryValue(this, Receivers.Module) { ModuleNames = names };
        }

        return modules.TryGetValue(name, out var known)
            ? known
            : modules[name] = new LibraryValue(this, Receivers.Module) { ModuleNames = names };
    }

    private bool PassesModulePattern(Invocation call)
    {
        if (modulePattern is null)
        {
            return true;
        }

        var passes = call.Site is CallExpression { Callee: MemberExpression { Object: var receiver } }
            && (moduleChains.Contains(receiver) || MatchesModulePattern(receiver, call.Frame.File));
        if (passes)
        {
            moduleChains.Add(call.Site);
        }

        return passes;
    }
}
