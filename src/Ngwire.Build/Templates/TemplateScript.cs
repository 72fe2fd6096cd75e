using System.Globalization;
using System.Text;
using Ngwire.Build;
using Ngwire.JavaScript;
using Ngwire.Register;

namespace Ngwire;

/// <summary>Turns HTML into a script that fills <c>$templateCache</c>.</summary>
internal static class TemplateScript
{
    /// <summary>One script for all the templates, in their order. Each one's path is the name that it is cached under.</summary>
    /// <exception cref="FormatException">One of the options' templates puts a text outside quotes.</exception>
    public static string Create(IEnumerable<SourceFile> templates, TemplateOptions? options = null, IEnumerable<Alias>? aliases = null)
    {
        ArgumentNullException.ThrowIfNull(templates);
        options ??= new TemplateOptions();
        var module = CodeTemplate.Fill(
            options.ModuleTemplate ?? (options.Standalone ? "angular.module('{moduleName}', [])" : "angular.module('{moduleName}')"),
            new("{moduleName}", options.Module), new("%name%", options.Module));
        var entries = templates.Select(file => (Name: file.Path, Html: options.KeepWhitespace ? file.Text : HtmlWhitespace.Collapse(file.Text)));

        var script = new StringBuilder();
        if (options.EntryTemplate is not { } entry)
        {
            script.Append(module).Append(".run(['$templateCache', function ($templateCache) {\n");
            foreach (var (name, html) in entries)
            {
                script.Append("  $templateCache.put(").Append(StringLiterals.Quote(name, '\'')).Append(", ").Append(StringLiterals.Quote(html, '\'')).Append(");\n");
            }

            foreach (var (alias, name) in aliases ?? [])
            {
                script.Append("  $templateCache.put(").Append(StringLiterals.Quote(alias, '\''))
                    .Append(", $templateCache.get(").Append(StringLiterals.Quote(name, '\'')).Append("));\n");
            }

            return InAscii(script.Append("}]);\n").ToString());
        }

        // A second definition would empty the module.
        if (options is { Standalone: true, ModuleTemplate: null })
        {
            script.Append(module).Append(";\n");
            module = $"angular.module({StringLiterals.Quote(options.Module, '\'')})";
        }

        foreach (var (name, html) in entries)
        {
            script.Append(module).Append(CodeTemplate.Fill(entry.TrimEnd().TrimEnd(';'), new("{templateName}", name), new("{html}", html))).Append(";\n");
        }

        return InAscii(script.ToString());
    }

    /// <summary>AngularJS would have fetched the HTML as UTF-8, but a script is read in whatever encoding its page has.</summary>
    public static string InAscii(string script)
    {
        var ascii = new StringBuilder(script.Length);
        foreach (var letter in script)
        {
            _ = char.IsAscii(letter) ? ascii.Append(letter) : ascii.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
        }

        return ascii.ToString();
    }
}
