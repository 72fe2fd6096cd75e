using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Lexing;

// Names, keywords, numbers and punctuation.
internal sealed partial class Lexer
{
    private void ReadWord()
    {
        var start = at;
        while (at < text.Length && IsWordPart(text[at]))
        {
            at++;
        }

        var (kind, symbol) = Keyword(text.AsSpan(start..at));
        if (kind != Identifier && IsPropertyName())
        {
            (kind, symbol) = (Identifier, null);
        }
        else if (kind is And or Or && Peek() == '=')
        {
            (kind, symbol) = (CompoundAssign, kind == And ? "&&=" : "||=");
            at++;
        }

        Add(kind, start, at, symbol);
    }

    private bool IsPropertyName()
    {
        var ahead = 0;
        while (Peek(ahead) is ' ' or '\t')
        {
            ahead++;
        }

        return Last is Dot or SoakDot or Prototype or SoakPrototype
            || (Last == At && !spaceBefore)
            || (Peek(ahead) == ':' && Peek(ahead + 1) != ':');
    }

    private static (TokenKind Kind, string? Operator) Keyword(ReadOnlySpan<char> word) => word switch
    {
        "and" => (And, "&&"),
        "or" => (Or, "||"),
        "is" => (Compare, "==="),
        "isnt" => (Compare, "!=="),
        "not" => (Not, "!"),
        "of" => (Of, "in"),
        "instanceof" => (InstanceOf, "instanceof"),
        "typeof" => (TypeOperator, "typeof"),
        "delete" => (TypeOperator, "delete"),
        _ => (PlainKeyword(word), null),
    };

    private static TokenKind PlainKeyword(ReadOnlySpan<char> word) => word switch
    {
        "true" or "yes" or "on" => True,
        "false" or "no" or "off" => False,
        "null" => Null,
        "undefined" => Undefined,
        "this" => This,
        "super" => Super,
        "if" => If,
        "unless" => Unless,
        "then" => Then,
        "else" => Else,
        "switch" => Switch,
        "when" => When,
        "for" => For,
        "while" => While,
        "until" => Until,
        "loop" => Loop,
        "by" => By,
        "in" => In,
        "try" => Try,
        "catch" => Catch,
        "finally" => Finally,
        "class" => Class,
        "extends" => Extends,
        "return" => Return,
        "throw" => Throw,
        "break" or "continue" or "debugger" => Jump,
        "yield" => Yield,
        "import" => Import,
        "export" => Export,
        "new" => New,
        "do" => Do,
        "case" or "default" or "function" or "var" or "void" or "with" or "const" or "let" or "enum" or "native" or "implements"
            or "interface" or "package" or "private" or "protected" or "public" or "static" => Reserved,
        _ => Identifier,
    };

    private void ReadNumber()
    {
        var start = at;
        if (Peek() == '0' && Peek(1) is 'x' or 'b' or 'o' && char.IsAsciiHexDigit(Peek(2)))
        {
            at += 2;
            SkipDigits(char.IsAsciiHexDigit);
        }
        else
        {
            SkipDigits(char.IsAsciiDigit);
            SkipDigitsAfter(Peek() == '.' ? 1 : 0);
            SkipDigitsAfter(Peek() is not ('e' or 'E') ? 0 : Peek(1) is '+' or '-' ? 2 : 1);
        }

        at += Peek() == 'n' && !IsWordPart(Peek(1)) ? 1 : 0;
        Add(Number, start, at);
    }

    private void SkipDigitsAfter(int marks)
    {
        if (marks > 0 && char.IsAsciiDigit(Peek(marks)))
        {
            at += marks;
            SkipDigits(char.IsAsciiDigit);
        }
    }

    private void SkipDigits(Func<char, bool> isDigit)
    {
        while (isDigit(Peek()) || (Peek() == '_' && isDigit(Peek(1))))
        {
            at++;
        }
    }

    private void ReadPunctuation()
    {
        switch (text[at])
        {
            case '(':
                Open(OpenParen, 1);
                break;
            case '[':
                Open(OpenBracket, 1);
                break;
            case '{':
                Open(OpenBrace, 1);
                break;
            case ')':
                CloseBracketOf(OpenParen, CloseParen);
                break;
            case ']':
                CloseBracketOf(OpenBracket, CloseBracket);
                break;
            case '}':
                CloseBracketOf(OpenBrace, CloseBrace);
                break;
            default:
                var (kind, written) = Operator();
                Take(kind, written.Length, written switch { "==" => "===", "!=" => "!==", _ => written });
                break;
        }
    }

    private (TokenKind Kind, string Written) Operator() => text.AsSpan(at) switch
    {
        [',', ..] => (Comma, ","),
        [';', ..] => (Semicolon, ";"),
        ['@', ..] => (At, "@"),
        ['~', ..] => (Tilde, "~"),
        [':', ':', ..] => (Prototype, "::"),
        [':', ..] => (Colon, ":"),
        ['.', '.', '.', ..] => (ThreeDots, "..."),
        ['.', '.', ..] => (TwoDots, ".."),
        ['.', ..] => (Dot, "."),
        ['?', '.', ..] => (SoakDot, "?."),
        ['?', ':', ':', ..] => (SoakPrototype, "?::"),
        ['?', ..] => OrAssignment(spaceBefore ? Otherwise : Question, "?"),
        ['-', '>', ..] => (Arrow, "->"),
        ['=', '>', ..] => (FatArrow, "=>"),
        ['=', '=', ..] => (Compare, "=="),
        ['=', ..] => (Assign, "="),
        ['!', '=', ..] => (Compare, "!="),
        ['!', ..] => (Bang, "!"),
        ['+', '+', ..] => (Increment, "++"),
        ['-', '-', ..] => (Increment, "--"),
        ['+', ..] => OrAssignment(Sign, "+"),
        ['-', ..] => OrAssignment(Sign, "-"),
        ['*', '*', ..] => OrAssignment(Power, "**"),
        ['*', ..] => OrAssignment(Multiply, "*"),
        ['/', '/', ..] => OrAssignment(Multiply, "//"),
        ['/', ..] => OrAssignment(Multiply, "/"),
        ['%', '%', ..] => OrAssignment(Multiply, "%%"),
        ['%', ..] => OrAssignment(Multiply, "%"),
        ['<', '<', ..] => OrAssignment(Shift, "<<"),
        ['>', '>', '>', ..] => OrAssignment(Shift, ">>>"),
        ['>', '>', ..] => OrAssignment(Shift, ">>"),
        ['<', '=', ..] => (Compare, "<="),
        ['>', '=', ..] => (Compare, ">="),
        ['<', ..] => (Compare, "<"),
        ['>', ..] => (Compare, ">"),
        ['&', '&', ..] => OrAssignment(And, "&&"),
        ['|', '|', ..] => OrAssignment(Or, "||"),
        ['&', ..] => OrAssignment(BitAnd, "&"),
        ['|', ..] => OrAssignment(BitOr, "|"),
        ['^', ..] => OrAssignment(BitXor, "^"),
        _ => throw new CoffeeSyntaxException(at, $"Unexpected character U+{(int)text[at]:X4}."),
    };

    private (TokenKind Kind, string Written) OrAssignment(TokenKind kind, string written) =>
        Peek(written.Length) == '=' ? (CompoundAssign, written + "=") : (kind, written);
}
