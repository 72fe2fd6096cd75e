using Ngwire.Configuration;
using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary><c>annotate</c> and <c>Project</c>.</summary>
internal static class Annotating
{
    public static JsValue One(JsValue source, JsValue argument, JsValue runPlugins)
    {
        var options = Options.Of(argument);
        var file = Sources.One(options.Text("path") ?? "input.js", source.Named("source"));
        var map = MapRequest.Read(options);
        var settings = runPlugins.IsMissing ? Read(options) : Read(options, Matchers.Plugins(runPlugins));
        var result = Annotator.Annotate(file, settings);
        return Result(result.Changed ? source.Js.From(result.Text) : source, result, map);
    }

    public static JsValue Open(JsValue files, JsValue options) =>
        files.Js.Hold(new AnnotationProject(Sources.Many(files), Read(Options.Of(options))));

    public static JsValue InProject(JsValue project, JsValue path, JsValue argument)
    {
        var options = Options.Of(argument);
        var map = MapRequest.Read(options);
        options.RefuseOthers();
        var (held, name) = (project.AsHeld<AnnotationProject>(), path.Named("path").AsString());
        var result = LargeStack.Annotate(held, name);
        return Result(project.Js.From(result.Text), result, map);
    }

    /// <summary>A source of null takes the file out.</summary>
    public static JsValue Update(JsValue held, JsValue key, JsValue source)
    {
        var project = held.AsHeld<AnnotationProject>();
        var path = key.Named("path").AsString();
        if (source.Type == JsType.Null)
        {
            project.Remove(path);
        }
        else
        {
            project.Update(Sources.One(path, source.Named("source")));
        }

        return held.Js.Undefined();
    }

    private static AnnotateOptions Read(Options options, params FunctionMatcher[] matchers)
    {
        var read = AnnotateSettings.Read(new OptionValues(options, AnnotateSettings.Options));
        return read with { Matching = read.Matching with { Matchers = matchers } };
    }

    public static JsValue Result(JsValue code, AnnotateResult result, MapRequest? map) =>
        Results.Rewritten(code, result.Changed, result.Diagnostics, map?.Create(result.Original, result.Edits));
}
