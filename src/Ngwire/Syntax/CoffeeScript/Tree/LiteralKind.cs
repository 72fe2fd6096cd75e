namespace Ngwire.CoffeeScript;

/// <summary>What a <see cref="LiteralNode"/> is.</summary>
public enum LiteralKind
{
    /// <summary>The name of a variable or property.</summary>
    Identifier,

    /// <summary><c>this</c>, <c>super</c>, <c>break</c>, <c>continue</c>, <c>debugger</c>, or a mark such as <c>:</c>.</summary>
    Keyword,

    /// <summary>A number.</summary>
    Number,

    /// <summary>A string without interpolations, or a piece of one that has them.</summary>
    Quoted,

    /// <summary>A regular expression without interpolations.</summary>
    Regex,

    /// <summary>JavaScript in backticks.</summary>
    JavaScript,

    /// <summary>The text inside a JSX element.</summary>
    JsxText,
}
