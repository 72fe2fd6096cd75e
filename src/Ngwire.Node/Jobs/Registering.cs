using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary><c>register</c> and <c>templates</c>.</summary>
internal static class Registering
{
    private static readonly RegisterOptions Standard = new();

    public static JsValue Register(JsValue source, JsValue argument)
    {
        var options = Options.Of(argument);
        var file = Sources.One(options.Text("path") ?? "input.js", source.Named("source"));
        var map = MapRequest.Read(options);
        var settings = new RegisterOptions
        {
            Module = options.Text("module"),
            ByFileName = options.Switch("byFileName"),
            IgnoreTags = options.Switch("ignoreTags"),
            MetadataKey = options.Take("jsAnnotation") is not { } key ? Standard.MetadataKey : key.IsFalse ? null : key.AsString(),
            Extension = options.Text("jsExtension"),
            ModuleTemplate = options.Text("moduleTemplate") ?? Standard.ModuleTemplate,
            InjectableTemplate = options.Text("injectableTemplate") ?? Standard.InjectableTemplate,
            RunnableTemplate = options.Text("runnableTemplate") ?? Standard.RunnableTemplate,
            ExportTemplates = options.TextsByKey("jsTemplates"),
        };
        options.RefuseOthers();
        var result = Registrar.Register(file, settings);
        return Results.Rewritten(
            source.Js.From(result.Text), result.Text != file.Text, result.Diagnostics, map?.Create(result.Original, result.Edits));
    }

    public static JsValue Templates(JsValue files, JsValue argument)
    {
        var options = Options.Of(argument);
        var settings = new TemplateOptions
        {
            Module = options.Text("module") ?? new TemplateOptions().Module,
            Standalone = options.Switch("standalone"),
            KeepWhitespace = options.Switch("keepWhitespace"),
            ModuleTemplate = options.Text("moduleTemplate"),
            EntryTemplate = options.Text("htmlTemplate"),
        };
        options.RefuseOthers();
        try
        {
            // Node leaves a file's byte-order mark in its text.
            var templates = Sources.Many(files).Select(file => file with { Text = file.Text.TrimStart('\uFEFF') });
            return files.Js.From(TemplateScript.Create(templates, settings));
        }
        catch (FormatException error)
        {
            throw new ArgumentException(error.Message, error);
        }
    }
}
