using System.Text.RegularExpressions;

namespace Ngwire;

/// <summary>Picks functions and classes by their own name, or by that of the variable or property that they are assigned to.</summary>
/// <param name="name">
/// Give it a timeout if it comes from a user. The analysis passes the <see cref="RegexMatchTimeoutException"/> on.
/// </param>
/// <param name="files">Given a file's path, whether the pattern applies there. Default: everywhere.</param>
public sealed class NamePattern(Regex name, Predicate<string>? files = null)
{
    internal Regex Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    internal bool AppliesTo(string path) => files?.Invoke(path) ?? true;
}
