using Ngwire.Model;

namespace Ngwire.Tests.Angular;

/// <summary>Writes docs/reference/sites.md from the site table.</summary>
internal static class SitesPage
{
    private const string Introduction = """
        # Injection sites

        <!-- Generated from SiteTable.Libraries by SitesPageTests. To rewrite it, run that test with NGWIRE_UPDATE=1. -->

        These calls hand functions to the injector. ngwire annotates each function that can reach one of the places listed, by
        whatever route. A service counts under any name that it is passed on by, such as `this.modal`.

        | Notation | Meaning |
        |---|---|
        | `#1`, `#2` | The first argument, the second. `#1…` includes all later ones. |
        | `.key`, `.*` | That property, every property. |
        | `[]` | Every element of an array. |
        | `()` | What the function returns, or its instance. |
        | `.{a, b}` | Each of these. |
        | `module` | What `angular.module(...)` returns. |
        | `preset` | What `$mdDialog.confirm()` and its kin return. |

        ngMock's functions also count as the globals `inject` and `module`, in a file that looks like a test.
        [Annotations](annotate.md#what-is-annotated) lists the functions that are known without a call.

        """;

    public static string Render(IEnumerable<SiteLibrary> libraries) => Introduction + string.Concat(libraries.Select(Section));

    private static string Section(SiteLibrary library)
    {
        var rows = from site in library.Sites
                   let places = Places(site)
                   where places.Length > 0
                   group Code(site.IsProperty ? site.Path : site.Path + "()") by places into calls
                   select $"| {string.Join(", ", calls)} | {calls.Key} |\n";
        var note = library.IsOptional ? $"Only with `--enable {library.Name}`.\n\n" : "";
        return $"\n## {library.Name}\n\n{note}| Call | Injected |\n|---|---|\n{string.Concat(rows)}";
    }

    private static string Places(Site site) => string.Join("<br>",
        from argument in site.Arguments
        let start = site.IsProperty ? "value" : $"#{argument.Position + 1}{(argument.AndLater ? "…" : "")}"
        let paths = Merge(Paths(argument.Shape).Distinct()).Select(path => Describe(start, path)).ToList()
        where paths.Count > 0
        select string.Join(", ", paths));

    private static string Describe(string start, string path) =>
        path.EndsWith('~') ? $"the same in {Code(start + path[..^1])}" : Code(start + path);

    /// <summary>The steps from a value to each injected function in it. <c>~</c> ends a path at which the shape starts again.</summary>
    private static IEnumerable<string> Paths(Shape? shape) => shape switch
    {
        null or ProvidedShape or KeptShape => [],
        ResultShape called => Below("()", called.Result),
        InjectedShape injected => Below("()", injected.Result).Prepend(""),
        PropertyShape property => Below("." + property.Key, property.Value),
        EachValueShape each => Below(".*", each.Value),
        EachItemShape each => Below("[]", each.Item),
        AnyShape any => any.Options.SelectMany(Paths),
        RequiresShape requires => Paths(requires.Config).Concat(Paths(requires.List)),
        RecursiveShape => ["~"],
        _ => throw new NotSupportedException($"{shape.GetType().Name} has no notation yet."),
    };

    private static IEnumerable<string> Below(string step, Shape? shape) => Paths(shape).Select(path => step + path);

    /// <summary><c>.a.x</c> and <c>.a.y</c> become <c>.a.{x, y}</c>.</summary>
    private static IEnumerable<string> Merge(IEnumerable<string> paths) =>
        from path in paths
        let dot = path.LastIndexOf('.')
        let endsInKey = dot >= 0 && path[(dot + 1)..].All(char.IsLetter)
        group endsInKey ? path[(dot + 1)..] : "" by endsInKey ? path[..(dot + 1)] : path into keys
        select keys.Key + (keys.Count() == 1 ? keys.First() : $"{{{string.Join(", ", keys)}}}");

    private static string Code(string text) => $"`{text}`";
}
