using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>Runs the app's own esbuild or terser on the whole bundle. Both leave a script's top-level names alone.</summary>
internal static class ExternalMinifier
{
    private const string TerserKeepingNames = "keep_fnames,keep_classnames,reduce_vars=false,collapse_vars=false";

    private static readonly string[] EsbuildFlags = ["--sourcemap=inline", "--sources-content=false", "--log-level=error"];

    public static MappedCode? Minify(IReadOnlyList<Part> parts, FunctionNames names, BuildOptions options, BuildReport report)
    {
        var keepsNames = ShortenNamesIfAnyStays(parts, names);
        var bundle = MappedCode.Join(Cores.Map(parts, part => part.ToMappedCode()));
        var (name, arguments) = options.Minifier == MinifierKind.Esbuild
            ? ("esbuild", (string[])[keepsNames ? "--minify-whitespace" : "--minify", .. EsbuildFlags])
            : ("terser", ["--compress", keepsNames ? TerserKeepingNames : "--mangle", "--source-map", "url=inline"]);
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

    /// <summary>
    /// Neither tool can be trusted with a name that is read: esbuild's <c>--keep-names</c> adds globals, and both drop the variable that a
    /// function is named after. So ngwire then chooses the names, and turns off the rewrites that lose one.
    /// </summary>
    private static bool ShortenNamesIfAnyStays(IReadOnlyList<Part> parts, FunctionNames names)
    {
        if (!parts.Any(part => part.Bound.Declared.Exists(variable => !variable.IsGlobal && names.MustKeep(variable))))
        {
            return false;
        }

        foreach (var part in parts.Where(part => !part.IsMinified))
        {
            part.Apply(new EditList(ShortNames.In(part.Bound, new Outline(part.Bound), names)));
        }

        return true;
    }
}
