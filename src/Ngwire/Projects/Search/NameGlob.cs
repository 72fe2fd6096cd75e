using System.IO.Enumeration;

namespace Ngwire.Projects;

/// <summary>
/// The part of a glob that stands for one name: <c>*</c>, <c>?</c>, <c>[a-z]</c>, and groups such as <c>@(a|b)</c> or <c>!(a)</c>.
/// </summary>
internal static class NameGlob
{
    private const string GroupKinds = "@?*+!";

    /// <summary>Brackets may be part of a name, as in <c>[id].js</c>, so they also stand for themselves.</summary>
    public static bool Matches(string pattern, string name) => FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false)
        || (HasBrackets(pattern) && EndsOf(pattern, name, [0]).Contains(name.Length));

    public static bool HasBrackets(ReadOnlySpan<char> pattern) => pattern.ContainsAny('[', '(');

    /// <summary>Where in the name a match may end. Following all places at once needs no backtracking. Groups do not nest.</summary>
    private static HashSet<int> EndsOf(string pattern, string name, HashSet<int> places)
    {
        for (var at = 0; at < pattern.Length && places.Count > 0; at++)
        {
            var (mark, rest) = (pattern[at], pattern[(at + 1)..]);
            if (GroupKinds.Contains(mark) && rest.StartsWith('(') && rest.IndexOf(')') is > 0 and var groupEnd)
            {
                places = AfterGroup(mark, rest[1..groupEnd].Split('|'), name, places);
                at += groupEnd + 1;
            }
            else if (mark == '[' && rest.IndexOf(']') is > 0 and var classEnd)
            {
                places = AfterLetter(letter => IsInClass(letter, rest[..classEnd]), name, places);
                at += classEnd + 1;
            }
            else
            {
                places = mark == '*' ? [.. From(places.Min(), name)] : AfterLetter(letter => mark == '?' || letter == mark, name, places);
            }
        }

        return places;
    }

    private static HashSet<int> AfterLetter(Predicate<char> fits, string name, HashSet<int> places) =>
        [.. places.Where(place => place < name.Length && fits(name[place])).Select(place => place + 1)];

    private static HashSet<int> AfterGroup(char kind, string[] choices, string name, HashSet<int> places)
    {
        HashSet<int> Once(HashSet<int> starts) => [.. choices.SelectMany(choice => EndsOf(choice, name, starts))];
        if (kind == '!')
        {
            return [.. places.SelectMany(place => From(place, name).Except(Once([place])))];
        }

        var ends = Once(places);
        for (var known = 0; kind is '*' or '+' && known < ends.Count;)
        {
            known = ends.Count;
            ends.UnionWith(Once(ends));
        }

        return kind is '*' or '?' ? [.. ends, .. places] : ends;
    }

    private static IEnumerable<int> From(int place, string name) => Enumerable.Range(place, name.Length - place + 1);

    private static bool IsInClass(char letter, string members)
    {
        var isNegated = members is ['!' or '^', _, ..];
        for (var i = isNegated ? 1 : 0; i < members.Length; i++)
        {
            var first = members[i];
            var last = members.AsSpan(i) is [_, '-', _, ..] ? members[i += 2] : first;
            if (letter >= first && letter <= last)
            {
                return !isNegated;
            }
        }

        return isNegated;
    }
}
