using Jint;
using Jint.Native;
using Jint.Native.Object;
using Ngwire.Analysis;
using Ngwire.Text;

namespace Ngwire.Scripting.Plugins;

/// <summary>Runs ng-annotate plugins on Jint. Each analysis loads them anew.</summary>
internal sealed class PluginMatcher(IReadOnlyList<SourceFile> files, Limits limits) : FunctionMatcher
{
    private const string Prefix = "(function (module) { (function (exports) {\n";
    private const string Suffix = "\n}).call(module.exports, module.exports); return module.exports; })({ exports: {} })";

    internal override void AddTo(AnalysisRun analysis, CancellationToken cancellation)
    {
        if (files.Count == 0)
        {
            return;
        }

        var sandbox = new Sandbox(limits, cancellation);
        sandbox.Engine.Execute("var console = new Proxy({}, { get: () => () => {} });");
        var runPlugins = sandbox.LoadOwn("plugin-host.js").Get("runPlugins");
        var plugins = new JsArray(sandbox.Engine, [.. files.Select(file => Load(file, sandbox))]);
        new PluginProtocol((source, request) =>
        {
            var response = "";
            sandbox.Allow(limits.For(source.Text.Length));
            return sandbox.Run(() => response = runPlugins.Call(plugins, request).AsString()) is { } failure
                ? throw Refuse(failure, string.Join(", ", files.Select(file => file.Path)), $"on `{source.Path}`")
                : response;
        }).AddTo(analysis, cancellation);
    }

    private static JsValue Load(SourceFile file, Sandbox sandbox)
    {
        var (plugin, isComplete) = (JsValue.Undefined, false);
        var failure = sandbox.Run(() =>
        {
            plugin = sandbox.Evaluate(new SourceText(file.Path, file.Text), Prefix, Suffix);
            isComplete = plugin is ObjectInstance && plugin.Get("init") is Jint.Native.Function.Function && plugin.Get("match") is Jint.Native.Function.Function;
        });
        return failure is not null ? throw Refuse(failure, file.Path, "while loading")
            : isComplete ? plugin
            : throw new PluginException(new Diagnostic("plugin-error", Severity.Error, file.Path,
                "The plugin does not export the functions `init` and `match`.", "Write `module.exports = { init(ctx) {}, match(node) {} }`."));
    }

    private static PluginException Refuse(Failure failure, string path, string when) => new(failure.IsLimit
        ? failure.ToDiagnostic("plugin-limit", Severity.Error, path, $"The plugin was stopped {when}: {failure.Reason}.",
            "Look for an endless loop or recursion.")
        : failure.ToDiagnostic("plugin-error", Severity.Error, path, $"The plugin failed {when}: {failure.Reason}.",
            "Correct the plugin. It must be one CommonJS file, and cannot use `require` or Node's APIs."));
}
