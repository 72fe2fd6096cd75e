namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    private readonly Dictionary<int, int> declarationStarts = [];

    /// <summary>The signatures without a body since the last one that had a body.</summary>
    private readonly List<(string? Name, int Start)> overloads = [];

    /// <summary>Makes a comment in front of the current token count for the node at the offset.</summary>
    private void LeadCommentTo(int start)
    {
        if (start != Start && scanner.Comments is [.., var last] && last.Start >= scanner.PreviousEnd)
        {
            declarationStarts[Start] = start;
        }
    }

    /// <summary>Called between a signature and its body, if it has one.</summary>
    private void NoteSignature(string? name, int start)
    {
        if (LacksBody)
        {
            overloads.Add((name, start));
            return;
        }

        foreach (var overload in overloads)
        {
            if (overload.Name == name)
            {
                declarationStarts[overload.Start] = start;
            }
        }

        overloads.Clear();
    }
}
