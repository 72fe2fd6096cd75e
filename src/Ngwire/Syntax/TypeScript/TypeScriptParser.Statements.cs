using Acornima.Ast;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    /// <summary>Adds a statement to the open list; a namespace adds two.</summary>
    private void AddStatement()
    {
        GuardStack();
        if (At("@") || At("export"))
        {
            AddExportOrDecorated();
        }
        else if (!TryAddDeclaration(Start, isExported: false))
        {
            items.Add(ParsePlainStatement());
        }
    }

    /// <summary>Returns the offset of the closing brace.</summary>
    private int AddBracedStatements()
    {
        Expect("{");
        while (IsBefore("}"))
        {
            AddStatement();
        }

        var end = Start;
        Expect("}");
        return end;
    }

    private Statement ParseStatement()
    {
        var (start, first) = (Start, items.Count);
        AddStatement();
        if (items.Count != first + 1)
        {
            return new NestedBlockStatement(TakeList<Statement>(first)) { Range = From(start) };
        }

        var only = (Statement)items[first]!;
        items.RemoveAt(first);
        return only;
    }

    private NestedBlockStatement ParseBlock()
    {
        var (start, first) = (Start, items.Count);
        AddBracedStatements();
        return new NestedBlockStatement(TakeList<Statement>(first)) { Range = From(start) };
    }

    private Statement ParsePlainStatement()
    {
        var start = Start;
        switch (Token.Text)
        {
            case "{":
                return ParseBlock();
            case ";":
                return new EmptyStatement { Range = Take() };
            case "if":
                return new IfStatement(ParseCondition(), ParseStatement(), Eat("else") ? ParseStatement() : null) { Range = From(start) };
            case "while":
                return new WhileStatement(ParseCondition(), ParseStatement()) { Range = From(start) };
            case "with":
                return new WithStatement(ParseCondition(), ParseStatement()) { Range = From(start) };
            case "do":
                return ParseDoWhile();
            case "for":
                return ParseFor();
            case "switch":
                return ParseSwitch();
            case "try":
                return ParseTry();
            case "return" or "throw" or "break" or "continue" or "debugger":
                return ParseJump();
        }

        var expression = ParseExpression();
        if (expression is Identifier label && label.Start == start && Eat(":"))
        {
            return new LabeledStatement(label, ParseStatement()) { Range = From(start) };
        }

        EndStatement();
        return new NonSpecialExpressionStatement(expression) { Range = From(start) };
    }

    /// <summary>A keyword, and the expression in parentheses after it.</summary>
    private Expression ParseCondition()
    {
        Next();
        Expect("(");
        var condition = ParseExpression();
        Expect(")");
        return condition;
    }

    private Statement ParseJump()
    {
        var (start, keyword) = (Start, Token.Text);
        Next();
        var hasOperand = keyword == "throw" || (keyword != "debugger" && !Token.StartsLine && !At(";") && !At("}"));
        var operand = !hasOperand ? null : keyword is "return" or "throw" ? ParseExpression() : ParseIdentifier();
        EndStatement();
        return keyword switch
        {
            "return" => new ReturnStatement(operand) { Range = From(start) },
            "throw" => new ThrowStatement(operand!) { Range = From(start) },
            "break" => new BreakStatement((Identifier?)operand) { Range = From(start) },
            "continue" => new ContinueStatement((Identifier?)operand) { Range = From(start) },
            _ => new DebuggerStatement { Range = From(start) },
        };
    }

    private DoWhileStatement ParseDoWhile()
    {
        var start = Take().Start;
        var body = ParseStatement();
        Require("while");
        var test = ParseCondition();
        Eat(";");
        return new DoWhileStatement(body, test) { Range = From(start) };
    }

    private Statement ParseFor()
    {
        var start = Take().Start;
        var isAwait = Eat("await");
        Expect("(");
        StatementOrExpression? head = At(";") ? null : AtVariables() ? ParseVariables(isInLoopHead: true) : ParseExpression(allowIn: false);
        if (head is not null && Token.Text is "in" or "of")
        {
            var (isIn, left) = (At("in"), head is Expression ? ToTarget(head) : head);
            Next();
            var right = ParseExpression();
            Expect(")");
            return isIn
                ? new ForInStatement(left, right, ParseStatement()) { Range = From(start) }
                : new ForOfStatement(left, right, ParseStatement(), isAwait) { Range = From(start) };
        }

        Expect(";");
        var test = At(";") ? null : ParseExpression();
        Expect(";");
        var update = At(")") ? null : ParseExpression();
        Expect(")");
        return new ForStatement(head, test, update, ParseStatement()) { Range = From(start) };
    }

    private SwitchStatement ParseSwitch()
    {
        var (start, firstCase) = (Start, items.Count);
        var discriminant = ParseCondition();
        Expect("{");
        while (IsBefore("}"))
        {
            var (caseStart, first) = (Start, items.Count);
            Expression? test = null;
            if (!Eat("default"))
            {
                Expect("case");
                test = ParseExpression();
            }

            Expect(":");
            while (IsBefore("}") && !At("case") && !At("default"))
            {
                AddStatement();
            }

            items.Add(new SwitchCase(test, TakeList<Statement>(first)) { Range = From(caseStart) });
        }

        Expect("}");
        return new SwitchStatement(discriminant, TakeList<SwitchCase>(firstCase)) { Range = From(start) };
    }

    private TryStatement ParseTry()
    {
        var start = Take().Start;
        var block = ParseBlock();
        CatchClause? handler = null;
        if (!At("finally"))
        {
            var catchStart = Start;
            Expect("catch");
            Node? parameter = null;
            if (Eat("("))
            {
                parameter = ParseBinding();
                SkipTypeAnnotation();
                Expect(")");
            }

            handler = new CatchClause(parameter, ParseBlock()) { Range = From(catchStart) };
        }

        return new TryStatement(block, handler, Eat("finally") ? ParseBlock() : null) { Range = From(start) };
    }
}
