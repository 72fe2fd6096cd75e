using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>A pattern after each flag; in a file, patterns with the files that they are for.</summary>
internal sealed class NamePatternsSetting(string key, string summary, params string[] flags) : RowsSetting<NamePattern>(key, summary, flags)
{
    protected override IReadOnlyList<string> RowKeys => ["files", "names"];

    protected override string Example => """{ "files": "src/**/*.js", "names": ["Ctrl$"] }""";

    /// <summary>Tells the files that the globs name. They mean what they would mean in <c>exclude</c>.</summary>
    public static Predicate<string> Covering(IEnumerable<string> globs, string folder)
    {
        var (rules, start) = (new Exclusions(), Paths.Full(Path.Combine(".", folder)));
        rules.Add(globs, start);
        return path => rules.Covers(Paths.Full(path), start);
    }

    public override IReadOnlyList<NamePattern> FromWords(string[] words) =>
        [.. words.Select(word => new NamePattern(Patterns.Compile(word, SettingsException.InCall)))];

    protected override IEnumerable<NamePattern> FromRow(JsonItem row)
    {
        var isCovered = row["files"] is { } files ? Covering(Strings(files).Select(glob => glob.Text), files.Folder) : null;
        return Strings(Required(row, "names")).Select(name => new NamePattern(Patterns.Compile(name.Text, name.Refuse), isCovered));
    }
}
