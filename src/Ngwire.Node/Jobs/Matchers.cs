using Ngwire.Analysis;
using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary>ng-annotate plugins that run in Node itself.</summary>
internal static class Matchers
{
    /// <summary>The matcher calls back into JavaScript, so it serves only the present call, on its thread.</summary>
    public static FunctionMatcher Plugins(JsValue run) => new PluginProtocol((_, request) => run.Call(run.Js.From(request)).AsString());

    /// <summary>The text of the CommonJS module that the command runs plugins with.</summary>
    public static string PluginHost()
    {
        using var reader = new StreamReader(typeof(Matchers).Assembly.GetManifestResourceStream("plugin-host.js")!);
        return reader.ReadToEnd();
    }
}
