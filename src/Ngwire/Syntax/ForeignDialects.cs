using System.Text.RegularExpressions;
using Ngwire.JavaScript;
using Ngwire.Text;
using Ngwire.TypeScript;

namespace Ngwire.Syntax;

/// <summary>Tells, of a script that has been refused, whether it is in another language that people keep in script files.</summary>
internal static partial class ForeignDialects
{
    /// <summary>
    /// A parser trips at a template's tag or soon after. A minified file is one line, so only this much of a line counts.
    /// </summary>
    private const int Reach = 200;

    private const string TemplateHelp =
        "Move the values that the server fills in to a small script of their own, and leave that one out. "
        + "Or give ngwire the rendered file.";

    /// <summary>Null if nothing points to another language.</summary>
    public static SourceSyntaxException? Explain(SourceText source, SyntaxFault fault) =>
        Recognise(source, fault.Offset) is var (name, help)
        ? new(new Diagnostic("syntax-error", Severity.Error, source, fault.Offset, $"{fault.Message}. This looks like {name}.", help))
        : null;

    private static (string Name, string Help)? Recognise(SourceText source, int offset)
    {
        // Strings hold such tags too, for lodash and for AngularJS, so only one at which the parser tripped counts.
        var (line, column) = LineAround(source, offset);
        bool TrippedAt(Regex tag) => tag.Matches(line).Any(found => found.Index <= column && column <= found.Index + found.Length);
        if (TrippedAt(ErbTag()))
        {
            return ("an ERB or EJS template", $"{TemplateHelp} In Rails, the ngwire-rails gem runs after ERB.");
        }

        if (TrippedAt(JinjaTag()))
        {
            return ("a Jinja, Django or Twig template", TemplateHelp);
        }

        // `@name` is `this.name` in CoffeeScript, which therefore comes before Razor.
        if (CoffeeSign().IsMatch(source.Text) && CoffeeScript.CoffeeTree.Parse(new SourceFile("script.coffee", source.Text)).Succeeded)
        {
            return ("CoffeeScript", "Compile it first, or name it .coffee and give it to `ngwire build`, which compiles it.");
        }

        if (RazorExpression().IsMatch(line) || RazorDirective().IsMatch(source.Text))
        {
            return ("a Razor template", TemplateHelp);
        }

        if (FlowPragma().IsMatch(source.Text))
        {
            return ("Flow", "Strip the types with Babel or flow-remove-types, and give ngwire the result.");
        }

        // Our parser lets faults such as a name declared twice pass, so the types must be what makes the difference.
        return !Dialect.Of(source.Path).HasTypes && Parses(source, withTypes: true) && !Parses(source, withTypes: false)
            ? ("TypeScript or Flow", "Name a TypeScript file .ts or .tsx. Strip Flow's types first, with Babel or flow-remove-types.")
            : null;
    }

    private static (string Text, int Column) LineAround(SourceText source, int offset)
    {
        var (line, column) = source.Lines.PositionOf(Math.Clamp(offset, 0, source.Text.Length));
        var text = source.Lines.TextOf(line);
        var from = Math.Clamp(column - Reach, 0, text.Length);
        return (text[from..Math.Min(text.Length, column + Reach)].ToString(), column - from);
    }

    private static bool Parses(SourceText source, bool withTypes) =>
        new TypeScriptParser(source, new Dialect(withTypes, HasJsx: true)).Parse() is not null;

    [GeneratedRegex("<%.*?(?:%>|$)")]
    private static partial Regex ErbTag();

    // In JSX, `style={{ ... }}` is no tag.
    [GeneratedRegex(@"\{%.*?(?:%\}|$)|\{#.*?#\}|(?<!\w=)\{\{.*?\}\}")]
    private static partial Regex JinjaTag();

    [GeneratedRegex(@"@(?:Model|Html|Url|Json|ViewBag|ViewData|if|foreach|for)\b|@[{(*]|[=:(,] *@[\w.]+ *[;,)]")]
    private static partial Regex RazorExpression();

    [GeneratedRegex(@"^\uFEFF?@(?:model|using|inject|page|section)\b", RegexOptions.Multiline)]
    private static partial Regex RazorDirective();

    [GeneratedRegex(@"->|^[ \t]*(?:#[ #]|class [\w.]+ extends [\w.]+\r?$|[\w$]*\.[\w$.]+ ['""])", RegexOptions.Multiline)]
    private static partial Regex CoffeeSign();

    [GeneratedRegex(@"(?://|\*)[ \t]*@flow\b")]
    private static partial Regex FlowPragma();
}
