using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The settings of each command. Together they are all that ngwire.json may hold.</summary>
internal static class Sections
{
    public static Section Annotate { get; } = new("annotate", "Add, remove or rebuild dependency-injection annotations.",
        [.. Rewriting, .. AnnotateSettings.All, .. ScriptSettings.All]);

    public static Section Classify { get; } = new("classify", "Turn CoffeeScript classes into AngularJS registrations.",
        [.. Rewriting, .. ClassifySettings.Options]);

    public static Section Register { get; } = new("register", "Turn comment tags, @ng metadata and file names into registrations.",
        [.. Rewriting, .. RegisterSettings.Options]);

    public static Section Templates { get; } = new("templates", "Turn HTML files into a $templateCache script.", TemplateSettings.All);

    public static Section Build { get; } =
        new("build", "Make a minified site of a page, or one script of an app's scripts and templates.", BuildSettings.All);

    public static Section Check { get; } = new("check", "Find injection faults without running the app.", CheckSettings.All);

    public static Section Graph { get; } = new("graph", "Draw which modules and services need which.", GraphSettings.All);

    public static Section Why { get; } = new("why", "Show why a function is annotated, or why not.", WhySettings.All);

    public static Section Ast { get; } = new("ast", "Show the syntax tree of a CoffeeScript file.", AstSettings.All);

    public static IReadOnlyList<Section> All { get; } = [Annotate, Classify, Register, Templates, Build, Check, Graph, Why, Ast];

    /// <summary>Reads ngwire.json for any host: <c>values.FallBackOn(Sections.File.Nearest(folder)?["annotate"])</c>.</summary>
    public static SettingsFile File { get; } = new(All, SystemDisk.Instance);

    /// <summary>What every command has that turns each source into a new version of itself.</summary>
    private static IReadOnlyList<Setting> Rewriting => [.. OutputSettings.All, .. InputSettings.All, .. MapSettings.All];
}
