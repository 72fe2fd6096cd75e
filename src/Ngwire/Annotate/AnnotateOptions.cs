using System.Collections.ObjectModel;
using System.Text.RegularExpressions;
using Ngwire.Analysis;
using Ngwire.Libraries;
using Ngwire.Projects;

namespace Ngwire;

/// <summary>What to do with annotations.</summary>
public enum AnnotateMode
{
    /// <summary>Annotate each injected function that lacks an annotation.</summary>
    Add,

    /// <summary>Take annotations off injected functions.</summary>
    Remove,

    /// <summary>Write existing annotations anew from the parameters, and add the missing ones.</summary>
    Rebuild,
}

/// <summary>Settings for <see cref="Annotator"/> and <see cref="AnnotationProject"/>.</summary>
public sealed record AnnotateOptions
{
    /// <summary>The names that <see cref="Enable"/> accepts.</summary>
    public static IReadOnlyList<string> OptionalLibraries =>
        [.. SiteTable.Libraries.Where(library => library.IsOptional).Select(library => library.Name)];

    /// <summary>Whether to add (the default), remove or rebuild.</summary>
    public AnnotateMode Mode { get; init; }

    /// <summary>Remove or rebuild an annotation even when the parameters cannot restore its names.</summary>
    public bool Force { get; init; }

    /// <summary>Write <c>'$http'</c> instead of <c>"$http"</c>.</summary>
    public bool SingleQuotes { get; init; }

    /// <summary>Annotate only the functions that carry a marker.</summary>
    public bool ExplicitOnly { get; init; }

    /// <summary>Do not take a function for injected only because its parameters name services.</summary>
    public bool NoSignatures { get; init; }

    /// <summary>
    /// When set, <c>receiver.controller(...)</c> and its kin count only if the receiver's source text matches, or the chain starts at
    /// <c>angular.module(...)</c>.
    /// </summary>
    public Regex? ModulePattern { get; init; }

    /// <summary>New names for services, by old name. They apply to registrations and to annotations.</summary>
    public IReadOnlyDictionary<string, string> Rename { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The <see cref="OptionalLibraries"/> whose sites count too.</summary>
    public IReadOnlyList<string> Enable { get; init; } = [];

    /// <summary>The folder or file that an import name stands for, as a bundler's aliases say. Paths count from the working directory.</summary>
    public IReadOnlyDictionary<string, string> Aliases { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>Name patterns, own sites, macros and matchers. They count under <see cref="ExplicitOnly"/> too.</summary>
    public MatchOptions Matching { get; init; } = new();

    /// <summary>Set by the bundler plugins.</summary>
    internal BundlerRules? Bundler { get; init; }

    /// <summary>Whether the files are meant to be all of the app's, even if there is only one.</summary>
    internal bool IsWholeProject { get; init; }

    internal AnalysisOptions ToAnalysisOptions() => new()
    {
        Enabled = Enable,
        ExplicitOnly = ExplicitOnly,
        Signatures = !NoSignatures,
        IsWholeProject = IsWholeProject || Bundler is not null,
        ModulePattern = ModulePattern,
        Aliases = Aliases,
        Bundler = Bundler,
        Matching = Matching,
        PluginSettings = new(Mode switch { AnnotateMode.Add => "add", AnnotateMode.Remove => "remove", _ => "rebuild" }, SingleQuotes ? "'" : "\"", Rename),
    };
}
