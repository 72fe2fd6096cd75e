namespace Ngwire.Model;

/// <summary>The names that a library gives to an injected function besides the services.</summary>
/// <param name="Names">Those that it always gives.</param>
internal sealed record Locals(params IReadOnlyList<string> Names)
{
    public static readonly Locals None = new();

    /// <summary>The options beside the function whose keys are locals too, such as <c>resolve</c>.</summary>
    public IReadOnlyList<string> KeysOfOptions { get; init; } = [];

    /// <summary>The argument whose keys are locals too.</summary>
    public int? KeysOfArgument { get; init; }

    /// <summary>Whether code elsewhere adds more, as a parent state does, or whoever uses a controller by its name.</summary>
    public bool HasMore { get; init; }
}
