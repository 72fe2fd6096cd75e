using Acornima.Ast;
using Ngwire.Annotate;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Register;

/// <summary>Puts registrations where they run after both their value and their module exist, in the file's own layout.</summary>
internal sealed class StatementPlacer(FileEdits edits)
{
    private readonly HashSet<Node> named = [];
    private readonly List<(Node Anchor, string Code)> statements = [];

    private BoundFile File => edits.File;

    private SourceText Source => edits.Source;

    public void Add(Subject subject, string module, string code)
    {
        if (subject.IsAnonymous && named.Add(subject.Statement))
        {
            NameDefaultExport(subject);
        }

        code = code.Trim();
        statements.Add((AnchorOf(subject, module), (code is ['(' or '[' or '`', ..] ? ";" : "") + code + (code.EndsWith(';') ? "" : ";")));
    }

    /// <param name="removed">A statement that goes.</param>
    public void Finish(Node? removed)
    {
        foreach (var (anchor, code) in statements.Where(statement => statement.Anchor != removed))
        {
            var (newLine, indent) = (Source.NewLineAt(anchor.End), Source.IndentAt(anchor.Start));
            if (anchor is ReturnStatement)
            {
                edits.Insert(anchor.Start, code + newLine + indent);
            }
            else
            {
                edits.Insert(AfterTrailingComments(anchor), newLine + indent + code);
            }
        }

        if (removed is not null)
        {
            Replace(removed, [.. statements.Where(statement => statement.Anchor == removed).Select(statement => statement.Code)]);
        }
    }

    private Node AnchorOf(Subject subject, string module)
    {
        var siblings = subject.Statement.Parent!.ChildNodes.ToList();
        var definition = File.Calls.Find(call => call.Node is { Callee.LastName: "module", Arguments: [var name, _, ..] } && name.StringValue == module).Node;
        var anchor = definition is null ? null : siblings.Find(sibling => sibling.Start >= subject.Statement.End && sibling.Start <= definition.Start && sibling.End >= definition.End);
        anchor ??= subject.Statement;

        // A declared function may stand below its block's `return`, where no statement runs.
        return siblings.Find(sibling => sibling is ReturnStatement && sibling.Start <= anchor.Start) ?? anchor;
    }

    private int AfterTrailingComments(Node statement)
    {
        var end = statement.End;
        foreach (var comment in File.Tree.Comments.SkipWhile(comment => comment.Start < statement.End))
        {
            // A block comment with code behind it on its line belongs to that code.
            if (Source.Text.AsSpan(end..comment.Start).ContainsAnyExcept(" \t;") || Source.Text.AsSpan(comment.End).TrimStart(" \t") is [not ('\r' or '\n' or '/'), ..])
            {
                break;
            }

            end = comment.End;
        }

        return end;
    }

    /// <summary>The comments inside the statement stay.</summary>
    private void Replace(Node statement, List<string> code)
    {
        var comments = File.Tree.Comments.Where(comment => comment.Start >= statement.Start && comment.End <= statement.End)
            .Select(comment => Source.Text[comment.Start..comment.End]).ToList();
        var lineBreak = Source.NewLineAt(statement.End) + Source.IndentAt(statement.Start);
        var before = Source.Text.AsSpan(0, statement.Start).TrimEnd();
        var after = Source.Text.AsSpan(statement.End);

        // Its semicolon may have been all that kept its neighbours apart.
        if (code.Count == 0 && before is not ([] or [.., ';']) && after.TrimStart() is ['(' or '[' or '`' or '+' or '-' or '/', ..])
        {
            code.Add(";");
        }

        var text = string.Join(lineBreak, comments.Concat(code)) + (comments.Count > 0 && code.Count == 0 ? lineBreak : "");
        var lineStart = Source.LineStartAt(statement.Start);
        var restOfLine = after.IndexOf('\n') + 1;
        var takesLine = text == "" && restOfLine > 0 && after[..restOfLine].IsWhiteSpace() && Source.Text.AsSpan(lineStart..statement.Start).IsWhiteSpace();
        edits.Replace(takesLine ? lineStart : statement.Start, statement.End + (takesLine ? restOfLine : 0), text);
    }

    private void NameDefaultExport(Subject subject)
    {
        var export = subject.Statement;
        if (subject.Value is FunctionDeclaration or ClassDeclaration)
        {
            var keyword = subject.Value is IClass ? "class" : ((IFunction)subject.Value).Generator ? "*" : "function";
            var from = subject.Value is IClass { Decorators: [.., var last] } ? last.End : subject.Value.Start;
            edits.Insert(Source.Text.IndexOf(keyword, from, StringComparison.Ordinal) + keyword.Length, " " + subject.Path);
        }
        else
        {
            edits.Replace(export.Start, Source.Text.IndexOf("default", export.Start, StringComparison.Ordinal) + "default".Length, $"const {subject.Path} =");
            statements.Add((export, $"export default {subject.Path};"));
        }
    }
}
