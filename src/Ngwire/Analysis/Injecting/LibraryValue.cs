using Ngwire.Flow;
using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>An object or method that the site table knows. It is watched from birth, so sites are found by following it forwards.</summary>
internal sealed class LibraryValue : ObjectValue
{
    private readonly SiteMatcher matcher;
    private Dictionary<string, LibraryValue>? members;

    public LibraryValue(SiteMatcher matcher, string path, LibraryValue? owner = null)
        : base(matcher.Flow)
    {
        this.matcher = matcher;
        Path = path;
        Owner = owner;
        Watch();
    }

    public string Path { get; }

    public override bool IsEssential => true;

    public override bool NeedsAllHolders => true;

    /// <summary>The object whose member it is.</summary>
    public LibraryValue? Owner { get; }

    /// <summary>Whether it stands for one receiver that only a guess takes for the library's.</summary>
    public bool IsGuess { get; init; }

    /// <summary>The service or module at the start of its path.</summary>
    public LibraryValue Root => Owner?.Root ?? this;

    /// <summary>For a module: the first argument of the call that gave it.</summary>
    public Cell? ModuleNames { get; init; }

    public LibraryValue Member(string key)
    {
        // The methods that only chain are all alike.
        key = matcher.Table.LeadsToSite(Path, key) || !SiteTable.Chains(Path) ? key : "*";
        members ??= [];
        return members.TryGetValue(key, out var member) ? member : members[key] = new LibraryValue(matcher, $"{Path}.{key}", this);
    }

    public override void Call(Invocation call) => Flow.Solver.Schedule(() => matcher.Match(this, call));

    public override bool LinkProperty(PropertyCell property)
    {
        if (Path == Receivers.Angular && property.Key == "default")
        {
            property.Add(this);
        }
        else if (ModuleNames is not null && property.Key == "name")
        {
            // Lists of modules often use it. If a helper creates many modules, each caller would seem to get the names of all.
            property.Needs(ModuleNames).WhenDemanded(() => Flow.Solver.Finally(() =>
                property.Add(ModuleNames.OnlyString() is { } name ? Flow.String(name) : Primitive.Any)));
        }
        else if (IsMember(property.Key))
        {
            property.Add(Member(property.Key));
            matcher.MatchProperty(Member(property.Key), property);
        }
        else if (matcher.Table.At(Path).Count > 0)
        {
            Flow.Methods.LinkFunctionMethod(property);
        }

        return false;
    }

    public override string ToString() => Path;

    // With a computed name, `app[kind](...)` may be any registration.
    protected override IEnumerable<string> DeclaredKeys() =>
        Path is Receivers.Module or "$provide" ? matcher.Table.On(Path).Select(site => site.Method) : [];

    protected override bool IsEnumerable(string key) =>
        Path is Receivers.Module or "$provide" && key != "requires" && matcher.Table.LeadsToSite(Path, key);

    protected override bool IsAlwaysWorthReading(string? key) =>
        key is null or "default" or "call" or "apply" or "bind" || IsMember(key);

    private bool IsMember(string key) => matcher.Table.LeadsToSite(Path, key)
        || (SiteTable.Chains(Path) && key is not ("name" or "requires" or "default" or ['\0', ..]));
}
