using Ngwire.Html;

namespace Ngwire.Check;

/// <summary>The attributes that mean something to a browser, or to the scripts and style sheets that many pages have.</summary>
internal static class HtmlNames
{
    private static readonly HashSet<string> Global =
    [
        "accesskey", "autofocus", "class", "contenteditable", "dir", "draggable", "hidden", "id", "inert", "is", "lang", "role", "slot",
        "spellcheck", "style", "tabindex", "title", "translate",
    ];

    private static readonly HashSet<string> OfSomeElements =
    [
        "align", "alt", "autocomplete", "checked", "cols", "colspan", "disabled", "for", "form", "height", "href", "label", "max",
        "maxlength",
        "min", "minlength", "multiple", "name", "novalidate", "pattern", "placeholder", "readonly", "required", "rows", "selected", "size",
        "src", "step", "target", "type", "value", "width",
    ];

    public static bool IsGlobalAttribute((string Name, HtmlAttribute Written) attribute) =>
        Global.Contains(attribute.Name) || attribute.Written.Name.StartsWith("aria-", StringComparison.Ordinal);

    /// <summary>Event handlers and <c>data-</c> attributes too.</summary>
    public static bool IsAttribute((string Name, HtmlAttribute Written) attribute) =>
        IsGlobalAttribute(attribute) || OfSomeElements.Contains(attribute.Name)
        || attribute.Written.Name.StartsWith("data-", StringComparison.Ordinal)
        || (attribute.Name.StartsWith("on", StringComparison.Ordinal) && attribute.Name.All(char.IsAsciiLetterLower));
}
