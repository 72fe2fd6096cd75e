using System.Text.RegularExpressions;

namespace Ngwire.Tests.Docs;

public sealed partial class LinkTests
{
    private static IEnumerable<string> Manual => Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories);

    [Fact]
    public void Every_relative_link_leads_to_a_file_and_a_heading()
    {
        string[] others = ["README.md", "CONTRIBUTING.md", "samples/README.md"];
        var links = Manual.Concat(others.Select(Repository.PathOf))
            .SelectMany(page => Link().Matches(Prose(page)).Select(link => (Page: page, Target: link.Groups[1].Value)))
            .ToList();
        var dead = links.Where(link => !Resolves(link.Page, link.Target)).Select(link => $"{link.Page}: {link.Target}").ToList();
        Assert.NotEmpty(links);
        Assert.True(dead.Count == 0, string.Join('\n', dead));
    }

    [Fact]
    public void The_README_lists_every_page()
    {
        var readme = File.ReadAllText(Repository.PathOf("README.md"));
        var pages = Manual.Select(page => Path.GetRelativePath(Repository.PathOf("."), page).Replace('\\', '/'));
        Assert.All(pages, page => Assert.Contains($"]({page})", readme));
    }

    private static bool Resolves(string page, string target)
    {
        var parts = target.Split('#');
        var file = parts[0].Length == 0 ? page : Path.Join(Path.GetDirectoryName(page), parts[0]);
        return Path.Exists(file) && (parts.Length == 1 || Anchors(file).Contains(parts[1]));
    }

    /// <summary>As GitHub makes them: lower case, no punctuation, and a hyphen for each space.</summary>
    private static IEnumerable<string> Anchors(string page) =>
        Heading().Matches(Prose(page))
            .Select(match => Punctuation().Replace(match.Groups[1].Value, "").ToLowerInvariant().Replace(' ', '-'));

    private static string Prose(string page) => CodeBlock().Replace(File.ReadAllText(page), "");

    [GeneratedRegex(@"\]\((?!https?:)([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("^ *```.*?^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
