namespace Ngwire.Model;

/// <summary>One kind of call that hands functions to the injector, or that leads to such a call.</summary>
/// <param name="Receiver">A service's name, <see cref="Receivers"/>, or a path from one of those.</param>
/// <param name="Method">Empty when the receiver itself is called.</param>
/// <param name="Arguments">What each argument holds.</param>
internal sealed record Site(string Receiver, string Method, params IReadOnlyList<SiteArgument> Arguments)
{
    public string Path => Method.Length == 0 ? Receiver : $"{Receiver}.{Method}";

    /// <summary>The receiver that the call returns.</summary>
    public string? Returns { get; init; }

    /// <summary>The kind of thing that it registers under the name in its first argument, such as <c>factory</c>.</summary>
    public string? Registers { get; init; }

    /// <summary>Whether the injector may run before the call returns.</summary>
    public bool IsImmediate { get; init; }

    /// <summary>Whether <see cref="Method"/> is a property that is read later, not a function. Its value is argument 0.</summary>
    public bool IsProperty { get; init; }
}

/// <param name="Position">Counted from 0.</param>
/// <param name="Shape">What it holds.</param>
/// <param name="AndLater">Whether all later arguments hold the same.</param>
internal sealed record SiteArgument(int Position, Shape Shape, bool AndLater = false);

/// <param name="Name">What users call the library.</param>
/// <param name="Sites">Its rows.</param>
internal sealed record SiteLibrary(string Name, IReadOnlyList<Site> Sites)
{
    /// <summary>Whether users must ask for it, because its names are too common.</summary>
    public bool IsOptional { get; init; }

    /// <summary>How the names of its modules start. If another module registers one of its services, that is something else.</summary>
    public IReadOnlyList<string> Modules { get; init; } = [];
}

/// <summary>The receivers that are no services.</summary>
internal static class Receivers
{
    public const string Angular = "angular";
    public const string Module = "module";
    public const string Mock = "angular.mock";
    public const string Preset = "preset";
}
