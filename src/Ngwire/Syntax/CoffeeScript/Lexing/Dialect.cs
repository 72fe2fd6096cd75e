namespace Ngwire.CoffeeScript.Lexing;

/// <summary>The two readings that the same text can have. All other syntax of either version is accepted in both.</summary>
internal enum Dialect
{
    /// <summary>A block comment is a statement, whose indentation counts; <c>a &lt;b</c> compares.</summary>
    One,

    /// <summary>A block comment may stand anywhere; <c>a &lt;b</c> starts JSX.</summary>
    Two,
}
