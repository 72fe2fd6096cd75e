using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Annotate;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>The written list from which the injector takes a function's names.</summary>
/// <param name="Place">The list.</param>
/// <param name="Names">By position; null where flow cannot tell the name.</param>
/// <param name="IsInherited">Whether it is the <c>$inject</c> of a base class.</param>
internal sealed record Annotation(Place Place, IReadOnlyList<Mention?> Names, bool IsInherited = false)
{
    /// <summary>Null if there is none, or if its length is not plain to see.</summary>
    public static Annotation? Of(Injectable injectable, InjectionUse use)
    {
        if (use.Array is not null)
        {
            // In `['a'].push(f)` the function is no element of the literal.
            return use.Array is ArrayLiteral { Syntax.Elements: [.., { StringValue: null }] } array
                ? Read(array.Syntax, array.Syntax.Elements.Count - 1, array.Frame)
                : null;
        }

        if (use.Binding is not null || use.Slot.IsAnnotatedByOptions)
        {
            return null;
        }

        if (injectable.InjectProperties is [_, ..] own)
        {
            return Read(own, injectable.Function);
        }

        return Inheritance.IsServedByAncestor(injectable.Function)
            && Inheritance.AncestorsOf(injectable.Function).First(ancestor => InjectProperty.Of(ancestor).Count > 0) is var parent
            && Read(InjectProperty.Of(parent), parent) is { } inherited
                ? inherited with { IsInherited = true }
                : null;
    }

    private static Annotation? Read(IReadOnlyList<InjectProperty> properties, FunctionValue function)
    {
        if (properties is not [{ List: { } list }, ..] || properties.Any(other => other.List != list && !HaveSameNames(other, properties[0])))
        {
            return null;
        }

        var literal = function.Property(InjectProperty.Key).Ask().OfType<ArrayLiteral>().FirstOrDefault(value => value.Node == list);
        return literal is null || IsExtended(properties[0]) ? null : Read(list, list.Elements.Count, literal.Frame);
    }

    private static bool HaveSameNames(InjectProperty one, InjectProperty other) =>
        one.Names is { } names && other.Names?.SequenceEqual(names) == true;

    /// <summary><c>f.$inject.push('a')</c></summary>
    private static bool IsExtended(InjectProperty property) =>
        property.File.Source.Text.Contains("$inject.push(", StringComparison.Ordinal)
        || property.File.Source.Text.Contains("$inject.unshift(", StringComparison.Ordinal);

    private static Annotation? Read(ArrayExpression list, int count, Frame frame) => list.Elements.Any(element => element is null or SpreadElement)
        ? null
        : new(new Place(frame.File, list), [.. list.Elements.Take(count).OfType<Node>().Select(element =>
            (element.StringValue ?? frame.At(element).OnlyString()) is { } name ? new Mention(name, new Place(frame.File, element)) : null)]);
}
