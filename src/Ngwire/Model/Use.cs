namespace Ngwire.Model;

internal enum UseKind
{
    /// <summary>The project calls it, or has a built-in function do so.</summary>
    Called,

    /// <summary>Code treats it as a function without calling it: it reads a property, tests its type, compares or extends it.</summary>
    Inspected,

    /// <summary>A module exports it.</summary>
    Exported,

    /// <summary>It is a global, or a member of a global from outside.</summary>
    Global,

    /// <summary>It stands on a scope, a controller or a service, where a template or any user of the service can call it.</summary>
    Shared,

    /// <summary>It reaches a gap.</summary>
    Lost,
}

/// <summary>Something other than injection that happens to a function.</summary>
/// <param name="Kind">What happens.</param>
/// <param name="Place">Where.</param>
/// <param name="Gap">The gap, for <see cref="UseKind.Lost"/>.</param>
internal sealed record Use(UseKind Kind, Place Place, Gap? Gap = null)
{
    /// <summary>Whether it happens to an object that holds the function, or to a function that returns it.</summary>
    public bool IsOfHolder { get; init; }
}
