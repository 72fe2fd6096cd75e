namespace Ngwire.CoffeeScript.Lexing;

internal enum TokenKind : byte
{
    // Layout, which has no text.
    End, Newline, Indent, Outdent,

    Semicolon, Comment,
    Identifier, Reserved, Number, String, Regex, JavaScript, True, False, Null, Undefined, This, At, Super,

    // A string or heregex with interpolations, and JSX.
    StringStart, RegexStart, Piece, StringEnd, InterpolationStart, InterpolationEnd,
    JsxStart, JsxAttribute, JsxContent, JsxText, JsxEnd,

    OpenParen, CloseParen, OpenBracket, CloseBracket, OpenBrace, CloseBrace,
    Comma, Colon, Dot, SoakDot, Prototype, SoakPrototype, TwoDots, ThreeDots, Arrow, FatArrow, Question,
    Assign, CompoundAssign, Increment,

    If, Unless, Then, Else, Switch, When, For, While, Until, Loop, By, Try, Catch, Finally,
    Class, Return, Throw, Jump, Yield, Import, Export,

    // From here on, a token at the end of a line carries the expression over to the next.
    Extends, New, Do, Not, TypeOperator, Bang, Tilde,
    Power, Multiply, Sign, Shift, In, Of, InstanceOf, Compare, BitAnd, BitXor, BitOr, And, Or, Otherwise,
}

internal struct Token
{
    public TokenKind Kind;
    public bool SpaceBefore;
    public bool StartsLine;
    public int Start;
    public int End;

    /// <summary>For a token that opens something, the index of the one that closes it; otherwise 0.</summary>
    public int Partner;

    /// <summary>An operator as JavaScript spells it.</summary>
    public string? Operator;
}
