namespace Ngwire.TypeScript;

internal enum TokenType : byte
{
    End,

    /// <summary>A name or a keyword.</summary>
    Word,
    PrivateName,
    Punctuator,
    String,
    Number,
}

/// <param name="Type">Its kind.</param>
/// <param name="Text">The spelling of a word, private name or punctuator, else empty. So no literal can pass for a keyword.</param>
/// <param name="Start">The offset of its first character.</param>
/// <param name="End">The offset after its last.</param>
/// <param name="StartsLine">Whether a line break lies between it and the token before.</param>
internal readonly record struct Token(TokenType Type, string Text, int Start, int End, bool StartsLine);

internal readonly record struct SyntaxFault(int Offset, string Message);
