using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;
using static Ngwire.JavaScript.StatementLists;

namespace Ngwire.Annotate;

/// <summary>Inserts statements and class members so that they follow the file's layout and cannot change how it parses.</summary>
internal sealed class StatementWriter(FileEdits edits)
{
    private readonly HashSet<Node> terminated = [];
    private readonly Trivia trivia = new(edits.File.Tree);

    private SourceText Source => edits.Source;

    private string Text => edits.Source.Text;

    /// <summary>Right after a statement, on a line of its own.</summary>
    public void After(Node statement, string code) =>
        edits.Insert(statement.End, Source.NewLineAt(statement.End) + Source.IndentAt(statement.End - 1) + code);

    /// <summary>A declared function exists from the start of its block, so that is where its annotation must be. False if there is no block.</summary>
    public bool Hoisted(FunctionDeclaration function, string code)
    {
        Node statement = function;
        while (statement.Parent is ExportDeclaration or LabeledStatement)
        {
            statement = statement.Parent!;
        }

        var indent = Source.IndentAt(function.End - 1);
        switch (statement.Parent)
        {
            case SwitchCase own:
                // The function belongs to the whole switch, and each case is a way in.
                var reads = Reference.VariableOf(function.Id)!.Reads;
                foreach (var entry in ((SwitchStatement)own.Parent!).Cases.Where(entry => entry == own
                    || (entry.Consequent.Count > 0 && reads.Any(read => read.Node.Start >= entry.Start && read.Node.End <= entry.End))))
                {
                    Before(entry.Consequent[0], indent, code);
                }

                return true;
            case BlockStatement or Program:
                var statements = SiblingsOf(statement);
                var first = statements[FirstAfterPreamble(statements, function)];
                Before(first, indent, code, aboveAnyComment: DefinesFunction(first) && !IsCompiledConstructor(function));
                return true;
            default:
                return false;
        }
    }

    /// <summary>Above a statement of a list, and above the comments that belong to it.</summary>
    public void Above(Node statement, string code) => Before(statement, Source.IndentAt(statement.Start), code, aboveAnyComment: true);

    /// <summary>A function declaration's overloads are empty statements or exports in the tree. Any other statement stands for itself.</summary>
    public static Node FirstOverloadOf(Node statement)
    {
        var isFunction = statement is FunctionDeclaration or ExportNamedDeclaration { Declaration: FunctionDeclaration };
        while (isFunction && PreviousOf(statement) is (EmptyStatement { Range.Length: > 1 } or ExportNamedDeclaration { Declaration: null }) and var overload)
        {
            statement = overload;
        }

        return statement;
    }

    /// <summary>As the first member of a class.</summary>
    public void InClass(IClass type, string code)
    {
        // The first member may be one that TypeScript drops, so the text tells where it is.
        var open = type.Body.Start + 1;
        var first = trivia.NextToken(open);
        var isOnOneLine = !Text.AsSpan(open..first).ContainsAny('\r', '\n');
        var indent = Source.IndentAt(first) + (first == type.Body.End - 1 ? IndentUnitOf(Text) : "");
        edits.Insert(isOnOneLine ? open : EndOfLineComment(open), isOnOneLine ? " " + code : Source.NewLineAt(open) + indent + code);
    }

    /// <summary>The offset after the first mention of a keyword, outside comments.</summary>
    public int EndOfKeyword(int offset, string keyword)
    {
        while (!Text.AsSpan(offset = trivia.NextToken(offset)).StartsWith(keyword) && offset < Text.Length)
        {
            offset++;
        }

        return Math.Min(offset + keyword.Length, Text.Length);
    }

    /// <summary>Ends a statement that relied on a line break, where new code at its end would join it to the next line.</summary>
    public void KeepApart(Node changed)
    {
        var statement = changed;
        while (statement is not (Statement or PropertyDefinition) && statement.Parent?.End == changed.End)
        {
            statement = statement.Parent!;
        }

        if (statement is Statement or PropertyDefinition && Text.AsSpan(trivia.NextToken(changed.End)) is ['(' or '[' or '`' or '+' or '-' or '/' or '*', ..]
            && terminated.Add(statement))
        {
            edits.Insert(changed.End, ";");
        }
    }

    /// <summary>In what a compiler makes of a class, the line goes below the comment, byte for byte as ng-annotate has it.</summary>
    private static bool IsCompiledConstructor(FunctionDeclaration function) =>
        function is { Id.Name: [>= 'A' and <= 'Z', ..] name, Parent: FunctionBody { Parent: FunctionExpression wrapper } }
        && wrapper.ImmediateCall() is not null && FunctionScope.Of(wrapper).Returned is [Identifier returned] && returned.Name == name;

    private static bool DefinesFunction(Node? node) => node switch
    {
        ExportNamedDeclaration export => DefinesFunction(export.Declaration),
        ExportDefaultDeclaration export => DefinesFunction(export.Declaration),
        VariableDeclaration variables => DefinesFunction(variables.Declarations[0].Init),
        ExpressionStatement { Expression: AssignmentExpression assignment } => DefinesFunction(assignment.Right),
        _ => node is IFunction or IClass or EmptyStatement { Range.Length: > 1 },
    };

    private static bool IsImport(Node? node) => node switch
    {
        VariableDeclaration variables => variables.Declarations.All(variable => IsImport(variable.Init)),
        ExpressionStatement statement => IsImport(statement.Expression),
        MemberExpression member => IsImport(member.Object),
        _ => node is ImportDeclaration or CallExpression { Callee: Identifier { Name: "require" }, Arguments: [StringLiteral] },
    };

    /// <summary>Directives and imports stay first. So does compiled inheritance, because it copies the parent's <c>$inject</c>.</summary>
    public static int FirstAfterPreamble(in NodeList<Statement> statements, FunctionDeclaration function)
    {
        var first = 0;
        while (statements[first] is ExpressionStatement { Expression: StringLiteral } || IsImport(statements[first]))
        {
            first++;
        }

        // TypeScript's imports of types leave no statement, or an empty one.
        for (var i = first; i < statements.Count - 1 && statements[i] is EmptyStatement or ImportDeclaration; i++)
        {
            first = statements[i] is ImportDeclaration ? i + 1 : first;
        }

        for (var i = first; i < statements.Count - 1 && i < first + 8; i++)
        {
            if (statements[i] is ExpressionStatement { Expression: CallExpression call } && IsInheritance(call, function))
            {
                return i + 1;
            }
        }

        return first;
    }

    private static bool IsInheritance(CallExpression call, FunctionDeclaration function) => call.Callee.WithoutSequence.LastName switch
    {
        "__extends" => call.Arguments.Count == 0 || call.Arguments[0].LastName == function.Id?.Name,
        "extend" or "extend1" => call.Arguments is [Identifier child, _] && child.Name == function.Id?.Name,
        _ => false,
    };

    /// <summary>On the line above the statement. By default that is below its plain comments, as ng-annotate has it.</summary>
    private void Before(Node statement, string indent, string code, bool aboveAnyComment = false)
    {
        var floor = PreviousOf(statement)?.End ?? statement.Parent switch
        {
            Program => 0,
            SwitchCase entry => entry.Test?.End ?? entry.Start,
            var block => block!.Start + 1,
        };
        var start = statement is ExportDeclaration { ChildNodes: var parts } && parts.FirstOrDefault() is IClass { Decorators: [var decorator, ..] }
            ? Math.Min(statement.Start, decorator.Start) : statement.Start;
        start = trivia.AboveCommentsOf(statement, start, floor, aboveAnyComment, DefinesFunction(statement));
        var lineStart = Source.LineStartAt(start);
        var newLine = Source.NewLineAt(start);
        if (lineStart > floor && !trivia.IsInsideComment(lineStart))
        {
            edits.Insert(Text.AsSpan(0, lineStart).EndsWith("\r\n") ? lineStart - 2 : lineStart - 1, newLine + indent + code);
        }
        else if (lineStart == 0 && floor == 0)
        {
            edits.Insert(0, code + newLine);
        }
        else
        {
            edits.Insert(start, code + " ");
        }
    }

    /// <summary>The white space of the file's first indented line of code.</summary>
    public static string IndentUnitOf(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.IndexOfAnyExcept(' ', '\t') is > 0 and var width && line[width] != '*')
            {
                return line[..width].ToString();
            }
        }

        return "  ";
    }

    private int EndOfLineComment(int offset) =>
        Text.AsSpan(offset).TrimStart(" \t").StartsWith("//") ? offset + Text.AsSpan(offset).IndexOfAny('\r', '\n') : offset;
}
