using System.Text.Json.Nodes;
using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire.Scripting.Dynamic;

/// <summary>The site table as <c>recorder.js</c> reads it, so that both modes know the same libraries.</summary>
internal sealed class SiteJson
{
    private readonly Dictionary<Shape, int> positions = [];
    private readonly JsonArray shapes = [];

    public static string Of(IEnumerable<Site> sites)
    {
        var writer = new SiteJson();
        var rows = new JsonArray([.. sites.Where(site => !site.IsProperty).Select(writer.Row)]);
        return new JsonObject { ["sites"] = rows, ["shapes"] = writer.shapes }.ToJsonString();
    }

    private JsonObject Row(Site site) => new()
    {
        ["path"] = site.Path,
        ["receiver"] = site.Receiver,
        ["chains"] = SiteTable.Chains(site.Receiver),
        ["returns"] = site.Returns,
        ["registers"] = site.Registers is not null,
        ["arguments"] = new JsonArray([.. site.Arguments.Select(argument => new JsonObject
        {
            ["position"] = argument.Position,
            ["andLater"] = argument.AndLater,
            ["shape"] = PositionOf(argument.Shape),
        })]),
    };

    /// <summary>Shapes may contain themselves, so they refer to each other by position.</summary>
    private int PositionOf(Shape shape)
    {
        if (!positions.TryGetValue(shape, out var position))
        {
            positions[shape] = position = shapes.Count;
            shapes.Add((JsonNode?)null);
            shapes[position] = Describe(shape);
        }

        return position;
    }

    private JsonObject Describe(Shape shape) => shape switch
    {
        InjectedShape injected => Describe("injected", injected.Result is { } result ? [result] : [],
            ("isNew", injected.How == Invoked.New), ("isConfig", injected.IsConfig), ("suffix", injected.ProvidesSuffix)),
        ProvidedShape { Suffix: "" } => Describe("provided", []),

        // Running code finds these ways by itself, or not at all.
        ProvidedShape or KeptShape or ResultShape => Describe("any", []),
        PropertyShape property => Describe("property", [property.Value], ("key", property.Key)),
        EachValueShape each => Describe("values", [each.Value], ("keysAreNames", each.KeysAreNames)),
        EachItemShape each => Describe("items", [each.Item]),
        RequiresShape requires => Describe("requires", [requires.List, requires.Config]),
        AnyShape any => Describe("any", any.Options),
        RecursiveShape recursive => Describe("any", [recursive.Whole]),
        _ => throw new NotSupportedException($"Dynamic mode does not know {shape.GetType().Name}."),
    };

    private JsonObject Describe(string kind, IEnumerable<Shape> inner, params (string Key, JsonNode? Value)[] fields) =>
        new(fields.Select(field => KeyValuePair.Create(field.Key, field.Value)))
        {
            ["kind"] = kind,
            ["inner"] = new JsonArray([.. inner.Select(part => (JsonNode)PositionOf(part))]),
        };
}
