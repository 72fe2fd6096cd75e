using System.Collections.ObjectModel;

namespace Ngwire.Analysis;

/// <summary>The settings that a plugin can read from its <c>ctx</c>.</summary>
internal sealed record PluginSettings(string Mode, string Quote, IReadOnlyDictionary<string, string> Rename)
{
    public static PluginSettings Default => new("add", "\"", ReadOnlyDictionary<string, string>.Empty);
}
