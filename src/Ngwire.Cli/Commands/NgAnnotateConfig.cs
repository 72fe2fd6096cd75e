using System.Text.Json;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

/// <summary>Reads ng-annotate's settings file as a section of ours. Like ng-annotate, it ignores keys that it does not know.</summary>
internal static class NgAnnotateConfig
{
    private const string Name = "ng-annotate-config.json";

    public static void Apply(Call call)
    {
        if (SystemDisk.Instance.KindOf(Paths.Full(Name)) != EntryKind.File)
        {
            return;
        }

        var root = JsonFile.Read(Name, SystemDisk.Instance).WithoutRepeatedKeys();
        var members = new List<JsonMember>();
        Take(AnnotateSettings.Mode, ModeOf(root));
        Take(AnnotateSettings.SingleQuotes, root["single_quotes"]);
        Take(AnnotateSettings.Regexp, root["regexp"]);
        Take(AnnotateSettings.Rename, root["rename"] is { } rename ? AsObject(rename) : null);
        Take(AnnotateSettings.Enable, root["enable"]);
        Take(AnnotateSettings.Stats, root["stats"]);
        Take(OutputSettings.Output, root["o"]);
        Take(MapSettings.Inline, root["map"] is { Kind: JsonValueKind.Object } map ? map["inline"] : root["map"]);
        Take(MapSettings.SourceRoot, root["map"]?["sourceRoot"]);
        call.FallBackOn(root with { Members = members });

        if (root["plugin"] is { } plugin and not { Kind: JsonValueKind.Array, Items: [] } && !call.HasFlag(ScriptSettings.Plugins))
        {
            const string Help = "Name each plugin with --plugin.";
            call.Reporter.Report(
                new Diagnostic("ignored-plugin", Severity.Warning, root.Source, plugin.Offset, "A settings file cannot run plugins.", Help));
        }

        void Take(Setting setting, JsonItem? value)
        {
            if (value is not null)
            {
                members.Add(new JsonMember(AsString(value, setting.Key!), value));
            }
        }
    }

    private static JsonItem? ModeOf(JsonItem root) => root["remove"] is { } remove && AnnotateSettings.Remove.FromJson(remove)
        ? AsString(remove, root["add"] is { } add && AnnotateSettings.Add.FromJson(add) ? "rebuild" : "remove")
        : null;

    // "old new old2 new2", or [{ "from": "old", "to": "new" }]
    private static JsonItem AsObject(JsonItem rename)
    {
        var pairs = rename.Kind switch
        {
            JsonValueKind.String => RenameSetting.Parse(rename.Text, rename.Refuse)
                .Select(pair => new JsonMember(AsString(rename, pair.Key), AsString(rename, pair.Value))),
            JsonValueKind.Array => rename.Items.Select(pair => (pair["from"], pair["to"]) is ({ } from, { } to)
                ? new JsonMember(from, to)
                : throw pair.Mismatch("an object with `from` and `to`")),
            _ => throw rename.Mismatch("a string such as \"old new\""),
        };
        return rename with { Kind = JsonValueKind.Object, Members = [.. pairs.Reverse().DistinctBy(pair => pair.Key.Text)] };
    }

    private static JsonItem AsString(JsonItem place, string text) => new(place.Source, place.Offset, JsonValueKind.String) { Text = text };
}
