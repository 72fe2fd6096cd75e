namespace Ngwire.Text.SourceMaps;

/// <summary>One original file of a map.</summary>
/// <param name="Url">With the map's <c>sourceRoot</c> already in front.</param>
/// <param name="Content">The file's text, if the map carries it.</param>
/// <param name="Ignored">Whether debuggers should step over the file.</param>
internal sealed record MapSource(string? Url, string? Content, bool Ignored = false);

/// <summary>Says where the generated text from this position on came from. All numbers count from 0, columns in UTF-16 units.</summary>
internal readonly record struct Mapping(int Line, int Column, int Source, int SourceLine, int SourceColumn, int Name = Mapping.None)
{
    public const int None = -1;

    public static Mapping Unmapped(int line, int column) => new(line, column, None, 0, 0);

    public (int Line, int Column) Generated => (Line, Column);
}

/// <summary>A decoded source map (ECMA-426). The mappings are in order of their generated positions.</summary>
internal sealed record SourceMap(IReadOnlyList<MapSource> Sources, IReadOnlyList<string> Names, IReadOnlyList<Mapping> Mappings)
{
    /// <summary>The map of several generated texts, each placed at its position in one file.</summary>
    /// <exception cref="OverflowException">A position does not fit an integer.</exception>
    public static SourceMap Concatenate(IEnumerable<(int Line, int Column, SourceMap Map)> parts)
    {
        List<MapSource> sources = [];
        List<string> names = [];
        List<Mapping> mappings = [];
        foreach (var (line, column, map) in parts)
        {
            // Ends the reach of the previous part's last mapping on this line.
            if (column > 0 && (map.Mappings.Count == 0 || map.Mappings[0].Generated != (0, 0)))
            {
                mappings.Add(Mapping.Unmapped(line, column));
            }

            mappings.AddRange(map.Mappings.Select(mapping => mapping with
            {
                Line = checked(mapping.Line + line),
                Column = mapping.Line == 0 ? checked(mapping.Column + column) : mapping.Column,
                Source = mapping.Source == Mapping.None ? Mapping.None : mapping.Source + sources.Count,
                Name = mapping.Name == Mapping.None ? Mapping.None : mapping.Name + names.Count,
            }));
            sources.AddRange(map.Sources);
            names.AddRange(map.Names);
        }

        return new SourceMap(sources, names, InOrder(mappings));
    }

    /// <summary>Sorts by generated position. Equal positions keep their order.</summary>
    public static IReadOnlyList<Mapping> InOrder(List<Mapping> mappings)
    {
        for (var i = 1; i < mappings.Count; i++)
        {
            if (mappings[i - 1].Generated.CompareTo(mappings[i].Generated) > 0)
            {
                return [.. mappings.OrderBy(mapping => mapping.Generated)];
            }
        }

        return mappings;
    }

    /// <summary>The mapping that covers a generated position: the last one at or before it on its line. Null if it has no source.</summary>
    public Mapping? Find(int line, int column)
    {
        var (low, high) = (0, Mappings.Count);
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            (low, high) = Mappings[middle].Generated.CompareTo((line, column)) <= 0 ? (middle + 1, high) : (low, middle);
        }

        return low > 0 && Mappings[low - 1] is { Source: not Mapping.None } found && found.Line == line ? found : null;
    }

    /// <summary>Leads this map on through the map of its one source, to that map's sources.</summary>
    public SourceMap Through(SourceMap earlier)
    {
        List<Mapping> mappings = [];
        foreach (var own in Mappings)
        {
            var found = own.Source == Mapping.None ? null : earlier.Find(own.SourceLine, own.SourceColumn);
            var isExact = found?.Generated == (own.SourceLine, own.SourceColumn);
            var mapping = Mapping.Unmapped(own.Line, own.Column);
            if (found is { } origin)
            {
                // A name belongs to the token where its mapping starts, not to all that the mapping covers.
                var name = isExact && origin.Name != Mapping.None ? origin.Name
                    : own.Name != Mapping.None ? earlier.Names.Count + own.Name
                    : Mapping.None;
                mapping = origin with { Line = own.Line, Column = own.Column, Name = name };
            }

            var covering = mappings.Count > 0 && mappings[^1].Line == own.Line ? mappings[^1] : Mapping.Unmapped(own.Line, 0);
            var addsNothing = mapping == covering with { Column = own.Column };
            if (isExact || !addsNothing)
            {
                mappings.Add(mapping);
            }
        }

        return new SourceMap(earlier.Sources, [.. earlier.Names, .. Names], mappings);
    }

    /// <summary>The same map for use from another folder.</summary>
    public SourceMap Moved(string fromFolder, string toFolder) => this with
    {
        Sources = [.. Sources.Select(source => source with { Url = MapUrl.Move(source.Url, fromFolder, toFolder) })],
    };
}
