using Ngwire.Node.Napi;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Node.Jobs;

/// <summary>The <c>sourceMap</c> option.</summary>
internal sealed record MapRequest(SourceMapOptions Options, bool Inline = false, bool IgnoresInputMap = false)
{
    public static MapRequest? Read(Options owner)
    {
        if (owner.Take("sourceMap") is not { } value)
        {
            return null;
        }

        if (value.Type != JsType.Object)
        {
            return value.AsBoolean() ? new MapRequest(new SourceMapOptions()) : null;
        }

        var options = new Options(value);
        var input = options.Take("inputMap");
        var ignoresInput = input is { IsFalse: true };
        var request = new MapRequest(
            new SourceMapOptions
            {
                OutputPath = options.Text("outputPath"),
                SourceRoot = options.Text("sourceRoot"),
                InputMap = ignoresInput ? null : input?.AsString(),
            },
            options.Switch("inline"),
            ignoresInput);
        options.RefuseOthers();
        return request;
    }

    /// <summary>The edited text and its map. Unless the map is inline, the text gets no comment: only the caller knows where the map goes.</summary>
    public SourceMapResult Create(SourceText source, EditList edits)
    {
        var folder = Options.SourceRoot is null ? MapUrl.FolderOf(Options.OutputPath ?? "") : ".";
        if (Inline)
        {
            return IgnoresInputMap
                ? throw new ArgumentException("An inline map replaces the input's own, so `inputMap` cannot be false.")
                : SourceMapper.Create(source, edits, Options);
        }

        var (text, map, warning) = IgnoresInputMap
            ? (edits.ApplyTo(source.Text), EditMap.Create(source, edits, MapUrl.Relative(folder, source.Path)), null)
            : SourceMapper.Map(source, edits, folder, Options.InputMap, CommentStyle.Slashes);
        var json = SourceMapWriter.Write(map, Path.GetFileName(Options.OutputPath), Options.SourceRoot);
        return new SourceMapResult(text, json, warning is null ? [] : [warning]);
    }
}
