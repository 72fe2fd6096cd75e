namespace Ngwire.Text;

internal static class EditDistance
{
    private const int MaxOnStack = 256;

    /// <summary>
    /// How many letters are added, dropped, changed or swapped with a neighbour. Any larger number than the limit is given as one more.
    /// </summary>
    public static int Between(ReadOnlySpan<char> word, ReadOnlySpan<char> name, int limit)
    {
        var common = word.CommonPrefixLength(name);
        word = word[common..];
        name = name[common..];
        if (Math.Abs(word.Length - name.Length) > limit)
        {
            return limit + 1;
        }

        // Three rows of the usual table: a swap looks two rows back.
        var width = name.Length + 1;
        var rows = 3 * width <= MaxOnStack ? stackalloc int[3 * width] : new int[3 * width];
        for (var j = 0; j < width; j++)
        {
            rows[j] = j;
        }

        for (var i = 1; i <= word.Length; i++)
        {
            var row = rows.Slice(i % 3 * width, width);
            var above = rows.Slice((i + 2) % 3 * width, width);
            var twoAbove = rows.Slice((i + 1) % 3 * width, width);
            var least = row[0] = i;
            for (var j = 1; j < width; j++)
            {
                var cost = Math.Min(above[j - 1] + (word[i - 1] == name[j - 1] ? 0 : 1), Math.Min(above[j], row[j - 1]) + 1);
                var isSwap = i > 1 && j > 1 && word[i - 1] == name[j - 2] && word[i - 2] == name[j - 1];
                row[j] = isSwap ? Math.Min(cost, twoAbove[j - 2] + 1) : cost;
                least = Math.Min(least, row[j]);
            }

            if (least > limit)
            {
                return limit + 1;
            }
        }

        return Math.Min(rows[(word.Length % 3 * width) + name.Length], limit + 1);
    }
}
