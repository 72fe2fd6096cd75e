namespace Ngwire.Model;

/// <summary>One of the things that a module can register.</summary>
/// <param name="Method">The module's method.</param>
/// <param name="TakesName">Whether a name comes before the value.</param>
/// <param name="IsInjected">Whether the value is a function for the injector, so that it can carry an annotation.</param>
internal sealed record RegistrationKind(string Method, bool TakesName = true, bool IsInjected = true)
{
    /// <summary>Whether the injector uses <c>new</c>. The other kinds are plain calls, which a class does not survive.</summary>
    public bool IsConstructed { get; private init; }

    public static IReadOnlyList<RegistrationKind> All { get; } =
    [
        new("animation"),
        new("component", IsInjected: false),
        new("config", TakesName: false),
        new("constant", IsInjected: false),
        new("controller") { IsConstructed = true },
        new("decorator"),
        new("directive"),
        new("factory"),
        new("filter"),
        new("provider") { IsConstructed = true },
        new("run", TakesName: false),
        new("service") { IsConstructed = true },
        new("value", IsInjected: false),
    ];

    public static RegistrationKind? Find(string method) => All.FirstOrDefault(kind => kind.Method == method);
}
