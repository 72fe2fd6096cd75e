namespace Ngwire.Text;

/// <summary>Replaces the UTF-16 range [Start, End) of the original text.</summary>
internal readonly record struct Edit(int Start, int End, string Text)
{
    public static Edit Insert(int offset, string text) => new(offset, offset, text);

    public static Edit Delete(int start, int end) => new(start, end, "");
}
