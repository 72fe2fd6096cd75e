using System.Text;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Tests.Text;

/// <summary>Makes maps and looks positions up in them.</summary>
internal static class Maps
{
    /// <summary>Maps `run(task)` to `run task` on line 3 of app.coffee, with a name for `task`.</summary>
    public const string Coffee =
        """{"version":3,"sources":["app.coffee"],"sourcesContent":["\n\n  run task é"],"names":["job"],"mappings":"AAEE,IAAIA"}""";

    public static string Inline(string json) => "data:application/json;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(json));

    public static SourceMapResult Create(string text, Edit[] edits, SourceMapOptions? options = null, string path = "app.js") =>
        new AnnotateResult(new SourceText(path, text), new EditList(edits), [], 0, 0).CreateSourceMap(options);

    /// <summary>Where the first such text of the output came from, as `source:line:column name`, counted from 0.</summary>
    public static string? OriginOf(this SourceMapResult result, string text)
    {
        var (line, column) = new LineMap(result.Text).PositionOf(result.Text.IndexOf(text, StringComparison.Ordinal));
        return SourceMapReader.Read(result.Json).OriginOf(line, column);
    }

    public static string? OriginOf(this SourceMap map, int line, int column) => map.Find(line, column) is { } found
        ? $"{map.Sources[found.Source].Url}:{found.SourceLine}:{found.SourceColumn}{(found.Name < 0 ? "" : " " + map.Names[found.Name])}"
        : null;
}
