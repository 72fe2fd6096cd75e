using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// Tells whether the analysis would see none of an edit, so that it need not run again. The flow gets into a statement only from the
/// file's survey, through a variable or through a <c>return</c>. Any doubt counts as seen.
/// </summary>
internal sealed partial class UnseenEdit(StatementEdit edit, Reach reach)
{
    private readonly HashSet<Variable> carriers = [.. reach.Carriers.Where(variable => variable.Owner.File == edit.Before.File)];

    /// <summary>The names that count wherever they stand.</summary>
    [GeneratedRegex(@"angular|[iI]nject|ngwire|^(module|exports|require|arguments|it|beforeEach|\$get)$")]
    private static partial Regex TellingName { get; }

    public bool Holds(FileSurvey before, FileSurvey after) =>
        Array.TrueForAll([edit.Before, edit.After], run => HasOnlyCommentsBetween(run) && run.Statements.All(IsUnseen))
        && KeepsNeighbours()
        && before.File.Functions.Select(IsHelper).SequenceEqual(after.File.Functions.Select(IsHelper))
        && FactsOf(before, edit.Before).Select(fact => fact with { Offset = fact.Offset is { } at ? edit.Move(at) : null })
            .SequenceEqual(FactsOf(after, edit.After));

    private static bool IsHelper(FunctionScope function) => function.Size < FlowLimits.HelperSize;

    /// <summary>TypeScript leaves no node for a type's declaration.</summary>
    private static bool HasOnlyCommentsBetween(StatementRun run)
    {
        var rest = run.File.Source.Text[run.Room.Start..run.Room.End].ToCharArray();
        foreach (var range in run.Statements.Select(statement => statement.Range).Concat(run.File.Tree.Comments))
        {
            if (range.Start >= run.Room.Start && range.End <= run.Room.End)
            {
                rest.AsSpan(range.Start - run.Room.Start, range.Length).Fill(' ');
            }
        }

        return rest.AsSpan().IsWhiteSpace();
    }

    /// <summary>All that the analysis takes from the survey. What lies in the run equals nothing in the other version.</summary>
    private static IEnumerable<Fact> FactsOf(FileSurvey survey, StatementRun run)
    {
        IEnumerable<Node>[] lists =
        [
            survey.FrameworkCopies.Select(copy => copy.Node), survey.Likenesses.Select(likeness => likeness.Node), survey.ListMentions,
            survey.DefinitionReads.Select(read => read.Read), survey.OutletMentions, survey.SignatureCandidates.Select(found => found.Node),
            survey.Calls.Select(call => call.Node), survey.File.LoaderCalls.Select(call => call.Node),
            survey.FreeServices.SelectMany(service => service.Reads).Select(read => read.Node),
        ];
        return
        [
            .. lists.SelectMany((nodes, list) => nodes.Select(node => At(node, list))),
            .. survey.Markers.Select(marker => At(marker.Node, (marker.Style, marker.IsComment, marker.Suppresses))),
            .. survey.Variables.Select(variable => new Fact(Offset: null, variable.Name)),
            new Fact(Offset: null, (survey.ChangesRequirements, AngularSigns.AreIn(survey), AngularSigns.AreUnmistakableIn(survey))),
        ];

        Fact At(Node node, object what) => new(node.Start, node.Start >= run.Room.Start && node.Start < run.Room.End ? run : what);
    }

    /// <summary>Some forms are known by being a block's only statement, or by the <c>$inject</c> that follows them.</summary>
    private bool KeepsNeighbours()
    {
        var emptyRuns = Array.FindAll([edit.Before, edit.After], run => run.First == run.End);
        return emptyRuns is not [{ Siblings: [ReturnStatement] } or { Siblings.Count: 1, Block.Parent: IfStatement }
            or { Next: ExpressionStatement { Expression: AssignmentExpression { Left.StaticKey: Annotation.Key } } }];
    }

    private bool IsUnseen(Statement statement)
    {
        var pending = new Stack<Node>([statement]);
        while (pending.TryPop(out var node))
        {
            if (!IsPlain(node) || (node.UserData is Reference mention && !IsUnseen(mention)) || IsTelling(node))
            {
                return false;
            }

            foreach (var child in node.ChildNodes)
            {
                pending.Push(child);
            }
        }

        return true;
    }

    /// <summary>Code that declares, returns and copies nothing.</summary>
    private static bool IsPlain(Node node) => node.Range.Length > 0 && node switch
    {
        ExpressionStatement statement => statement.Expression is not StringLiteral,
        AssignmentExpression assignment => assignment.Left is MemberExpression { StaticKey: not null },
        _ => node is NestedBlockStatement or IfStatement or WhileStatement or ThrowStatement or DebuggerStatement
            or Identifier or ThisExpression or Literal or TemplateLiteral or MemberExpression or CallExpression or NewExpression
            or BinaryExpression or UnaryExpression or ConditionalExpression or ChainExpression or ArrayExpression or ObjectExpression
            or ObjectProperty,
    } || node is TemplateElement;

    private bool IsTelling(Node node) =>
        ((node.LastName ?? node.StaticKey) is { } name && (TellingName.IsMatch(name) || CompilerHelpers.Words.Contains(name)))
        || (node is MemberExpression { IsCallee: true, StaticKey: { } method } && reach.SoughtMethods.Contains(method));

    private bool IsUnseen(Reference mention)
    {
        var variable = mention.Variable;
        if (variable.IsGlobal && reach.WatchedGlobals.Contains(variable.Name))
        {
            return false;
        }

        return variable.Kind == VariableKind.Free || (AnalysedAs(variable) is { } known && !carriers.Contains(known)
            && variable.Owner.CopiesInto is null && !variable.Writes.Any(DefinesFunction)
            && (variable.Kind != VariableKind.This || (mention.Parent is not CallExpression && IsReadOutsideRun(variable))));
    }

    /// <summary>How a function's name is used tells whether it may be injected.</summary>
    private static bool DefinesFunction(Reference write) =>
        write.Parent!.OwnName == write.Node || write.Parent is VariableDeclarator { Init.IsFunctionOrClass: true };

    /// <summary>Whether a function reads <c>this</c> at all decides how it is called.</summary>
    private bool IsReadOutsideRun(Variable self)
    {
        var room = (self.Owner.File == edit.Before.File ? edit.Before : edit.After).Room;
        return self.Reads.Any(read => read.Node.Start < room.Start || read.Node.Start >= room.End);
    }

    /// <summary>The old version's variable. Both versions declare the same, in the same order.</summary>
    private Variable? AnalysedAs(Variable variable)
    {
        var (before, file) = (edit.Before.File, variable.Owner.File);
        return file == before ? variable
            : variable.Kind != VariableKind.This ? before.Declared.ElementAtOrDefault(file.Declared.IndexOf(variable))
            : variable == variable.Owner.This ? before.Functions.ElementAtOrDefault(file.Functions.IndexOf(variable.Owner))?.This
            : null;
    }

    private sealed record Fact(int? Offset, object What);
}
