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

    protected override bool IsGiven(Setting setting) => given.ContainsKey(setting);

    protected override bool TryGetGiven<T>(Setting<T> setting, [MaybeNullWhen(false)] out T value)
    {
        var isGiven = given.TryGetValue(setting, out var written);
        value = isGiven ? (T)Read(setting, written) : default;
        return isGiven;
    }

    protected override SettingsException RefuseGiven(Setting setting, string message, string help) =>
        SettingsException.InCall($"`options.{setting.Key}`: {message}", help);

    private static object Read(Setting setting, JsValue value) => setting switch
    {
        SwitchSetting => value.AsBoolean(),
        TextSetting { AcceptsFalse: true } when value.IsFalse => "",
        TextSetting { IsPattern: true } => Options.PatternOf(value).ToString(),
        TextSetting text => OneOf(text.Choices, value),
        ListSetting => value.AsStrings(),
        SeveritiesSetting => value.AsEntries()
            .ToDictionary(entry => entry.Key, entry => SeveritiesSetting.LevelOf(OneOf(SeveritiesSetting.Levels, entry.Value))),
        Setting<IReadOnlyDictionary<string, string>> => value.AsStringsByKey(),
        NamePatternsSetting => value.AsList(name => new NamePattern(Options.PatternOf(name))),
        SitesSetting => value.AsList(SitesOf).SelectMany(sites => sites).ToList(),
        _ => throw new NotSupportedException($"Node cannot read a {setting.GetType().Name} yet."),
    };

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
