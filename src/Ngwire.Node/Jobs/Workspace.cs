using Ngwire.Configuration;
using Ngwire.Node.Napi;
using Ngwire.Projects;

namespace Ngwire.Node.Jobs;

/// <summary>A host's project, with what its options and ngwire.json say together. Node keeps the files' texts up to date.</summary>
internal sealed class Workspace
{
    private readonly string root;
    private readonly FileTypes types;
    private readonly JsonItem? settings;
    private readonly Func<JsonItem?> readSettings;
    private readonly List<string> outputs;
    private readonly IReadOnlyList<string> excluded;
    private readonly Exclusions exclusions = new();

    /// <param name="options">The keys of the job, and <c>config</c>.</param>
    /// <param name="rules">What the host knows about imports.</param>
    /// <param name="outputs">The real paths of what the host writes.</param>
    /// <param name="checks">Whether the job is <c>check</c> rather than <c>annotate</c>.</param>
    public Workspace(Options options, BundlerRules rules, List<string> outputs, bool checks)
    {
        (root, this.outputs) = (rules.Root!, outputs);
        types = checks ? FileTypes.Scripts with { IsExtra = CheckInputs.IsExtra } : FileTypes.Scripts;
        readSettings = SettingsReader(options, root);
        settings = readSettings();

        var values = new OptionValues(options, checks ? CheckSettings.Options : AnnotateSettings.Options) { Folder = root };
        values.FallBackOn(checks ? settings?["check"] : null);

        // A file that makes the command remove annotations must not make a build do so.
        values.FallBackOn(settings?["annotate"] is { } section
            ? section with { Members = [.. section.Members.Where(member => member.Key.Text != AnnotateSettings.Mode.Key)] }
            : null);

        Annotate = AnnotateSettings.Read(values) with { Bundler = rules };
        Check = CheckSettings.Read(values, new CheckOptions { Annotate = Annotate });
        Project = new AnnotationProject([], Annotate);
        Inputs = values.Get(InputSettings.Names);
        Libraries = values.Get(CheckSettings.Libraries);
        excluded = values.Get(InputSettings.Exclude);
        exclusions.Add(excluded, SettingsFolder);
    }

    public AnnotationProject Project { get; }

    public AnnotateOptions Annotate { get; }

    public CheckOptions Check { get; }

    public string? SettingsPath => settings?.Source.Path;

    /// <summary>The <c>inputs</c> of ngwire.json.</summary>
    public IReadOnlyList<string> Inputs { get; }

    /// <summary>The <c>lib</c> of ngwire.json.</summary>
    public IReadOnlyList<string> Libraries { get; }

    private string SettingsFolder => settings?.Folder ?? root;

    public bool HaveSettingsChanged() =>
        readSettings()?.Source is var now && (now?.Path, now?.Text) != (settings?.Source.Path, settings?.Source.Text);

    /// <summary>The real paths of the files that the patterns name, without the host's outputs and what ngwire.json excludes.</summary>
    public List<string> Find(IEnumerable<string> patterns)
    {
        var search = new FileSearch(types) { Outputs = outputs };
        search.Exclusions.Add(excluded, SettingsFolder);
        return Bundlers.Find(search, patterns, root);
    }

    public bool Excludes(string path) => exclusions.Covers(path, root);

    /// <summary>The file is read by its full path, so that the paths in it hold wherever the host moves its current folder.</summary>
    private static Func<JsonItem?> SettingsReader(Options options, string root)
    {
        var config = options.Take("config");
        if (config is null)
        {
            return () => Sections.File.Nearest(root) is { } nearest ? Sections.File.Read(Path.GetFullPath(nearest.Source.Path)) : null;
        }

        var named = config.Value.IsFalse ? null
            : config.Value.Type == JsType.String ? Path.GetFullPath(config.Value.AsString(), root)
            : throw config.Value.MustBe("a file's path, or false");
        return () => named is null ? null : Sections.File.Read(named);
    }
}
