using System.Text.RegularExpressions;

namespace Ngwire.Check;

/// <summary>
/// A source of the app in a language that <c>check</c> does not parse, such as CoffeeScript or ERB. Its text alone tells which names it
/// may provide. The patterns err towards yes, which hides a fault instead of inventing one.
/// </summary>
internal sealed partial class UnreadSource(SourceFile file)
{
    private const int MostNamed = 10;

    // After the callee: a bracket, or the space of a call without brackets.
    private const string Open = @"(?:\s*\(\s*|[ \t]+)";

    // A first argument that is no plain string: `name,`, `'a' + b,`, `"#{a}",` or `'<%= a %>',`.
    private const string Computed =
        """(?:["'`][^"'`\n]*(?:[#$]\{|<[%?]|\{\{|["']\s*\+)|<[%?]|\{\{|[\w$@][\w$.@]*\s*(?=[,+(\[]))[^\n]*?,""";

    private static readonly string[] Suffixes = ["Provider", "Filter", "Directive"];

    // factory 'cart', ...   or   @Service('cart')
    [GeneratedRegex($$"""[\w$]{{Open}}["'`](?<name>[^"'`\s]+)["'`]\s*,|@\w+\(\s*["'](?<name>[^"'\s]+)["']""")]
    private static partial Regex FirstArgument { get; }

    // Keys are names in `resolve: { cart: ... }` and in `.value limit: 5`.
    [GeneratedRegex($$"""\b(?:resolve|locals|inputs)\s*[:=.]|\$controller\b|\.(?:invoke|instantiate)\b|"""
        + """\.(?:factory|service|provider|value|constant)[\s(]+(?:\{|["']?[\w$]+["']?\s*:|[\w$.@]+\s*\))""")]
    private static partial Regex UseOfKeys { get; }

    [GeneratedRegex("""(?<![\w$])(?<name>(?>[\w$]+))(?:["']?\s*:|\([^()]*\)\s*\{)|[{,]\s*(?<name>[\w$]+)\s*(?=[,}])""")]
    private static partial Regex Key { get; }

    // What `classify` registers: class Cart extends Service
    [GeneratedRegex(@"\bclass\s+(?:[\w$]+\.)*@?(?<name>[\w$]+)\s+extends\s+(?:\w+\.)*"
        + @"(?:Service|Factory|Provider|Value|Constant|Filter|Controller|Directive|Component)\b")]
    private static partial Regex ServiceClass { get; }

    [GeneratedRegex($@"\.(?:factory|service|provider|value|constant){Open}{Computed}")]
    private static partial Regex ComputedService { get; }

    [GeneratedRegex($@"\.module{Open}{Computed}|\bextends\s+(?:\w+\.)*App\b")]
    private static partial Regex ComputedModule { get; }

    // A tag alone on its line writes whole statements, as <%= render 'services' %> does.
    [GeneratedRegex(@"^[ \t]*(?:<%=.*\b(?:render|read|include)\w*\b.*%>|\{%-?\s*include\b.*%\})[ \t;]*\r?$", RegexOptions.Multiline)]
    private static partial Regex Inclusion { get; }

    private HashSet<string> Names => field ??= [.. NamesIn(FirstArgument), .. UseOfKeys.IsMatch(file.Text) ? NamesIn(Key) : []];

    private List<string> Classes => field ??= [.. NamesIn(ServiceClass)];

    private Lazy<bool> HasAnyService => field ??= new(() => ComputedService.IsMatch(file.Text) || Inclusion.IsMatch(file.Text));

    private Lazy<bool> HasAnyModule => field ??= new(() => ComputedModule.IsMatch(file.Text) || Inclusion.IsMatch(file.Text));

    /// <summary>The names whose findings were dropped on this file's account.</summary>
    private SortedSet<string> Unchecked { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether one of the sources may provide what the finding misses. That source then notes the name.</summary>
    public static bool Excuses(IReadOnlyList<UnreadSource> sources, Finding finding)
    {
        var isModule = finding.MissingModule is not null;
        if ((finding.MissingModule ?? finding.MissingService) is not { } name)
        {
            return false;
        }

        var source = sources.FirstOrDefault(source => isModule ? source.Names.Contains(name) : source.SpellsService(name))
            ?? sources.FirstOrDefault(source => (isModule ? source.HasAnyModule : source.HasAnyService).Value);
        source?.Unchecked.Add(isModule ? $"the module `{name}` and its services" : $"`{name}`");
        return source is not null;
    }

    /// <summary>Says what was not checked because of this file, if anything.</summary>
    public Diagnostic[] Notice()
    {
        var names = string.Join(", ", Unchecked.Take(MostNamed))
            + (Unchecked.Count > MostNamed ? $" and {Unchecked.Count - MostNamed} more" : "");
        return Unchecked.Count == 0 ? [] :
        [
            new Diagnostic("unchecked-names", Severity.Info, file.Path, $"Not checked, because this unread file may provide them: {names}.",
                "Give the JavaScript that it becomes, as an input or with --lib."),
        ];
    }

    private bool SpellsService(string name) =>
        Names.Contains(name)
        || Array.Exists(Suffixes, suffix => name.EndsWith(suffix, StringComparison.Ordinal) && Names.Contains(name[..^suffix.Length]))
        || Classes.Exists(type => name.Replace("_", "", StringComparison.Ordinal).Contains(type, StringComparison.OrdinalIgnoreCase));

    private IEnumerable<string> NamesIn(Regex pattern) => pattern.Matches(file.Text).Select(match => match.Groups["name"].Value);
}
