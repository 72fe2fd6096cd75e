using Ngwire.CoffeeScript;
using Ngwire.Text;

namespace Ngwire.Classify;

/// <summary>Puts each registration where its class is in scope and its module exists.</summary>
internal sealed class RegistrationWriter(SourceText source, BlockNode root, List<Registration> registrations, Findings findings)
{
    private const string Parameter = "ngClass";

    public List<Edit> Write()
    {
        // A subclass shares the returns of its parent.
        List<Edit> edits = [.. registrations.SelectMany(registration => registration.ClassEdits()).Distinct()];
        var placed = Place();

        // The usual file: there is nothing to sort into places.
        if (placed is [_, ..] && placed.TrueForAll(item => CanWaitForEnd(item.Statement)))
        {
            edits.Add(AtEnd(registrations));
            return edits;
        }

        var apps = placed.Where(item => item.Registration.IsApp).ToLookup(item => item.Registration.Class.App, item => item.Statement);
        var neededEarly = placed.Where(item => !item.Registration.IsApp && !CanWaitForEnd(item.Statement))
            .Select(item => item.Registration.Class.App).ToHashSet();

        // Inner classes come first, because their text ends first where two end at one offset.
        foreach (var (registration, _) in placed.Where(item => item.Statement is null).Reverse())
        {
            RequireEvenIndentAfter(registration.Class.Node);
            edits.AddRange(InPlace(registration));
        }

        var groups = placed.Where(item => item.Statement is not null)
            .GroupBy(item => AnchorOf(item.Registration, item.Statement!), item => item.Registration);
        edits.AddRange(groups.OrderByDescending(group => group.Key.Depth)
            .Select(group => group.Key == root ? AtEnd([.. group]) : After(group.Key, [.. group])));
        return edits;

        CoffeeNode AnchorOf(Registration registration, CoffeeNode statement)
        {
            var app = registration.Class.App;
            if (CanWaitForEnd(statement) && !(registration.IsApp && neededEarly.Contains(app) && OwnsItsLines(statement)))
            {
                return root;
            }

            return apps[app].LastOrDefault(other => other?.Parent == statement.Parent && other!.Start > statement.Start) ?? statement;
        }
    }

    /// <summary>Gives a class no statement if it ends a class that is registered in place: lines after it would fall outside that one.</summary>
    private List<(Registration Registration, CoffeeNode? Statement)> Place()
    {
        var placed = registrations.ConvertAll(registration => (Registration: registration, Statement: StatementOf(registration.Class)));
        if (placed.TrueForAll(item => item.Statement is not null))
        {
            return placed;
        }

        var inPlace = placed.Where(item => item.Statement is null).Select(item => item.Registration.Class.Node).ToLookup(node => node.End);
        return placed.ConvertAll(item =>
            item.Statement is { } statement && inPlace[statement.End].Any(outer => outer.Start < statement.Start) ? (item.Registration, null) : item);
    }

    private bool CanWaitForEnd(CoffeeNode? statement) => statement?.Parent == root && Syntax.LastStatementOf(root) is not ReturnNode;

    /// <summary>The statement that only declares, assigns or exports the class, if lines can be added after it.</summary>
    private CoffeeNode? StatementOf(FoundClass found)
    {
        CoffeeNode statement = found.Node;
        while (statement.Parent is AssignNode { Operator: "=", OperatorToken: null } or ExportDeclarationNode)
        {
            statement = statement.Parent;
        }

        return found.Variable is not null && statement.Parent is BlockNode && (CanWaitForEnd(statement) || OwnsItsLines(statement))
            ? statement
            : null;
    }

    private bool OwnsItsLines(CoffeeNode statement) =>
        source.Text.AsSpan(source.LineStartAt(statement.Start)..statement.Start).IsWhiteSpace()
        && source.Text.AsSpan(statement.End..LineEndAt(statement.End)).Trim() is var rest and ([] or [';'] or ['#', ..])
        && !rest.StartsWith("###");

    // A line may leave a class and stop between two levels of indentation. After added code, it would open a block instead.
    private void RequireEvenIndentAfter(CoffeeNode node)
    {
        if (node.Tree.Nodes.Skip(node.Id + node.DescendantCount + 1).FirstOrDefault(next => next is not CommentNode) is { Parent: BlockNode } next
            && next.Start > node.End && source.IndentAt(next.Start).Length > source.IndentAt(node.Start).Length
            && source.Text.AsSpan(source.LineStartAt(next.Start)..next.Start).IsWhiteSpace())
        {
            findings.UnevenIndent(next);
        }
    }

    private int LineEndAt(int offset) => source.Text.AsSpan(offset).IndexOfAny('\r', '\n') is var found and >= 0 ? offset + found : source.Text.Length;

    private Edit AtEnd(List<Registration> group)
    {
        var indent = source.IndentAt(root.Expressions.First(statement => statement is not CommentNode).Start);
        return Lines(source.Text.Length, indent, ChainsOf(group));
    }

    private Edit After(CoffeeNode statement, List<Registration> group)
    {
        RequireEvenIndentAfter(statement);
        var lines = ChainsOf(group);
        if (IsResult(statement))
        {
            lines.AddRange(["", group.Find(registration => Syntax.Contains(statement, registration.Class.Node))!.Class.Variable!.Text]);
        }

        return Lines(LineEndAt(statement.End), source.IndentAt(statement.Start), lines);
    }

    private Edit Lines(int offset, string indent, List<string> lines)
    {
        var newLine = source.NewLineAt(offset);
        return Edit.Insert(offset, string.Concat(lines.ConvertAll(line => line == "" ? newLine : newLine + indent + line)));
    }

    /// <summary>A chain for each module, after a blank line, with the App at its start.</summary>
    private static List<string> ChainsOf(List<Registration> group)
    {
        List<string> lines = [];
        foreach (var module in group.GroupBy(registration => registration.Class.App))
        {
            List<string> apps = [], links = [];
            foreach (var registration in module)
            {
                (registration.IsApp ? apps : links).Add(registration.Call(registration.Class.Variable!.Text));
            }

            lines.Add("");
            lines.AddRange(apps is [] ? [module.First().Module] : apps);
            lines.AddRange(links);
        }

        return lines;
    }

    // A class inside an expression passes through a function that registers it and hands it back.
    private static Edit[] InPlace(Registration registration)
    {
        var call = (registration.IsApp ? "" : registration.Module) + registration.Call(Parameter);
        var node = registration.Class.Node;
        return [Edit.Insert(node.Start, $"((({Parameter}) => {call}; {Parameter})("), Edit.Insert(node.End, "))")];
    }

    /// <summary>Whether anything receives the statement's value.</summary>
    private static bool IsResult(CoffeeNode statement)
    {
        while (statement.Parent is BlockNode block)
        {
            if (Syntax.LastStatementOf(block) != statement || block.Parent is null or ClassNode)
            {
                return false;
            }

            if (block.Parent is CodeNode or ParensNode)
            {
                return true;
            }

            statement = block.Parent is SwitchWhenNode ? block.Parent.Parent! : block.Parent;
        }

        return true;
    }
}
