namespace Ngwire.Syntax;

/// <summary>A project's files, each parsed at most once for each text.</summary>
internal sealed class ProjectFiles
{
    private readonly Dictionary<string, Entry> entries = [];

    /// <exception cref="ArgumentException">Two files have one path.</exception>
    public ProjectFiles(IEnumerable<SourceFile> files)
    {
        foreach (var file in files)
        {
            if (!entries.TryAdd(file.Path, new Entry(file)))
            {
                throw new ArgumentException($"Two files have the path `{file.Path}`.", nameof(files));
            }
        }
    }

    /// <summary>False if the project already has this text.</summary>
    public bool Set(SourceFile file)
    {
        if (entries.GetValueOrDefault(file.Path)?.File == file)
        {
            return false;
        }

        entries[file.Path] = new Entry(file);
        return true;
    }

    public bool Remove(string path) => entries.Remove(path);

    /// <summary>All files in the order of their paths, parsed on all cores. The scripts of a page share its path.</summary>
    public List<ParsedFile> Parse(Action? fileParsed, CancellationToken cancellation) => Parse(fileParsed, survey: null, cancellation);

    /// <summary>The same, with a first look at each new tree on the thread that parsed it.</summary>
    public List<ParsedFile> Parse(Action? fileParsed, Action<BoundFile>? survey, CancellationToken cancellation)
    {
        Cores.Map([.. entries.Values.Where(entry => entry.Parsed is null)], entry =>
        {
            var parsed = ParsedFile.AllIn(entry.File);
            entry.Parsed = survey is null ? parsed : parsed.ConvertAll(file => file.Surveyed(survey));
            fileParsed?.Invoke();
            return entry;
        }, cancellation);
        return [.. entries.Values.SelectMany(entry => entry.Parsed!).OrderBy(file => file.Source.Path, StringComparer.Ordinal)];
    }

    private sealed class Entry(SourceFile file)
    {
        public SourceFile File { get; } = file;

        public List<ParsedFile>? Parsed { get; set; }
    }
}
