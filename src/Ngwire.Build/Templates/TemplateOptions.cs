using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire;

/// <summary>Settings for <see cref="TemplateScript"/>.</summary>
internal sealed record TemplateOptions
{
    /// <summary>The module that fills the cache. The default, <c>ng</c>, is part of every app and runs before its other modules.</summary>
    public string Module { get; init; } = "ng";

    /// <summary>Whether the script defines the module, as opposed to adding to one that exists.</summary>
    public bool Standalone { get; init; }

    /// <summary>Whether the HTML stays exactly as it is.</summary>
    public bool KeepWhitespace { get; init; }

    /// <summary>The code that gets the module, instead of <c>angular.module('{moduleName}')</c>.</summary>
    public string? ModuleTemplate { get; init; }

    /// <summary>When set, each template gets a statement of its own: the module, then this code with its <c>{templateName}</c> and <c>{html}</c>.</summary>
    public string? EntryTemplate { get; init; }

    public static TemplateOptions Read(SettingValues values, TextSetting module) => new()
    {
        Module = RegisterSettings.ModuleOf(values, module) ?? new TemplateOptions().Module,
        Standalone = values.Get(TemplateSettings.Standalone),
        KeepWhitespace = values.Get(TemplateSettings.KeepWhitespace),
        ModuleTemplate = values.Get(TemplateSettings.ModuleTemplate),
        EntryTemplate = values.Get(TemplateSettings.EntryTemplate),
    };
}
