using Ngwire.Scripting.Dynamic;
using Ngwire.Scripting.Plugins;

namespace Ngwire.Scripting;

/// <summary>
/// Matchers that run JavaScript, for <see cref="MatchOptions.Matchers"/>. The code gets no files, network, processes or .NET types, and
/// its time, memory and recursion are limited.
/// </summary>
public static class ScriptMatchers
{
    /// <summary>Runs ng-annotate plugins, each a CommonJS file without <c>require</c>. For each node, the first that answers wins.</summary>
    /// <remarks>If a plugin fails, the analysis throws a <see cref="PluginException"/>.</remarks>
    public static FunctionMatcher Plugins(params IEnumerable<SourceFile> plugins)
    {
        ArgumentNullException.ThrowIfNull(plugins);
        return new PluginMatcher([.. plugins], Limits.Default);
    }

    /// <summary>Runs the project's files against a recording <c>angular</c>. A script that fails gives a warning.</summary>
    /// <param name="order">Paths, in the order in which to run them. Other files follow, ordered by path.</param>
    public static FunctionMatcher Dynamic(params IEnumerable<string> order)
    {
        ArgumentNullException.ThrowIfNull(order);
        return new DynamicMatcher([.. order], Limits.Default);
    }
}
