using Ngwire.Analysis;
using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire;

/// <summary>A call that hands a function to the injector: "argument 2 of <c>registry.activity</c>, property <c>controller</c>".</summary>
public sealed class InjectionSite
{
    private const string Each = "*";

    /// <summary>Describes one place in one kind of call.</summary>
    /// <param name="call">Names joined by dots. The first is that of a service, a global, a variable or an import.</param>
    /// <param name="argument">Counted from 1.</param>
    /// <param name="property">
    /// The way from the argument to the function, as keys joined by dots; <c>*</c> is each value of an object or item of a list. Null if
    /// the argument is the function.
    /// </param>
    /// <exception cref="ArgumentException">One of the three is not of that form.</exception>
    public InjectionSite(string call, int argument, string? property = null)
    {
        ArgumentNullException.ThrowIfNull(call);
        ArgumentOutOfRangeException.ThrowIfLessThan(argument, 1);
        Names = IsCall(call) ? call.Split('.') : throw new ArgumentException($"`{call}` is not names joined by dots.", nameof(call));
        if (property is not null && !IsProperty(property))
        {
            throw new ArgumentException($"`{property}` is not keys joined by dots.", nameof(property));
        }

        var shape = Enumerable.Reverse(property?.Split('.') ?? []).Aggregate((Shape)Marker.Shape,
            (inner, key) => key == Each ? Shape.EachValue(inner) | Shape.EachItem(inner) : Shape.Has(key, inner));

        // Nothing says when the framework runs the injector, so the annotation must be in place before the call.
        var (receiver, method) = Names.Length > 1 ? (string.Join('.', Names[..^1]), Names[^1]) : (Names[0], "");
        Row = new Site(receiver, method, CoreSites.At(argument - 1, shape)) { IsImmediate = true };
    }

    internal string[] Names { get; }

    internal Site Row { get; }

    internal static bool IsName(string text) =>
        text is [not (>= '0' and <= '9'), ..] && text.All(character => char.IsLetterOrDigit(character) || character is '_' or '$');

    internal static bool IsCall(string text) => text.Split('.').All(IsName);

    internal static bool IsProperty(string text) =>
        text.Split('.').All(key => key == Each || (key != "" && !key.Any("*[]()\0".Contains)));
}
