using System.Text;
using DiffPlex;
using DiffPlex.Model;
using Ngwire.Cli.Messages;
using Ngwire.Text;

namespace Ngwire.Cli.Output;

/// <summary>Shows a change so that <c>git apply</c> and <c>patch -p1</c> reproduce it, line ends and encoding included.</summary>
internal sealed class UnifiedDiff
{
    private const int Context = 3;

    private readonly StringBuilder text = new();
    private readonly DiffResult diff;
    private readonly bool colour;

    private UnifiedDiff(DiffResult diff, bool colour)
    {
        this.diff = diff;
        this.colour = colour;
    }

    public static byte[] Create(string path, string before, string after, FileEncoding encoding, bool colour)
    {
        // Latin-1 makes a character of each byte, so the lines go through as the file has them.
        string AsBytes(string content) =>
            Encoding.Latin1.GetString(encoding.IsWide ? Encoding.UTF8.GetBytes(content) : encoding.Encode(content));

        var diff = Differ.Instance.CreateDiffs(AsBytes(before), AsBytes(after), ignoreWhiteSpace: false, ignoreCase: false, new Lines());
        var name = Ansi.Printable(path).Replace(Path.DirectorySeparatorChar, '/').TrimStart('/') + (path.Contains(' ') ? "\t" : "");
        var header = Ansi.Paint($"--- a/{name}\n+++ b/{name}", Ansi.Bold, colour) + "\n";
        return [.. Encoding.UTF8.GetBytes(header), .. Encoding.Latin1.GetBytes(new UnifiedDiff(diff, colour).Hunks())];
    }

    private static int EndOf(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    private string Hunks()
    {
        var hunk = new List<DiffBlock>();
        foreach (var block in diff.DiffBlocks)
        {
            if (hunk.Count > 0 && block.DeleteStartA - EndOf(hunk[^1]) > 2 * Context)
            {
                AppendHunk(hunk);
                hunk.Clear();
            }

            hunk.Add(block);
        }

        AppendHunk(hunk);
        return text.ToString();
    }

    private void AppendHunk(List<DiffBlock> blocks)
    {
        static string Range(int start, int count) => $"{(count == 0 ? start : start + 1)},{count}";

        var start = Math.Max(0, blocks[0].DeleteStartA - Context);
        var end = Math.Min(diff.PiecesOld.Count, EndOf(blocks[^1]) + Context);
        var newStart = start + blocks[0].InsertStartB - blocks[0].DeleteStartA;
        var growth = blocks.Sum(block => block.InsertCountB - block.DeleteCountA);
        var header = $"@@ -{Range(start, end - start)} +{Range(newStart, end - start + growth)} @@";
        text.Append(Ansi.Paint(header, Ansi.Cyan, colour)).Append('\n');
        foreach (var block in blocks)
        {
            AppendLines(' ', diff.PiecesOld, start, block.DeleteStartA);
            AppendLines('-', diff.PiecesOld, block.DeleteStartA, EndOf(block));
            AppendLines('+', diff.PiecesNew, block.InsertStartB, block.InsertStartB + block.InsertCountB);
            start = EndOf(block);
        }

        AppendLines(' ', diff.PiecesOld, start, end);
    }

    private void AppendLines(char sign, IReadOnlyList<string> lines, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            text.Append(Ansi.Paint(sign + lines[i].TrimEnd('\n'), sign == '-' ? Ansi.Red : Ansi.Green, colour && sign != ' '));
            text.Append(lines[i].EndsWith('\n') ? "\n" : "\n\\ No newline at end of file\n");
        }
    }

    /// <summary>Cuts after each line feed and nowhere else, as <c>patch</c> does.</summary>
    private sealed class Lines : IChunker
    {
        public IReadOnlyList<string> Chunk(string text)
        {
            var parts = text.Split('\n');
            return [.. parts.Select((part, i) => i < parts.Length - 1 ? part + '\n' : part).Where(line => line != "")];
        }
    }
}
