using System.Text;
using Ngwire.Build;
using Ngwire.Cli.Bundling;
using Ngwire.Cli.Input;
using Ngwire.Cli.Output;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

internal sealed class TemplatesCommand : ICommand
{
    private static readonly TextSetting Output = new("output", "Write the script to this file.", "--output", "-o") { Placeholder = "file", IsPath = true };

    private static readonly TextSetting Module =
        new("module", "The module that fills the cache. The default is ng, which every app loads.", "--module") { Placeholder = "name" };

    private static readonly SwitchSetting Standalone = new("standalone", "Define the module too.", "--standalone");

    private static readonly TextSetting EntryTemplate =
        new("htmlTemplate", "The code that follows the module for each file, with {templateName} and {html}.", "--html-template") { Placeholder = "code" };

    public string Name => "templates";

    public string Description => "Turn HTML files into a $templateCache script.";

    public IReadOnlyList<Setting> Settings { get; } =
        [Output, .. Inputs.Settings, Module, Standalone, .. TemplateNames.Settings, RegisterSettings.ModuleTemplate, EntryTemplate];

    public void Run(Call call)
    {
        var options = OptionsOf(call);
        var output = OrderedInputs.OutputOf(call, Output);
        var inputs = OrderedInputs.Find(call, TemplateNames.Html, output, call.Reporter);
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
        }
    }

    public static TemplateOptions OptionsOf(Call call)
    {
        // `build` has one --module for all its steps.
        var module = RegisterSettings.ModuleOf(call, call.HasFlag(RegisterSettings.Module) ? RegisterSettings.Module : Module);
        return module is null or "ng" && call.Get(Standalone)
            ? throw call.Refuse(Standalone, "A module of its own needs a name of its own.", "Add --module NAME.")
            : new TemplateOptions
            {
                Module = module ?? new TemplateOptions().Module,
                Standalone = call.Get(Standalone),
                KeepWhitespace = call.Get(TemplateNames.KeepWhitespace),
                ModuleTemplate = call.Get(RegisterSettings.ModuleTemplate),
                EntryTemplate = call.Get(EntryTemplate),
            };
    }

    private static string Create(Call call, List<Template> templates, TemplateOptions options)
    {
        try
        {
            return TemplateScript.Create(templates.Select(template => template.File with { Path = template.Name }), options);
        }
        catch (FormatException error)
        {
            throw call.Refuse(options.EntryTemplate is null ? RegisterSettings.ModuleTemplate : EntryTemplate, error.Message, "Put the placeholder in quotes.");
        }
    }
}
