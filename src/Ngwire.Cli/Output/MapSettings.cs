using Ngwire.Cli.Commands;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Output;

/// <summary>The source maps that a call asks for.</summary>
internal sealed class MapSettings(bool toFile, string? sourceRoot)
{
    public static readonly SwitchSetting Inline = new("sourceMap", "Append an inline source map.", "--sourcemap");

    public static readonly SwitchSetting ToFile =
        new("sourceMapFile", "Write a source map beside each output, as NAME.map.", "--sourcemap-file");

    public static readonly TextSetting SourceRoot =
        new("sourceRoot", "The source map's sourceRoot.", "--sourceroot") { Placeholder = "url" };

    /// <summary>Null if the call wants no maps.</summary>
    public static MapSettings? Read(Call call, Destination destination)
    {
        var inlineFlagWins = call.HasFlag(Inline) && call.Get(Inline) && !call.HasFlag(ToFile);
        var toFile = call.Get(ToFile) && !inlineFlagWins;
        if (toFile && destination.Kind == DestinationKind.StandardOutput)
        {
            throw call.Refuse(
                ToFile, "A map file needs an output file to lie beside.", "Add -o or --write, or use --sourcemap for an inline map.");
        }

        return toFile || call.Get(Inline) ? new MapSettings(toFile, call.Get(SourceRoot)) : null;
    }

    public SourceMapOptions For(string? outputPath) =>
        new() { OutputPath = outputPath, MapPath = toFile ? outputPath + ".map" : null, SourceRoot = sourceRoot };
}
