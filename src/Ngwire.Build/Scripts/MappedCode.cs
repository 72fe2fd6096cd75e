using System.Text;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>JavaScript, and where it came from.</summary>
internal sealed record MappedCode(string Text, SourceMap Map)
{
    /// <summary>Each starts on a line of its own, so that none lands in the comment that ends another.</summary>
    public static MappedCode Join(IEnumerable<MappedCode> pieces)
    {
        var text = new StringBuilder();
        List<(int Line, int Column, SourceMap Map)> maps = [];
        var line = 0;
        foreach (var piece in pieces)
        {
            var code = piece.Text is "" or [.., '\n'] ? piece.Text : piece.Text + "\n";
            maps.Add((line, 0, piece.Map));
            line += new LineMap(code).LineCount - 1;
            text.Append(code);
        }

        return new MappedCode(text.ToString(), SourceMap.Concatenate(maps));
    }
}
