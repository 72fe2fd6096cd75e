namespace Ngwire.Model;

/// <summary>Where, inside a value, a library looks for functions to inject.</summary>
internal abstract class Shape
{
    /// <summary>Whether it mostly holds plain values or names, so that an unknown value there is no sign of a hidden function.</summary>
    public abstract bool IsMostlyPlain { get; }

    public static Shape Has(string key, Shape value) => new PropertyShape(key, value);

    public static Shape EachValue(Shape value) => new EachValueShape(value);

    public static Shape EachItem(Shape item) => new EachItemShape(item);

    public static Shape operator |(Shape left, Shape right) => new AnyShape([.. OptionsOf(left), .. OptionsOf(right)]);

    private static IReadOnlyList<Shape> OptionsOf(Shape shape) => (shape as AnyShape)?.Options ?? [shape];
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

    /// <summary>Whether it is usually given a string or another plain value, as a template is.</summary>
    public bool IsSeldomFunction { get; init; }

    public override bool IsMostlyPlain => IsSeldomFunction;

    /// <summary>Whether the provider injector runs it, which knows only providers and constants.</summary>
    public bool IsConfig { get; init; }

    /// <summary>Whether an array may not work: the library tests for a function, or not every app has that library.</summary>
    public bool NeedsFunction { get; init; }

    /// <summary>What it gets besides services. Null if that is not known, and then neither is the injector that runs it.</summary>
    public Locals? Locals { get; init; }

    /// <summary>What the library looks for in the function's result or instance.</summary>
    public Shape? Result { get; init; }

    /// <summary>The result becomes the service whose name is the registered name plus this suffix.</summary>
    public string? ProvidesSuffix { get; init; }
}

/// <summary>The value becomes a service as it is.</summary>
/// <param name="suffix">What follows the registered name in the service's.</param>
internal sealed class ProvidedShape(string suffix = "") : Shape
{
    public string Suffix { get; } = suffix;

    public override bool IsMostlyPlain => true;
}

/// <summary>The kinds of definition that AngularJS or a router hands back to the app.</summary>
internal enum DefinitionKind
{
    State,
    Route,
    Directive,
}

/// <summary>The library keeps the object, and app code can get it back.</summary>
internal sealed class KeptShape(DefinitionKind kind) : Shape
{
    public DefinitionKind Kind { get; } = kind;

    public override bool IsMostlyPlain => true;
}

/// <summary>The library calls the value without the injector, and looks into the result.</summary>
internal sealed class ResultShape(Shape result) : Shape
{
    public Shape Result { get; } = result;

    public override bool IsMostlyPlain => Result.IsMostlyPlain;
}

internal sealed class PropertyShape(string key, Shape value) : Shape
{
    public string Key { get; } = key;

    public Shape Value { get; } = value;

    public override bool IsMostlyPlain => Value.IsMostlyPlain;
}

/// <summary>Each property of an object. A list is not such an object.</summary>
internal sealed class EachValueShape(Shape value) : Shape
{
    public Shape Value { get; } = value;

    public override bool IsMostlyPlain => Value.IsMostlyPlain;

    /// <summary>Whether each key is the name under which its value is registered.</summary>
    public bool KeysAreNames { get; init; }
}

internal sealed class EachItemShape(Shape item) : Shape
{
    public Shape Item { get; } = item;

    public override bool IsMostlyPlain => Item.IsMostlyPlain;
}

internal sealed class AnyShape(IReadOnlyList<Shape> options) : Shape
{
    public IReadOnlyList<Shape> Options { get; } = options;

    public List<PropertyShape> Properties => field ??= [.. Options.OfType<PropertyShape>()];

    public List<Shape> Others => field ??= [.. Options.Where(option => option is not PropertyShape)];

    public override bool IsMostlyPlain { get; } = options.All(option => option.IsMostlyPlain);
}

/// <summary>A shape inside itself.</summary>
internal sealed class RecursiveShape(Func<Shape> whole) : Shape
{
    public Shape Whole => whole();

    public override bool IsMostlyPlain => false;
}

/// <summary>The second argument of <c>angular.module</c>: a list of modules, or a config function in array form.</summary>
internal sealed class RequiresShape(Shape list, InjectedShape config) : Shape
{
    public Shape List { get; } = list;

    public InjectedShape Config { get; } = config;

    public override bool IsMostlyPlain => true;
}
