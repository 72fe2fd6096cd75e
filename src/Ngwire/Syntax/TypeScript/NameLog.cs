namespace Ngwire.TypeScript;

/// <summary>Notes the names that code inside namespaces uses, to tell which of them may be members from another block.</summary>
internal sealed class NameLog
{
    private readonly List<(string Name, bool IsOwn)> entries = [];

    public bool IsOn { get; set; }

    public int Save() => entries.Count;

    public void Restore(int count) => entries.RemoveRange(count, entries.Count - count);

    public void Read(string name) => Add(name, isOwn: false);

    /// <summary>The current function declares or assigns the name.</summary>
    public void Own(string name) => Add(name, isOwn: true);

    /// <summary>Ends the function that began at <paramref name="first"/>. Returns the names that it reads from outside.</summary>
    public string[] Close(int first)
    {
        if (first == entries.Count)
        {
            return [];
        }

        var inside = entries[first..];
        string[] outer = [.. inside.Select(entry => entry.Name).Except(inside.Where(entry => entry.IsOwn).Select(entry => entry.Name))];
        Restore(first);
        Array.ForEach(outer, Read);
        return outer;
    }

    private void Add(string name, bool isOwn)
    {
        if (IsOn)
        {
            entries.Add((name, isOwn));
        }
    }
}
