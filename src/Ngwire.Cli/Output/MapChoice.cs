using Ngwire.Cli.Commands;
using Ngwire.Configuration;

namespace Ngwire.Cli.Output;

/// <summary>The source maps that a call asks for.</summary>
internal sealed class MapChoice(bool toFile, string? sourceRoot)
{
    /// <summary>Null if the call wants no maps.</summary>
    public static MapChoice? Read(Call call, Destination destination)
    {
        var inlineFlagWins = call.HasFlag(MapSettings.Inline) && call.Get(MapSettings.Inline) && !call.HasFlag(MapSettings.ToFile);
        var toFile = call.Get(MapSettings.ToFile) && !inlineFlagWins;
        if (toFile && destination.Kind == DestinationKind.StandardOutput)
        {
            throw call.Refuse(MapSettings.ToFile, "A map file needs an output file.",
                "Add -o or --write, or use --sourcemap for an inline map.");
        }

        return toFile || call.Get(MapSettings.Inline) ? new MapChoice(toFile, call.Get(MapSettings.SourceRoot)) : null;
    }

    public SourceMapOptions For(string? outputPath) =>
        new() { OutputPath = outputPath, MapPath = toFile ? outputPath + ".map" : null, SourceRoot = sourceRoot };
}
