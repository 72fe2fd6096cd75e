namespace Ngwire.Projects;

/// <summary>Keys such as <c>@app/*</c>, as <c>paths</c>, <c>exports</c> and <c>imports</c> have them.</summary>
internal static class StarPatterns
{
    /// <summary>The value of the key that fits best, and what its star stands for. An exact key wins, then the longest prefix.</summary>
    public static (JsonItem Value, string Star)? Best(JsonItem map, string name)
    {
        (JsonItem, string)? best = null;
        var bestRank = (Prefix: -1, Length: 0);
        foreach (var (key, value) in map.Members)
        {
            var rank = (key.Text.IndexOf('*') is >= 0 and var at ? at : int.MaxValue, key.Text.Length);
            if (rank.CompareTo(bestRank) > 0 && Match(key.Text, name) is { } star)
            {
                (best, bestRank) = ((value, star), rank);
            }
        }

        return best;
    }

    /// <summary>What the star stands for; empty for a pattern without one. Null if the name does not fit.</summary>
    public static string? Match(string pattern, string name)
    {
        var at = pattern.IndexOf('*');
        if (at < 0)
        {
            return pattern == name ? "" : null;
        }

        var suffix = pattern.AsSpan(at + 1);
        return name.Length >= at + suffix.Length && name.AsSpan().StartsWith(pattern.AsSpan(0, at)) && name.AsSpan().EndsWith(suffix)
            ? name[at..^suffix.Length]
            : null;
    }
}
