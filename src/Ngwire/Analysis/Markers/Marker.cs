using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

internal enum MarkerStyle
{
    /// <summary>On the expression itself, where the author expects an array.</summary>
    Inline,

    /// <summary>On a statement or declaration, where the author expects <c>$inject</c>.</summary>
    Statement,

    /// <summary>Written nowhere: a convention says that the expression is injected.</summary>
    Implied,
}

/// <summary>The author's word that an expression is, or is not, injected.</summary>
internal sealed class Marker(Node node, FunctionScope scope, MarkerStyle style) : Origin(node, scope.File)
{
    public static readonly InjectedShape Shape = new(Invoked.Unknown);

    public FunctionScope Scope { get; } = scope;

    public MarkerStyle Style { get; } = style;

    /// <summary>Where its comment, directive or call starts; null if it is none of these.</summary>
    public int? WrittenAt { get; init; }

    public bool IsComment { get; init; }

    public bool Suppresses { get; init; }

    public override Evidence Evidence => Style == MarkerStyle.Implied ? Evidence.Convention : Evidence.Marker;

    public override bool IsCertain => true;
}
