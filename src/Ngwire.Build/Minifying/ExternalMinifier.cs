using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>Runs the app's own esbuild or terser on the whole bundle. Both leave a script's top-level names alone.</summary>
internal static class ExternalMinifier
{
    public static MappedCode? Minify(MappedCode bundle, BuildOptions options, IReadOnlyList<Part> parts, BuildReport report)
    {
        var (name, arguments) = options.Minifier == MinifierKind.Esbuild
            ? ("esbuild", (string[])["--minify", "--sourcemap=inline", "--sources-content=false", "--log-level=error"])
            : ("terser", ["--compress", "--mangle", "--source-map", "url=inline"]);
        if (Tool.Find(name, parts.Count > 0 ? parts.MinBy(part => part.File.Path.StartsWith('<'))!.File.Path : ".") is not { } tool)
        {
            report.Add(new Diagnostic("missing-tool", Severity.Error, options.OutputPath, $"There is no `{name}` in node_modules/.bin or on the PATH.",
                $"Run `npm install --save-dev {name}`, or leave --minifier out to use the embedded one."));
            return null;
        }

        var (output, failure) = tool.Run(arguments, bundle.Text);
        try
        {
            if (failure is null && MapComment.Find(new SourceText(name, output), CommentStyle.Slashes) is { } comment)
            {
                return new MappedCode(output[..comment.Start], IncomingMap.Load(comment.Url, ".").Map.Through(bundle.Map));
            }
        }
        catch (FormatException error)
        {
            failure = $"Its source map cannot be used: {error.Message}.";
        }

        report.Add(new Diagnostic("tool-failed", Severity.Error, tool.Location, failure?.ReplaceLineEndings(" ") ?? "It wrote no source map.",
            "Check that it runs by itself, or choose another --minifier."));
        return null;
    }
}
