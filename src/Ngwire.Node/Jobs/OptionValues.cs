using System.Diagnostics.CodeAnalysis;
using Ngwire.Configuration;
using Ngwire.Node.Napi;
using Ngwire.Projects;

namespace Ngwire.Node.Jobs;

/// <summary>The values of declared settings in an options object. A new setting of a known kind needs no code here.</summary>
internal sealed class OptionValues : SettingValues
{
    private readonly Dictionary<Setting, JsValue> given = [];

    /// <summary>Takes the settings' keys, and refuses any key that is then left over.</summary>
    public OptionValues(Options options, IReadOnlyList<Setting> settings)
    {
        foreach (var setting in settings)
        {
            if (options.Take(setting.Key!) is { } value)
            {
                given[setting] = value;
            }
        }

        options.RefuseOthers();
    }

    /// <summary>Where the globs in an option start from.</summary>
    public string Folder { get; init; } = ".";

    /// <summary>Node's API has always taken an empty module name, and a macro that no call can match.</summary>
    public override bool Tolerates(Setting setting) => IsGiven(setting);

    protected override bool IsGiven(Setting setting) => given.ContainsKey(setting);

    protected override bool TryGetGiven<T>(Setting<T> setting, [MaybeNullWhen(false)] out T value)
    {
        var isGiven = given.TryGetValue(setting, out var written);
        value = isGiven ? (T)Read(setting, written) : default;
        return isGiven;
    }

    protected override SettingsException RefuseGiven(Setting setting, string message, string help) =>
        SettingsException.InCall($"`options.{setting.Key}`: {message}", help);

    private object Read(Setting setting, JsValue value) => setting switch
    {
        SwitchSetting => value.AsBoolean(),
        TextSetting { AcceptsFalse: true } when value.IsFalse => "",

        // On the command line an empty pattern means none. Here it matches everything.
        TextSetting { IsPattern: true } => Options.PatternOf(value).ToString() is { Length: > 0 } pattern ? pattern : "(?:)",
        TextSetting text => OneOf(text.Choices, value),
        ListSetting => OneOrMany(value, item => item.AsString()),
        SeveritiesSetting => value.AsEntries()
            .ToDictionary(entry => entry.Key, entry => SeveritiesSetting.LevelOf(OneOf(SeveritiesSetting.Levels, entry.Value))),
        Setting<IReadOnlyDictionary<string, string>> => value.AsStringsByKey(),
        NamePatternsSetting => OneOrMany(value, PatternsOf).SelectMany(patterns => patterns).ToList(),
        SitesSetting => OneOrMany(value, SitesOf).SelectMany(sites => sites).ToList(),
        _ => throw new NotSupportedException($"Node cannot read a {setting.GetType().Name} yet."),
    };

    private List<NamePattern> PatternsOf(JsValue value)
    {
        if (value.Type != JsType.Object)
        {
            return [new NamePattern(Options.PatternOf(value))];
        }

        var row = new Options(value);
        var (files, names) = (row.Take("files"), row.Take("names"));
        row.RefuseOthers();
        var isCovered = files is { } globs ? NamePatternsSetting.Covering(OneOrMany(globs, glob => glob.AsString()), Folder) : null;
        return OneOrMany(
            names ?? throw value.MustBe("a pattern as a string, or an object with `names`"),
            name => new NamePattern(Options.PatternOf(name), isCovered));
    }

    /// <summary>As in ngwire.json, a lone item stands for a list.</summary>
    private static List<T> OneOrMany<T>(JsValue value, Func<JsValue, T> read) => value.IsArray ? value.AsList(read) : [read(value)];

    private static string OneOf(IReadOnlyList<string>? choices, JsValue value) => choices?.Contains(value.AsString()) == false
        ? throw value.MustBe($"'{string.Join("', '", choices.SkipLast(1))}' or '{choices[^1]}'")
        : value.AsString();

    private static List<InjectionSite> SitesOf(JsValue value)
    {
        var row = new Options(value);
        var (call, argument, property) = (row.Text("call"), row.Take("argument")?.AsInteger(), row.Take("property"));
        row.RefuseOthers();
        if (call is null || argument is not (>= 1 and var position))
        {
            throw value.MustBe("an object with `call`, and with `argument` counted from 1");
        }

        List<string?> properties = property is { IsArray: true } list ? [.. list.AsStrings()] : [property?.AsString()];
        return properties.ConvertAll(path => new InjectionSite(call, position, path));
    }
}
