using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Html;

/// <summary>How a browser runs a <c>script</c> element.</summary>
internal enum ScriptKind
{
    /// <summary>Not at all: it holds a template, JSON or another language.</summary>
    Data,
    Classic,
    Module,
}

/// <summary>Tells pages from scripts, and finds the scripts inside them.</summary>
internal static class Pages
{
    public const string SyntaxHelp =
        $"This script is left alone. Fix its syntax or, if only the server makes it valid, put /* {SkipMark} */ in it.";

    private const string SkipMark = "ngwire-ignore syntax-error";

    /// <summary>A bundler keeps a file's path after a loader has turned its HTML into code, so the text has a say too.</summary>
    public static bool IsPage(SourceFile file) =>
        HasPageExtension(file.Path) && (file.Text.AsSpan().TrimStart().StartsWith('<') || !IsScript(file));

    /// <summary>The inline scripts that a browser would run, in source order.</summary>
    public static List<SourceText> ScriptsOf(SourceText page) =>
    [
        .. from element in HtmlDocument.Parse(page.Text, isXhtml: page.Path.EndsWith(".xhtml", StringComparison.OrdinalIgnoreCase)).Elements
           where element is { Name: "script", IsForeign: false } && element.Attribute("src") is null
           let kind = KindOf(element)
           let code = page.Text[element.ContentStart..element.ContentEnd]
           where kind != ScriptKind.Data && !code.Contains(SkipMark, StringComparison.Ordinal)
           select new SourceText(page.Path, code) { Page = page, Offset = element.ContentStart, IsModule = kind == ScriptKind.Module },
    ];

    // https://html.spec.whatwg.org/multipage/scripting.html#prepare-the-script-element
    public static ScriptKind KindOf(HtmlElement script)
    {
        var type = script.Attribute("type")?.Value
            ?? (script.Attribute("language") is { Value: not "" and var name } ? "text/" + name : "");
        return type.Trim().ToLowerInvariant() switch
        {
            "module" => ScriptKind.Module,
            "" or "text/javascript" or "text/ecmascript" or "text/x-javascript" or "text/x-ecmascript" or "text/jscript"
                or "application/javascript" or "application/ecmascript" or "application/x-javascript" or "application/x-ecmascript"
                or "text/javascript1.0" or "text/javascript1.1" or "text/javascript1.2" or "text/javascript1.3" or "text/javascript1.4"
                or "text/javascript1.5" or "text/livescript" => ScriptKind.Classic,
            _ => ScriptKind.Data,
        };
    }

    public static bool HasPageExtension(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".html" or ".htm" or ".xhtml" or ".shtml" => true,

        // A server's template is a page, unless it is named like app.js.erb.
        ".cshtml" or ".vbhtml" or ".aspx" or ".ascx" or ".master" or ".jsp" or ".gsp" or ".php" or ".phtml" or ".erb" or ".ejs" or ".hbs"
            or ".handlebars" or ".mustache" or ".twig" or ".liquid" or ".njk" or ".j2" or ".jinja" or ".jinja2" or ".ftl" =>
            Path.GetExtension(Path.GetFileNameWithoutExtension(path)).ToLowerInvariant()
                is not (".js" or ".mjs" or ".jsx" or ".ts" or ".es6" or ".coffee"),
        _ => false,
    };

    private static bool IsScript(SourceFile file)
    {
        try
        {
            ScriptParser.Parse(new SourceText(file.Path, file.Text));
            return true;
        }
        catch (SourceSyntaxException)
        {
            return false;
        }
    }
}
