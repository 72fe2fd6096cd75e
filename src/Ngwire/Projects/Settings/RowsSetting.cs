using System.Text.Json;
using Ngwire.Text;

namespace Ngwire.Projects;

/// <summary>A list of objects that have fixed keys.</summary>
internal abstract class RowsSetting<T>(string key, string summary, string[] flags) : Setting<IReadOnlyList<T>>(key, summary, flags)
{
    public override IReadOnlyList<T> Default => [];

    protected abstract IReadOnlyList<string> RowKeys { get; }

    protected abstract string Example { get; }

    public override IReadOnlyList<T> FromJson(JsonItem value) =>
        [.. (value.Kind == JsonValueKind.Array ? value.Items : [value]).SelectMany(row => FromRow(Checked(row)))];

    protected static IReadOnlyList<JsonItem> Strings(JsonItem value) =>
    [
        .. (value.Kind == JsonValueKind.Array ? value.Items : [value])
            .Select(item => item.Kind == JsonValueKind.String ? item : throw item.Mismatch("a string")),
    ];

    protected abstract IEnumerable<T> FromRow(JsonItem row);

    protected JsonItem Required(JsonItem row, string key) => row[key] ?? throw row.Refuse($"This entry has no `{key}`.", $"Write it as {Example}.");

    private JsonItem Checked(JsonItem row) =>
        row.Kind != JsonValueKind.Object ? throw row.Mismatch($"an object such as {Example}")
        : row.Members.FirstOrDefault(member => !RowKeys.Contains(member.Key.Text)) is { Key: var unknown }
            ? throw unknown.Refuse($"An entry of `{Key}` has no key `{unknown.Text}`.", Spelling.Suggest(unknown.Text, RowKeys, "keys"))
        : row;
}
