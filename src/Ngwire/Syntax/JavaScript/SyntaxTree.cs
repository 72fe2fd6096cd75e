using System.Collections.Frozen;
using Acornima.Ast;
using Ngwire.Text;
using Range = Acornima.Range;

namespace Ngwire.JavaScript;

/// <summary>A parsed file. Comments are ranges in source order, delimiters included.</summary>
internal sealed record SyntaxTree(SourceText Source, Program Program, IReadOnlyList<Range> Comments)
{
    /// <summary>Null unless the file is TypeScript.</summary>
    public TypeFacts? Types { get; init; }

    /// <summary>
    /// For a token that starts no node of its own, the start of the node that a comment in front of it means: an overload stands for its
    /// implementation, and what follows a decorator or a modifier for the whole declaration.
    /// </summary>
    public IReadOnlyDictionary<int, int> DeclarationStarts { get; init; } = FrozenDictionary<int, int>.Empty;
}
