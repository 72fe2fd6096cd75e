using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys that make <see cref="RegisterOptions"/>. Keys that ngify has keep its spelling.</summary>
internal static class RegisterSettings
{
    public static readonly TextSetting Module =
        new("module", "The module for sources that do not name one.", "--module") { Placeholder = "name" };

    public static readonly SwitchSetting ByFileName = new("byFileName", "Register what `name.type.js` exports.", "--by-file-name");

    public static readonly SwitchSetting IgnoreTags = new("ignoreTags", "Do not register from comment tags.", "--ignore-tags");

    public static readonly TextSetting MetadataKey =
        new("jsAnnotation", "The property of `exports` that holds metadata. The default is `@ng`.", "--js-annotation")
        {
            Placeholder = "key",
            AcceptsFalse = true,
        };

    public static readonly TextSetting Extension =
        new("jsExtension", "Read metadata and file names only in files with this ending, such as `.ng.js`.", "--js-extension")
        {
            Placeholder = "ending",
        };

    public static readonly TextSetting ModuleTemplate =
        new("moduleTemplate", "The code that gets a module, with `%name%` or `{moduleName}`.", "--module-template")
        {
            Placeholder = "code",
        };

    public static readonly TextSetting InjectableTemplate =
        new("injectableTemplate", "The code for a tag, with `%module%`, `%type%`, `%name%` and `%value%`.", "--injectable-template")
        {
            Placeholder = "code",
        };

    public static readonly TextSetting RunnableTemplate =
        new("runnableTemplate", "The code for `@config` and `@run`, with `%module%`, `%type%` and `%value%`.", "--runnable-template")
        {
            Placeholder = "code",
        };

    public static readonly CodeTableSetting ExportTemplates =
        new("jsTemplates", "By type, the code for metadata and file names, with `{type}`, `{name}` and `{inject}`.");

    /// <summary>What makes the library's options, and so what Node takes.</summary>
    public static IReadOnlyList<Setting> Options =>
        [Module, ByFileName, IgnoreTags, MetadataKey, Extension, ModuleTemplate, InjectableTemplate, RunnableTemplate, ExportTemplates];

    public static RegisterOptions Read(SettingValues values)
    {
        var standard = new RegisterOptions();
        return new RegisterOptions
        {
            Module = ModuleOf(values, Module),
            ByFileName = values.Get(ByFileName),
            IgnoreTags = values.Get(IgnoreTags),
            MetadataKey = values.Get(MetadataKey) switch { null => standard.MetadataKey, "" => null, var key => key },
            Extension = values.Get(Extension),
            ModuleTemplate = values.Get(ModuleTemplate) ?? standard.ModuleTemplate,
            InjectableTemplate = values.Get(InjectableTemplate) ?? standard.InjectableTemplate,
            RunnableTemplate = values.Get(RunnableTemplate) ?? standard.RunnableTemplate,
            ExportTemplates = values.Get(ExportTemplates),
        };
    }

    public static string? ModuleOf(SettingValues values, TextSetting setting) =>
        values.Get(setting) is var name && (name != "" || values.Tolerates(setting))
            ? name
            : throw values.Refuse(setting, "The module's name is empty.", "Name a module.");
}
