using System.Collections.ObjectModel;
using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

internal sealed record AnalysisOptions
{
    /// <summary>The optional libraries whose sites count.</summary>
    public IReadOnlyList<string> Enabled { get; init; } = [];

    public IEnumerable<Site> Sites => SiteTable.BuiltIn(Enabled);

    /// <summary>Whether only markers count.</summary>
    public bool ExplicitOnly { get; init; }

    /// <summary>Whether <see cref="AppModel.Views"/> is wanted. Annotating has no use for it.</summary>
    public bool ReadsViews { get; init; }

    /// <summary>Whether parameters that name services count as evidence.</summary>
    public bool Signatures { get; init; } = true;

    /// <summary>Whether the files are meant to be all of the app's, even if there is only one.</summary>
    public bool IsWholeProject { get; init; }

    public Regex? ModulePattern { get; init; }

    public IReadOnlyDictionary<string, string> Aliases { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public BundlerRules? Bundler { get; init; }

    public MatchOptions Matching { get; init; } = new();

    public PluginSettings PluginSettings { get; init; } = PluginSettings.Default;

    /// <summary>Values to treat as if they were registered already.</summary>
    public IReadOnlyList<(Placed<Node> Value, RegistrationKind Kind)> Assumptions { get; init; } = [];

    /// <summary>Functions whose uses are wanted even if they are not injected. Unless null, each injection gets its way too.</summary>
    public IReadOnlyList<Placed<Node>>? Traced { get; init; }
}
