using System.Collections.Frozen;
using Acornima.Ast;
using Ngwire.Text;
using Range = Acornima.Range;

namespace Ngwire.JavaScript;

/// <summary>A parsed file. Comments are ranges in source order, delimiters included.</summary>
internal sealed record SyntaxTree(SourceText Source, Program Program, IReadOnlyList<Range> Comments)
{
    /// <summary>Whether edits must also satisfy a type checker.</summary>
    public bool IsTypeScript { get; init; }

    /// <summary>The expressions that are given a type, by an assertion or by the variable or field that they initialize.</summary>
    public IReadOnlySet<Node> Typed { get; init; } = FrozenSet<Node>.Empty;
}
