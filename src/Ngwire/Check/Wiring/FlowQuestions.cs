using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>Questions to a flow that has come to rest.</summary>
internal static class FlowQuestions
{
    /// <summary>All that the cell may hold.</summary>
    public static List<Value> Ask(this Cell cell)
    {
        cell.Demand().Flow.Solver.Run();
        return [.. cell.Values];
    }

    public static List<string> Strings(this Cell cell) =>
        (cell as ExpressionCell)?.Node.StringValue is { } text ? [text] : [.. cell.Ask().OfType<StringValue>().Select(value => value.Text)];

    /// <summary>The string, if the cell holds one and nothing else.</summary>
    public static string? OnlyString(this Cell cell) =>
        (cell as ExpressionCell)?.Node.StringValue ?? (cell.Ask() is [StringValue only] ? only.Text : null);

    public static bool HoldsOnlyStrings(this Cell cell) =>
        cell is ExpressionCell { Node.StringValue: not null } || (cell.Ask() is [_, ..] values && values.TrueForAll(value => value is StringValue));

    /// <summary>The expression that the cell stands for, or else the fallback.</summary>
    public static Place PlaceOr(this Cell cell, BoundFile file, Node fallback) =>
        cell is ExpressionCell expression ? new(expression.Frame.File, expression.Node) : new(file, fallback);
}
