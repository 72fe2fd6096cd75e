using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys that make <see cref="ClassifyOptions"/>.</summary>
internal static class ClassifySettings
{
    private static readonly TextSetting AppName =
        new("appName", "The module for classes that do not name one. The default is `app`.", "--app-name") { Placeholder = "name" };

    private static readonly TextSetting Prefix =
        new("prefix", "The namespace of the types, such as `Ng` in `extends Ng.Controller`.", "--prefix") { Placeholder = "name" };

    private static readonly Naming[] Namings = [.. ClassifyOptions.NamedTypes.Select(type => new Naming(type))];

    /// <summary>For each type with a name: its format, prefix and suffix.</summary>
    public static IReadOnlyList<Setting> ByType => [.. Namings.SelectMany(naming => new[] { naming.Format, naming.Before, naming.After })];

    /// <summary>What makes the library's options, and so what Node takes.</summary>
    public static IReadOnlyList<Setting> Options => [AppName, Prefix, .. ByType];

    public static ClassifyOptions Read(SettingValues values)
    {
        var defaults = new ClassifyOptions();
        return new ClassifyOptions
        {
            AppName = values.Get(AppName) ?? defaults.AppName,
            Prefix = values.Get(Prefix) ?? defaults.Prefix,
            Names = Namings.ToDictionary(
                naming => naming.Type,
                naming => new NameRule
                {
                    Format = values.Get(naming.Format),
                    Prefix = values.Get(naming.Before),
                    Suffix = values.Get(naming.After),
                }),
        };
    }

    private sealed class Naming(string type)
    {
        public string Type => type;

        public TextSetting Format { get; } = new($"{type}Format", $"How {type} names are spelled.", $"--{type}-format")
        {
            Placeholder = "format",
            Choices = ClassifyOptions.Formats,
        };

        public TextSetting Before { get; } = new($"{type}Prefix", $"Text before each {type} name.", $"--{type}-prefix") { Placeholder = "text" };

        public TextSetting After { get; } = new($"{type}Suffix", $"Text after each {type} name.", $"--{type}-suffix") { Placeholder = "text" };
    }
}
