using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Build;

/// <summary>Swaps the patterns and template texts that NUglify would respell for plain words while it prints, and back.</summary>
internal sealed partial class HiddenLiterals
{
    private readonly string source;
    private readonly List<Edit> swaps = [];
    private readonly List<string> texts = [];

    public HiddenLiterals(BoundFile file, Outline outline)
    {
        source = file.Source.Text;
        foreach (var node in Word.IsMatch(source) ? [] : outline.Marks.Select(mark => mark.Node))
        {
            if (node is RegExpLiteral pattern && !Ascii.IsValid(pattern.Raw))
            {
                Swap(node.Start + 1, node.Start + pattern.Raw.LastIndexOf('/'), keepsSpelling: true);
            }
            else if (node is TemplateElement && file.TextOf(node) is var raw && (raw.ContainsAny('\\', '\r') || !Ascii.IsValid(raw)))
            {
                Swap(node.Start, node.End, keepsSpelling: node.Parent?.Parent is TaggedTemplateExpression);
            }
        }
    }

    [GeneratedRegex(@"ngwireLiteral(\d+)_")]
    private static partial Regex Word { get; }

    /// <summary>The file's text with the words, and with other edits.</summary>
    public string Hide(List<Edit> others) => new EditList([.. others, .. swaps]).ApplyTo(source);

    public string Restore(string code) =>
        texts.Count == 0 ? code : Word.Replace(code, word => texts[int.Parse(word.Groups[1].ValueSpan, CultureInfo.InvariantCulture)]);

    private void Swap(int start, int end, bool keepsSpelling)
    {
        swaps.Add(new Edit(start, end, string.Create(CultureInfo.InvariantCulture, $"ngwireLiteral{texts.Count}_")));
        texts.Add(keepsSpelling ? source[start..end] : TemplateScript.InAscii(source[start..end]));
    }
}
