namespace Ngwire.Analysis;

internal static class NameMatcher
{
    public static void AddTo(AnalysisRun run, IReadOnlyList<NamePattern> patterns)
    {
        foreach (var file in patterns.Count > 0 ? run.Files : [])
        {
            var inForce = patterns.Where(pattern => pattern.AppliesTo(file.Source.Path)).ToList();
            foreach (var (node, scope) in inForce.Count > 0 ? Definitions.In(file) : [])
            {
                if (Definitions.NamesOf(node).Any(name => inForce.Exists(pattern => pattern.Name.IsMatch(name))))
                {
                    run.Choose(node, scope);
                }
            }
        }
    }
}
