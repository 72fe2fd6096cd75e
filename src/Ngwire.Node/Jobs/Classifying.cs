using Ngwire.Configuration;
using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary><c>classify</c>.</summary>
internal static class Classifying
{
    public static JsValue Classify(JsValue source, JsValue argument)
    {
        var options = Options.Of(argument);
        var file = Sources.One(options.Text("path") ?? "input.coffee", source.Named("source"));
        var map = MapRequest.Read(options);
        var settings = ClassifySettings.Read(new OptionValues(options, ClassifySettings.Options));
        var result = Classifier.Classify(file, settings);
        var mapped = map is null ? null : result.CreateSourceMap(map.Options);
        return Results.Rewritten(source.Js.From(result.Text), result.Changed, result.Diagnostics,
            mapped is null || map!.Inline ? mapped : new SourceMapResult(result.Text, mapped.Json, mapped.Diagnostics));
    }
}
