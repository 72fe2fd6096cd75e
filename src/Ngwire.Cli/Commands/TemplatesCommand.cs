using System.Text;
using Ngwire.Build;
using Ngwire.Cli.Bundling;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Output;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

internal sealed class TemplatesCommand : ICommand
{
    public Section Section => Sections.Templates;

    public void Run(Call call)
    {
        var options = OptionsOf(call);
        var output = OrderedInputs.OutputOf(call, TemplateSettings.Output);
        var (inputs, _) = OrderedInputs.Find(call, TemplateNames.Html, output, call.Reporter);
        var templates = TemplateNames.Apply(call, OrderedInputs.Read(call, inputs, call.Reporter), call.Reporter);
        if (call.Reporter.Errors > 0)
        {
            return;
        }

        var script = Encoding.UTF8.GetBytes(Create(call, templates, options));
        if (output is null)
        {
            call.Terminal.Print(script);
        }
        else if (SafeFile.Write(output, script) is { } problem)
        {
            call.Reporter.Report(problem);
            return;
        }

        call.Reporter.Summary = $"Wrote {Reporter.Counted(templates.Count, "template")} to {output ?? "standard output"}";
    }

    public static TemplateOptions OptionsOf(Call call)
    {
        // `build` has one --module for all its steps.
        var options = TemplateOptions.Read(call, call.HasFlag(RegisterSettings.Module) ? RegisterSettings.Module : TemplateSettings.Module);
        return options is { Module: "ng", Standalone: true }
            ? throw call.Refuse(TemplateSettings.Standalone, "A standalone module needs a name.", "Add --module NAME.")
            : options;
    }

    private static string Create(Call call, List<Template> templates, TemplateOptions options)
    {
        try
        {
            return TemplateScript.Create(templates.Select(template => template.File with { Path = template.Name }), options);
        }
        catch (FormatException error)
        {
            var setting = options.EntryTemplate is null ? TemplateSettings.ModuleTemplate : TemplateSettings.EntryTemplate;
            throw call.Refuse(setting, error.Message, "Put the placeholder in quotes.");
        }
    }
}
