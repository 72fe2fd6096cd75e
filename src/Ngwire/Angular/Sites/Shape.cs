namespace Ngwire.Angular;

/// <summary>Where, inside a value, a library looks for functions to inject.</summary>
internal abstract class Shape
{
    public static Shape Has(string key, Shape value) => new PropertyShape(key, value);

    public static Shape EachValue(Shape value) => new EachValueShape(value);

    public static Shape EachItem(Shape item) => new EachItemShape(item);

    public static Shape operator |(Shape left, Shape right) => new AnyShape([left, right]);
}

internal enum Invoked
{
    /// <summary>Called, so arrows and methods work.</summary>
    Call,

    /// <summary>Constructed with <c>new</c>.</summary>
    New,

    /// <summary>Decided by whoever uses it later.</summary>
    Unknown,
}

/// <summary>The value itself goes to the injector.</summary>
internal sealed class InjectedShape(Invoked how) : Shape
{
    public Invoked How { get; } = how;

    /// <summary>Whether the provider injector runs it, which knows only providers and constants.</summary>
    public bool IsConfig { get; init; }

    /// <summary>What it gets besides services. Null if that is not known, and then neither is the injector that runs it.</summary>
    public Locals? Locals { get; init; }

    /// <summary>What the library looks for in the function's result or instance.</summary>
    public Shape? Result { get; init; }

    /// <summary>The result becomes the service whose name is the registered name plus this suffix.</summary>
    public string? ProvidesSuffix { get; init; }
}

/// <summary>The value becomes a service as it is.</summary>
internal sealed class ProvidedShape : Shape;

internal sealed class PropertyShape(string key, Shape value) : Shape
{
    public string Key { get; } = key;

    public Shape Value { get; } = value;
}

/// <summary>Each property of an object. A list is not such an object.</summary>
internal sealed class EachValueShape(Shape value) : Shape
{
    public Shape Value { get; } = value;

    /// <summary>Whether each key is the name under which its value is registered.</summary>
    public bool KeysAreNames { get; init; }
}

internal sealed class EachItemShape(Shape item) : Shape
{
    public Shape Item { get; } = item;
}

internal sealed class AnyShape(IReadOnlyList<Shape> options) : Shape
{
    public IReadOnlyList<Shape> Options { get; } = options;
}

/// <summary>A shape inside itself.</summary>
internal sealed class RecursiveShape(Func<Shape> whole) : Shape
{
    public Shape Whole => whole();
}

/// <summary>The second argument of <c>angular.module</c>: a list of modules, or an annotated config function, which looks the same.</summary>
internal sealed class RequiresShape(Shape list, InjectedShape config) : Shape
{
    public Shape List { get; } = list;

    public InjectedShape Config { get; } = config;
}
