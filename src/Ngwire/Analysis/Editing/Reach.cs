using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>The ways by which an analysis would have come upon more code. It is small, so it can outlive the flow.</summary>
/// <param name="Carriers">The variables that hold a watched value. The flow follows each read of them.</param>
/// <param name="WatchedGlobals">The same, for names that no file need declare.</param>
/// <param name="SoughtMethods">The names of the methods whose calls were looked for in all files.</param>
internal sealed record Reach(IReadOnlyList<Variable> Carriers, IReadOnlyList<string> WatchedGlobals, IReadOnlySet<string> SoughtMethods);
