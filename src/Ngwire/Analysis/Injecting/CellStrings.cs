using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Analysis;

/// <summary>Reads the strings that a cell holds now. A string literal needs no flow, and so has its value even in an idle cell.</summary>
internal static class CellStrings
{
    public static IReadOnlyList<Value> Held(this Cell cell) =>
        (cell as ExpressionCell)?.Node.StringValue is { } text ? [cell.Flow.String(text)] : cell.Values;

    public static IEnumerable<string> Strings(this Cell cell) => cell.Held().OfType<StringValue>().Select(value => value.Text);

    /// <summary>The string, if the cell holds one and nothing else.</summary>
    public static string? OnlyString(this Cell cell) =>
        (cell as ExpressionCell)?.Node.StringValue ?? (cell.Count == 1 ? (cell[0] as StringValue)?.Text : null);

    public static bool HoldsOnlyStrings(this Cell cell) => cell.Held() is [_, ..] values && values.All(value => value is StringValue);
}
