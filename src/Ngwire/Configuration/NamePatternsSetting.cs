using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>A pattern after each flag; in a file, patterns with the files that they are for.</summary>
internal sealed class NamePatternsSetting(string key, string summary, params string[] flags) : RowsSetting<NamePattern>(key, summary, flags)
{
    protected override IReadOnlyList<string> RowKeys => ["files", "names"];

    protected override string Example => """{ "files": "src/**/*.js", "names": ["Ctrl$"] }""";

    public override IReadOnlyList<NamePattern> FromWords(string[] words) =>
        [.. words.Select(word => new NamePattern(Patterns.Compile(word, SettingsException.InCall)))];

    protected override IEnumerable<NamePattern> FromRow(JsonItem row)
    {
        Predicate<string>? isCovered = null;
        if (row["files"] is { } files)
        {
            // The globs mean what they would mean in `exclude`.
            var (globs, folder) = (new Exclusions(), Paths.Full(Path.Combine(".", files.Folder)));
            globs.Add(Strings(files).Select(glob => glob.Text), folder);
            isCovered = path => globs.Covers(Paths.Full(path), folder);
        }

        return Strings(Required(row, "names")).Select(name => new NamePattern(Patterns.Compile(name.Text, name.Refuse), isCovered));
    }
}
