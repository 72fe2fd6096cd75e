using System.Text.RegularExpressions;
using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary>An options object. Each job takes the keys that it knows, and any other key is an error.</summary>
internal sealed class Options(JsValue source)
{
    private readonly List<(string Key, JsValue Value)> entries = source.AsEntries();
    private readonly List<string> known = [];

    public static Options Of(JsValue argument) => new(argument.Named("options"));

    public static Regex PatternOf(JsValue value)
    {
        try
        {
            return new Regex(value.AsString(), RegexOptions.ECMAScript, matchTimeout: TimeSpan.FromSeconds(1));
        }
        catch (RegexParseException error)
        {
            throw value.MustBe($"a regular expression: {error.Message.TrimEnd('.')}");
        }
    }

    public JsValue? Take(string key)
    {
        known.Add(key);
        foreach (var entry in entries)
        {
            if (entry.Key == key)
            {
                return entry.Value;
            }
        }

        return null;
    }

    public bool Switch(string key) => Take(key)?.AsBoolean() ?? false;

    public string? Text(string key) => Take(key)?.AsString();

    public List<string> Texts(string key) => Take(key)?.AsStrings() ?? [];

    public void RefuseOthers()
    {
        foreach (var (key, value) in entries)
        {
            if (!known.Contains(key))
            {
                throw new ArgumentException($"There is no `{value.Name}`. Known keys: {string.Join(", ", known)}.");
            }
        }
    }
}
