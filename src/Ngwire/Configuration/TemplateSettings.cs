using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys of <c>templates</c>.</summary>
internal static class TemplateSettings
{
    public static readonly TextSetting Output =
        new("output", "Write the script to this file.", "--output", "-o") { Placeholder = "file", IsPath = true };

    public static readonly TextSetting Module =
        new("module", "The module that fills the cache. The default is `ng`, which every app loads.", "--module") { Placeholder = "name" };

    public static readonly SwitchSetting Standalone = new("standalone", "Also define the module.", "--standalone");

    public static readonly TextSetting Base =
        new("base", "Name templates by their path from this folder, instead of from their input folder.", "--base")
        {
            Placeholder = "folder",
            IsPath = true,
        };

    public static readonly SwitchSetting FileNames = new("fileNames", "Name templates by their file name alone.", "--file-names");

    public static readonly ListSetting StripPrefix =
        new("stripPrefix", "Drop this from the start of each template's name.", "--strip-prefix") { Placeholder = "text" };

    public static readonly TextSetting Prefix =
        new("prefix", "Put this before each template's name.", "--prefix") { Placeholder = "text", Details = "It is added last." };

    public static readonly SwitchSetting KeepWhitespace = new("keepWhitespace", "Leave the HTML exactly as it is.", "--keep-whitespace");

    public static readonly TextSetting ModuleTemplate =
        new("moduleTemplate", "The code that gets the module, with `{moduleName}`.", "--module-template") { Placeholder = "code" };

    public static readonly TextSetting EntryTemplate =
        new("htmlTemplate", "The code that adds one file to the module, with `{templateName}` and `{html}`.", "--html-template")
        {
            Placeholder = "code",
            Details = "Each file then gets a statement of its own.",
        };

    /// <summary>What <c>build</c> has too.</summary>
    public static IReadOnlyList<Setting> Naming => [Base, FileNames, StripPrefix, Prefix, KeepWhitespace];

    /// <summary>What makes the library's options, and so what Node takes.</summary>
    public static IReadOnlyList<Setting> Options => [Module, Standalone, KeepWhitespace, ModuleTemplate, EntryTemplate];

    public static IReadOnlyList<Setting> All =>
        [Output, .. InputSettings.All, Module, Standalone, .. Naming, ModuleTemplate, EntryTemplate];
}
