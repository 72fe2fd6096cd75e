using Ngwire.Matching;
using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary>The options that add injected functions, and ng-annotate plugins that run in Node itself.</summary>
internal static class Matchers
{
    public static MatchOptions Read(Options options) => new()
    {
        Names = options.Take("matchNames")?.AsList(name => new NamePattern(Options.PatternOf(name))) ?? [],
        Sites = [.. (options.Take("sites")?.AsList(SitesOf) ?? []).SelectMany(sites => sites)],
        Macros = options.Texts("macros"),
    };

    /// <summary>The matcher calls back into JavaScript, so it serves only the present call, on its thread.</summary>
    public static FunctionMatcher Plugins(JsValue run) => new PluginProtocol((_, request) => run.Call(run.Js.From(request)).AsString());

    /// <summary>The text of the CommonJS module that the command runs plugins with.</summary>
    public static string PluginHost()
    {
        using var reader = new StreamReader(typeof(Matchers).Assembly.GetManifestResourceStream("plugin-host.js")!);
        return reader.ReadToEnd();
    }

    private static List<InjectionSite> SitesOf(JsValue value)
    {
        var row = new Options(value);
        var (call, argument, property) = (row.Text("call"), row.Take("argument")?.AsInteger(), row.Take("property"));
        row.RefuseOthers();
        if (call is null || argument is not (>= 1 and var position))
        {
            throw value.MustBe("an object with `call`, and with `argument` counted from 1");
        }

        List<string?> properties = property is { IsArray: true } list ? [.. list.AsStrings()] : [property?.AsString()];
        return properties.ConvertAll(path => new InjectionSite(call, position, path));
    }
}
