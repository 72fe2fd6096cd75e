using System.Text.Json.Nodes;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Tests.Text;

public class SourceMapTests
{
    private static readonly Edit[] Wrap = [Edit.Insert(4, "['a', "), Edit.Insert(8, "]")];

    public static TheoryData<string> InlineUrls =>
    [
        Maps.Inline(Maps.Coffee),
        Maps.Inline(Maps.Coffee + " ").TrimEnd('='),
        Maps.Inline("\uFEFF)]}'\n" + Maps.Coffee),
        "data:application/json;charset=utf-8," + Uri.EscapeDataString(Maps.Coffee),
    ];

    public static TheoryData<string, string> UnusableUrls => new()
    {
        { "missing.map", "does not exist" },
        { "%00.map", "cannot be read" },
        { "webpack://app/app.js.map", "not a local file" },
        { "data:application/json", "no data" },
        { "data:application/json;base64,@@", "base64" },
        { Maps.Inline("{"), "not valid JSON" },
        { Maps.Inline(new string('[', 10_000)), "not valid JSON" },
        { Maps.Inline("[]"), "version 3" },
        { Maps.Inline("""{"version":3}"""), "no `mappings`" },
        { Maps.Inline("""{"version":3,"sources":"a","mappings":""}"""), "not a list" },
        { Maps.Inline("""{"version":3,"sources":[1],"mappings":""}"""), "other than text" },
        { Maps.Inline("""{"version":3,"sources":["a"],"mappings":"AA"}"""), "VLQ" },
        { Maps.Inline("""{"version":3,"sources":["a"],"mappings":"ggggggggggggggA"}"""), "VLQ" },
        { Maps.Inline("""{"version":3,"sources":["a"],"mappings":"AADA"}"""), "out of range" },
        { Maps.Inline("""{"version":3,"sources":["a"],"mappings":"ACAA"}"""), "not listed" },
        { Maps.Inline("""{"version":3,"sources":["a"],"names":["n"],"mappings":"AAAAAA"}"""), "five fields" },
        { Maps.Inline("""{"version":3,"sections":[{"offset":{"line":0,"column":0},"url":"a.map"}]}"""), "no `map`" },
        { Maps.Inline($$"""{"version":3,"sections":[{"offset":{"line":0,"column":2147483647},"map":{{Maps.Coffee}}}]}"""), "out of range" },
    };

    [Theory]
    [MemberData(nameof(InlineUrls))]
    public void An_inline_map_is_composed(string url)
    {
        var result = Maps.Create($"run(task);\nother;\n//# sourceMappingURL={url}\n", Wrap);

        Assert.Empty(result.Diagnostics);
        Assert.Equal("app.coffee:2:2", result.OriginOf("run"));
        Assert.Equal("app.coffee:2:6 job", result.OriginOf("task"));
        Assert.Equal("app.coffee:2:6", result.OriginOf(";"));
        Assert.Null(result.OriginOf("other"));
        Assert.EndsWith("run task é", SourceMapReader.Read(result.Json).Sources[0].Content);
    }

    [Theory]
    [MemberData(nameof(UnusableUrls))]
    public void An_unusable_map_gives_a_warning_and_a_map_to_the_input(string url, string reason)
    {
        var result = Maps.Create($"run(task);\n//# sourceMappingURL={url}\n", Wrap);

        var warning = Assert.Single(result.Diagnostics);
        Assert.StartsWith("app.js:2:1: warning unusable-source-map:", warning.ToString());
        Assert.Contains(reason, warning.Message);
        Assert.Equal("app.js:0:4", result.OriginOf("task"));
    }

    [Fact]
    public void A_damaged_map_never_throws()
    {
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var damaged = Maps.Coffee.ToCharArray();
            damaged[random.Next(damaged.Length)] = random.GetItems<char>("\"\\,;[]{}09Dg/ \0\uD800", 1)[0];

            Assert.StartsWith("run(['a', task]);", Maps.Create("run(task);", Wrap, new() { InputMap = new string(damaged) }).Text);
        }
    }

    [Fact]
    public void A_map_file_is_read_and_its_sources_are_named_from_the_new_map()
    {
        var root = Directory.CreateTempSubdirectory();
        try
        {
            var maps = root.CreateSubdirectory("built/my maps").FullName;
            File.WriteAllText(Path.Combine(maps, "app.map"), Maps.Coffee.Replace("\"names\"", "\"sourceRoot\":\"../../src\",\"names\""));

            var result = Maps.Create(
                "run(task);\n//# sourceMappingURL=my%20maps/app.map?v=2",
                Wrap,
                new() { OutputPath = Path.Combine(root.FullName, "out/app.js"), MapPath = Path.Combine(root.FullName, "out/m/a b.map") },
                Path.Combine(root.FullName, "built/app.js"));

            Assert.Equal("../../src/app.coffee:2:6 job", result.OriginOf("task"));
            Assert.EndsWith("\n//# sourceMappingURL=m/a%20b.map\n", result.Text);
            Assert.Equal("app.js", (string?)JsonNode.Parse(result.Json)!["file"]);
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    [Fact]
    public void Sections_of_an_index_map_keep_their_own_sources_and_names()
    {
        var map = SourceMapReader.Read($$$"""
            {"version":3,"sections":[
              {"offset":{"line":0,"column":0},"map":{{{Maps.Coffee}}}},
              {"offset":{"line":0,"column":20},"map":
                {"version":3,"sourceRoot":"webpack://lib","sources":["b.ts"],"ignoreList":[0],"names":["b"],"mappings":"EAAAA;EACA"}}]}
            """);

        Assert.Equal("app.coffee:2:6 job", map.OriginOf(0, 19));
        Assert.Null(map.OriginOf(0, 21));
        Assert.Equal("webpack://lib/b.ts:0:0 b", map.Moved("a", "b").OriginOf(0, 22));
        Assert.Equal("webpack://lib/b.ts:1:0", map.OriginOf(1, 2));
        Assert.Equal([false, true], SourceMapReader.Read(SourceMapWriter.Write(map)).Sources.Select(source => source.Ignored));
    }

    [Fact]
    public void Segments_may_come_in_any_order()
    {
        var map = SourceMapReader.Read("""{"version":3,"sources":["a"],"mappings":"IACA,JADA"}""");

        Assert.Equal("a:0:0", map.OriginOf(0, 3));
        Assert.Equal("a:1:0", map.OriginOf(0, 4));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("/sources")]
    public void Mapping_the_output_again_changes_nothing(string? root)
    {
        var options = new SourceMapOptions { OutputPath = "src/app.js", SourceRoot = root };
        var first = Maps.Create("run(task);\n", Wrap, options, "src/app.js");

        Assert.Equal(root is null ? "app.js:0:4" : "/sources/src/app.js:0:4", first.OriginOf("task"));
        Assert.Equal(first.Text, Maps.Create(first.Text, [], options, "src/app.js").Text);
    }

    [Fact]
    public void Long_content_is_kept_whole()
    {
        var text = "//" + string.Concat(Enumerable.Repeat("é😀", 800_000));

        Assert.Equal(text, SourceMapReader.Read(Maps.Create(text, []).Json).Sources[0].Content);
    }
}
