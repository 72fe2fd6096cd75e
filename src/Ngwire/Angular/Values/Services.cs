using Ngwire.Flow;

namespace Ngwire.Angular;

/// <summary>What the injector gives for each name.</summary>
internal sealed class Services(SiteMatcher matcher)
{
    private readonly Dictionary<string, Cell> cells = [];
    private readonly HashSet<string> provided = [];
    private readonly InertObject part = new(matcher.Flow);

    /// <summary>Whether the project registers the name.</summary>
    public bool IsProvided(string name) => provided.Contains(name);

    /// <summary>Only AngularJS and its libraries use a <c>$</c>. A name such as <c>ModalService</c> may be the app's own.</summary>
    public bool IsCertainlyLibrary(string name) => name.StartsWith('$') && matcher.Table.IsService(name);

    public Cell Named(string name)
    {
        // Each function gets another scope and another element.
        if (name is "$scope" or "$element" or "$attrs" or "$delegate")
        {
            return matcher.Flow.Holding(new ServiceValue(part));
        }

        if (!cells.TryGetValue(name, out var cell))
        {
            cells[name] = cell = new Cell(matcher.Flow);
            if (IsCertainlyLibrary(name))
            {
                cell.Add(matcher.Library(name));
            }
            else if (!matcher.Table.IsService(name))
            {
                cell.Add(new ServiceValue(part));
            }
        }

        return cell;
    }

    public void Provide(string name, Cell values)
    {
        provided.Add(name);

        // A library's own source may be among the inputs; the table already says what it does.
        if (!IsCertainlyLibrary(name))
        {
            Named(name).Include(values);
        }
    }
}
