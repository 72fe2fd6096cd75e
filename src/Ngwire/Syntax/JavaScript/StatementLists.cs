using Acornima.Ast;

namespace Ngwire.JavaScript;

/// <summary>A statement's neighbours in a bound tree. They are found by bisection, because a list may hold thousands.</summary>
internal static class StatementLists
{
    /// <summary>Empty if the statement stands in no list, as the branch of an <c>if</c> may.</summary>
    public static NodeList<Statement> SiblingsOf(Node statement) => statement.Parent switch
    {
        Program program => program.Body,
        SwitchCase entry => entry.Consequent,
        BlockStatement block => block.Body,
        _ => default,
    };

    public static Statement? PreviousOf(Node statement) => NeighbourOf(statement, -1);

    public static Statement? NextOf(Node statement) => NeighbourOf(statement, 1);

    private static Statement? NeighbourOf(Node statement, int distance)
    {
        var siblings = SiblingsOf(statement);
        var (low, high) = (0, siblings.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = siblings[middle].Start >= statement.Start ? (low, middle) : (middle + 1, high);
        }

        var index = low + distance;
        return index >= 0 && index < siblings.Count ? siblings[index] : null;
    }
}
