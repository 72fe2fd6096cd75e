using Acornima.Ast;
using Ngwire.Html;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>Script tags that become one.</summary>
/// <param name="Tags">In the page's order.</param>
/// <param name="Parts">What goes into their bundle.</param>
/// <param name="KeepsUrl">Whether it is a single script that has to stay where it is.</param>
internal sealed record TagGroup(List<Link> Tags, List<Part> Parts, bool KeepsUrl);

/// <summary>Cuts a page's scripts into bundles, wherever one script in place of several would act differently.</summary>
internal static class TagGroups
{
    // These say nothing that a bundle needs.
    private static readonly string[] Neutral = ["src", "type", "language", "charset", "integrity"];

    // Tags that agree in these can share them. Any other attribute, such as `async`, `id` or `onload`, belongs to one script.
    private static readonly string[] Shareable = ["defer", "nomodule", "nonce", "crossorigin"];

    /// <param name="page">The page.</param>
    /// <param name="parts">The scripts in the order of their first tags, with those that the build adds.</param>
    public static List<TagGroup> Of(Page page, List<Part> parts)
    {
        var partOf = page.Scripts.Select(tag => tag.File!.File).Distinct()
            .Zip(parts.Where(part => part.Listing == Listing.Page)).ToDictionary();
        var positions = page.Document.Nodes.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var pending = new Queue<Part>(parts);
        List<TagGroup> groups = [];
        foreach (var tag in page.Scripts)
        {
            var part = partOf[tag.File!.File];
            var keepsUrl = DependsOnItsTag(part.Bound);
            if (keepsUrl || groups is not [.., { KeepsUrl: false } last] || !CanJoin(last.Tags[^1], tag, page, positions))
            {
                groups.Add(new TagGroup([], [], keepsUrl));
            }

            var isFirstTag = pending.FirstOrDefault(next => next.Listing == Listing.Page) == part;
            groups[^1].Tags.Add(tag);
            groups[^1].Parts.AddRange(isFirstTag ? TakeThrough(part, pending) : [part.Copy()]);
        }

        groups.LastOrDefault()?.Parts.AddRange(pending);
        return groups;
    }

    /// <summary>The part, and the added ones before it.</summary>
    private static List<Part> TakeThrough(Part part, Queue<Part> pending)
    {
        List<Part> taken = [];
        do
        {
            taken.Add(pending.Dequeue());
        }
        while (taken[^1] != part);

        return taken;
    }

    private static bool CanJoin(Link first, Link second, Page page, Dictionary<HtmlNode, int> positions)
    {
        var (one, other) = (first.Element, second.Element);
        var between = Enumerable.Range(positions[one], positions[other] - positions[one]).Select(i => page.Document.Nodes[i])
            .Where(node => node.Start >= one.End && !page.IsRemoved(node.Start));
        return one.Parent == other.Parent && first.Block == second.Block && between.All(node => IsIdle(node, page))
            && one.Attributes.Concat(other.Attributes).Select(attribute => attribute.Name.ToLowerInvariant()).All(name =>
                Neutral.Contains(name) || (Shareable.Contains(name) && Meaning(one, name) == Meaning(other, name)));
    }

    private static string? Meaning(HtmlElement tag, string attribute) =>
        tag.Attribute(attribute) is not { } found ? null : attribute is "defer" or "nomodule" ? "" : found.Value;

    /// <summary>A script sees the markup before it, and a conditional comment or a server's tag may stand for more scripts.</summary>
    private static bool IsIdle(HtmlNode node, Page page) => node switch
    {
        HtmlText text => string.IsNullOrWhiteSpace(text.Value),
        HtmlComment comment => page.File.Text.AsSpan(comment.Start).StartsWith("<!--") && comment.Value is not (['[', ..] or ['<', '!', ..])
            && !Page.HasServerTags(page.File.Text.AsSpan(comment.Start..comment.End)),
        _ => false,
    };

    /// <summary>Whether the script looks for its own URL, as editors do to load their plugins, or writes markup after its tag.</summary>
    private static bool DependsOnItsTag(BoundFile file) => !LibraryFiles.HoldsAngular(file) && file.KeyedParts.Exists(part => part switch
    {
        MemberExpression { StaticKey: "currentScript" } => true,
        MemberExpression { StaticKey: "scripts" or "write" or "writeln", Object.LastName: "document" } => true,

        // To add a tag before the first script, as loaders do, needs no URL.
        MemberExpression { StaticKey: "getElementsByTagName" or "querySelectorAll", Parent: CallExpression call } =>
            call.Arguments is [{ StringValue: "script" or "script[src]" }] && call.Parent is not MemberExpression { StaticKey: "0" },
        _ => false,
    });
}
