using System.Text;
using Ngwire.Html;

namespace Ngwire.Check;

/// <summary>An element, with the names under which AngularJS looks for its directives.</summary>
internal sealed class Tag(HtmlElement element)
{
    public HtmlElement Element { get; } = element;

    public string Name { get; } = Normalize(element.Name);

    public (string Name, HtmlAttribute Written)[] Attributes { get; } =
        [.. element.Attributes.Select(attribute => (Normalize(attribute.Name), attribute))];

    public HtmlAttribute? this[string name] => Array.Find(Attributes, attribute => attribute.Name == name).Written;

    /// <summary><c>data-page-size</c> and <c>page:size</c> are <c>pageSize</c>. A browser has put the name in lower case before.</summary>
    public static string Normalize(string written)
    {
        var name = written.ToLowerInvariant();
        name = name is ['x', '-' or ':' or '_', ..] ? name[2..] : name is ['d', 'a', 't', 'a', '-' or ':' or '_', ..] ? name[5..] : name;
        if (!name.AsSpan().ContainsAny("-:_"))
        {
            return name;
        }

        var normal = new StringBuilder(name.Length);
        foreach (var word in name.Split(['-', ':', '_'], StringSplitOptions.RemoveEmptyEntries))
        {
            normal.Append(normal.Length == 0 ? word[0] : char.ToUpperInvariant(word[0])).Append(word, 1, word.Length - 1);
        }

        return normal.ToString();
    }

    public static string Dashed(string name) =>
        string.Concat(name.Select(letter => char.IsUpper(letter) ? $"-{char.ToLowerInvariant(letter)}" : $"{letter}"));

    /// <summary>Whether no server tag, interpolation or computed part stands in the name.</summary>
    public static bool IsPlain(string name) =>
        name is [>= 'A' and <= 'z', ..] && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');
}
