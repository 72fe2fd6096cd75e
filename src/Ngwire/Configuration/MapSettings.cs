using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The source maps that go with each source's new version.</summary>
internal static class MapSettings
{
    public static readonly SwitchSetting Inline = new("sourceMap", "Append an inline source map.", "--sourcemap");

    public static readonly SwitchSetting ToFile =
        new("sourceMapFile", "Write a source map beside each output, as `NAME.map`.", "--sourcemap-file");

    public static readonly TextSetting SourceRoot = new("sourceRoot", "The source map's `sourceRoot`.", "--sourceroot")
    {
        Placeholder = "url",
        Details = "It stands for the current folder: with `/code`, `src/app.js` is `/code/src/app.js`.",
    };

    public static IReadOnlyList<Setting> All => [Inline, ToFile, SourceRoot];
}
