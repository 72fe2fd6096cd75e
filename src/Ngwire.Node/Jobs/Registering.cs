using Ngwire.Configuration;
using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary><c>register</c> and <c>templates</c>.</summary>
internal static class Registering
{
    public static JsValue Register(JsValue source, JsValue argument)
    {
        var options = Options.Of(argument);
        var file = Sources.One(options.Text("path") ?? "input.js", source.Named("source"));
        var map = MapRequest.Read(options);
        var settings = RegisterSettings.Read(new OptionValues(options, RegisterSettings.Options));
        var result = Registrar.Register(file, settings);
        return Results.Rewritten(
            source.Js.From(result.Text), result.Text != file.Text, result.Diagnostics, map?.Create(result.Original, result.Edits));
    }

    public static JsValue Templates(JsValue files, JsValue argument)
    {
        var settings = TemplateOptions.Read(new OptionValues(Options.Of(argument), TemplateSettings.Options), TemplateSettings.Module);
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
