using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

/// <summary>The flags and keys that make <see cref="RegisterOptions"/>. Keys that ngify has keep its spelling.</summary>
internal static class RegisterSettings
{
    public static readonly TextSetting Module = new("module", "The module, where the source names none.", "--module") { Placeholder = "name" };

    public static readonly SwitchSetting ByFileName = new("byFileName", "Register what name.type.js exports.", "--by-file-name");

    public static readonly SwitchSetting IgnoreTags = new("ignoreTags", "Take comment tags for mere comments.", "--ignore-tags");

    public static readonly TextSetting MetadataKey =
        new("jsAnnotation", "The property of exports that holds metadata. The default is @ng.", "--js-annotation") { Placeholder = "key" };

    public static readonly TextSetting Extension =
        new("jsExtension", "Read metadata and file names only in files with this ending.", "--js-extension") { Placeholder = "ending" };

    public static readonly TextSetting ModuleTemplate =
        new("moduleTemplate", "The code that gets a module, with %name% or {moduleName}.", "--module-template") { Placeholder = "code" };

    public static readonly TextSetting InjectableTemplate =
        new("injectableTemplate", "The code for a tag, with %module%, %type%, %name% and %value%.", "--injectable-template") { Placeholder = "code" };

    public static readonly TextSetting RunnableTemplate =
        new("runnableTemplate", "The code for @config and @run, with %module%, %type% and %value%.", "--runnable-template") { Placeholder = "code" };

    public static readonly CodeTableSetting ExportTemplates =
        new("jsTemplates", "By type, the code for metadata and file names, with {type}, {name} and {inject}.");

    public static IReadOnlyList<Setting> All =>
        [Module, ByFileName, IgnoreTags, MetadataKey, Extension, ModuleTemplate, InjectableTemplate, RunnableTemplate, ExportTemplates];

    public static RegisterOptions Read(Call call)
    {
        var standard = new RegisterOptions();
        return new RegisterOptions
        {
            Module = ModuleOf(call, Module),
            ByFileName = call.Get(ByFileName),
            IgnoreTags = call.Get(IgnoreTags),
            MetadataKey = call.Get(MetadataKey) ?? standard.MetadataKey,
            Extension = call.Get(Extension),
            ModuleTemplate = call.Get(ModuleTemplate) ?? standard.ModuleTemplate,
            InjectableTemplate = call.Get(InjectableTemplate) ?? standard.InjectableTemplate,
            RunnableTemplate = call.Get(RunnableTemplate) ?? standard.RunnableTemplate,
            ExportTemplates = call.Get(ExportTemplates),
        };
    }

    public static string? ModuleOf(Call call, TextSetting setting) =>
        call.Get(setting) is var name and not "" ? name : throw call.Refuse(setting, "The module's name is empty.", "Name a module.");
}
