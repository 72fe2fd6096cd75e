using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Model;

/// <summary>An annotation in the code: an array that ends in a function, or a <c>$inject</c>.</summary>
/// <param name="File">The file that holds it, which need not be the function's.</param>
/// <param name="List">The array, if it is written out in place.</param>
/// <param name="Writer">
/// Null for the array form. Else an assigned member, a static class member, a property of a copied object, or a call of
/// <c>defineProperty</c>.
/// </param>
internal sealed record Annotation(BoundFile File, ArrayExpression? List, Node? Writer)
{
    public const string Key = "$inject";

    public Place Place => new(File, List ?? Writer!);

    /// <summary>By position, with null where the flow cannot tell the name. Null if the length is not plain to see.</summary>
    public IReadOnlyList<Mention?>? Names { get; init; }

    /// <summary>The names, if all are strings in the list, so that it can be removed, rebuilt or renamed.</summary>
    public IReadOnlyList<string>? WrittenNames => List is null ? null : StringsIn(List, List.Elements.Count - (Writer is null ? 1 : 0));

    /// <summary>Whether it is the <c>$inject</c> of a base class.</summary>
    public bool IsInherited { get; init; }

    /// <summary>The first elements' texts, if all are strings.</summary>
    public static IReadOnlyList<string>? StringsIn(ArrayExpression list, int count)
    {
        var names = list.Elements.Take(count).Select(element => element?.StringValue).OfType<string>().ToList();
        return names.Count == count ? names : null;
    }
}
