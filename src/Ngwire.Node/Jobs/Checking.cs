using Ngwire.Configuration;
using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary><c>check</c>.</summary>
internal static class Checking
{
    public static JsValue Check(JsValue files, JsValue argument)
    {
        var options = Options.Of(argument);
        var libraries = options.Take("libraries") is { } given ? Sources.Many(given) : [];
        var values = new OptionValues(options, CheckSettings.Options);
        var settings = CheckSettings.Read(values, new CheckOptions { Annotate = AnnotateSettings.Read(values), Libraries = libraries });
        var sources = Sources.Many(files);
        return Results.Diagnostics(files.Js, LargeStack.Run(() => Checker.Check(sources, settings)));
    }
}
