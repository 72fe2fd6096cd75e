using Ngwire.Model;

namespace Ngwire.Classify;

/// <summary>A word that a class can extend to be registered.</summary>
/// <param name="Word">As it stands after <c>extends</c>.</param>
/// <param name="Naming">The default naming; null for a type without a name.</param>
internal sealed record ClassType(string Word, NameRule? Naming)
{
    public static ClassType App { get; } = new("App", null);

    public static IReadOnlyList<ClassType> All { get; } =
    [
        App,
        new("Animation", new() { Format = "spinalCase", Prefix = "." }),
        new("Component", new() { Format = "camelCase" }),
        new("Config", null),
        new("Constant", new() { Format = "screamingSnakeCase" }),
        new("Controller", new() { Format = "camelCase", Suffix = "Controller" }),
        new("Directive", new() { Format = "camelCase" }),
        new("Factory", new() { Format = "upperCamelCase" }),
        new("Filter", new() { Format = "camelCase" }),
        new("Provider", new() { Format = "camelCase" }),
        new("Run", null),
        new("Service", new() { Format = "camelCase", Suffix = "Service" }),
        new("Value", new() { Format = "camelCase" }),
    ];

    /// <summary>Its key in the options, and the module's method.</summary>
    public string Key { get; } = Word.ToLowerInvariant();

    /// <summary>Null for <see cref="App"/>, which makes the module.</summary>
    public RegistrationKind? Kind { get; } = RegistrationKind.Find(Word.ToLowerInvariant());

    /// <summary>Whether the injector calls the constructor as a plain function.</summary>
    public bool IsInvoked => Kind is { IsInjected: true, IsConstructed: false };

    public string? NameFor(string className, ClassifyOptions options)
    {
        var rule = options.Names.GetValueOrDefault(Key);
        return Naming is null
            ? null
            : (rule?.Prefix ?? Naming.Prefix) + NameFormats.Apply(rule?.Format ?? Naming.Format!, className) + (rule?.Suffix ?? Naming.Suffix);
    }
}
