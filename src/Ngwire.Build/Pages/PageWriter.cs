using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Ngwire.Html;
using Ngwire.Text;

namespace Ngwire.Build;

/// <summary>Names a page's bundles, and edits its tags to load them. All other bytes stay.</summary>
internal sealed partial class PageWriter(Page page)
{
    private readonly string text = page.File.Text;
    private readonly List<Edit> edits = [];
    private readonly HashSet<BuildBlock> doneBlocks = [];

    [GeneratedRegex(@"charset\s*=\s*[""']?utf-?8", RegexOptions.IgnoreCase)]
    private static partial Regex SaysUtf8 { get; }

    /// <summary>Puts one tag in place of a group's, and returns the bundle's place in the output folder.</summary>
    public string Replace(TagGroup group, string code)
    {
        var first = group.Tags[0];
        var block = first.Block is { Type: "js" } found && page.Site.IsLocal(found.Url) ? found : null;
        var staysInPlace = group.KeepsUrl && first.File!.Target.EndsWith(".js", StringComparison.OrdinalIgnoreCase);
        var target = staysInPlace ? first.File!.Target : Hashed(page.Site.TargetOf(block?.Url ?? "app.js"), code);
        if (!staysInPlace || first.File!.IsMoved)
        {
            // On a page that is served for every route, only a URL from the root stays right.
            SetUrl(first.Url, page.Site.UrlOf(target, group.Tags.TrueForAll(tag => SiteUrls.IsFromRoot(tag.Url.Value))));
        }

        foreach (var stale in first.Element.Attributes.Where(attribute => attribute.Name.ToLowerInvariant() is "integrity" or "charset"))
        {
            edits.Add(Edit.Delete(text.AsSpan(0, stale.Start).TrimEnd().Length, stale.End));
        }

        if (!Ascii.IsValid(code) && !SaysUtf8.IsMatch(text.AsSpan(0, first.Element.Start)))
        {
            edits.Add(Edit.Insert(first.Url.End, " charset=\"utf-8\""));
        }

        group.Tags[1..].ForEach(tag => Remove(tag.Element.Start, tag.Element.End));
        if (block is not null && doneBlocks.Add(block))
        {
            Remove(block.Opening.Start, block.Opening.End);
            Remove(block.Closing.Start, block.Closing.End);
        }

        return target;
    }

    /// <summary>The page's new text.</summary>
    /// <param name="annotations">The edits of its inline scripts.</param>
    public string Finish(IEnumerable<Edit> annotations)
    {
        foreach (var asset in page.Assets.Where(asset => asset.File!.IsMoved))
        {
            var query = asset.Url.Value.IndexOfAny(['?', '#']) is >= 0 and var at ? asset.Url.Value[at..] : "";
            var url = page.Site.UrlOf(asset.File!.Target, SiteUrls.IsFromRoot(asset.Url.Value));
            SetUrl(asset.Url, url + WebUtility.HtmlEncode(query));
        }

        foreach (var block in page.Blocks.Where(block => block.IsRemoved))
        {
            Remove(block.Opening.Start, block.Closing.End);
        }

        return new EditList([.. edits, .. annotations]).ApplyTo(text);
    }

    private static string Hashed(string target, string code)
    {
        // FNV-1a, because the runtime's own hashes need OpenSSL on Linux.
        var hash = code.Aggregate(14695981039346656037UL, (sum, unit) => unchecked((sum ^ unit) * 1099511628211UL));
        var stem = target.EndsWith(".js", StringComparison.OrdinalIgnoreCase) ? target[..^".js".Length] : target;
        return string.Create(CultureInfo.InvariantCulture, $"{(stem is "" ? "app" : stem)}.{unchecked((uint)(hash ^ (hash >> 32))):x8}.js");
    }

    private void SetUrl(HtmlAttribute attribute, string url) => edits.Add(new Edit(attribute.ValueStart, attribute.ValueEnd, url));

    /// <summary>A line that holds nothing else goes too.</summary>
    private void Remove(int start, int end)
    {
        var before = text.AsSpan(0, start).TrimEnd(" \t");
        var after = text.AsSpan(end).TrimStart(" \t");
        var lineEnd = after.StartsWith("\r\n") ? 2 : after.StartsWith('\n') ? 1 : 0;
        edits.Add(before is [] or [.., '\n'] && lineEnd > 0
            ? Edit.Delete(before.Length, text.Length - after.Length + lineEnd)
            : Edit.Delete(start, end));
    }
}
