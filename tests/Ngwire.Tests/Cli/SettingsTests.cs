using System.Text;

namespace Ngwire.Tests.Cli;

public sealed class SettingsTests : CliTest
{
    private const string Job = """{ "annotate": { "inputs": ["src"], "output": "dist", "exclude": ["src/vendor"] } }""";

    public SettingsTests() => PutPlain("src/a.js", "src/b.js", "src/vendor/v.js");

    [Theory]
    [InlineData("", "dist", "a.js b.js")]
    [InlineData("-o other", "other", "a.js b.js")]
    [InlineData("--exclude b.js", "dist", "a.js")]
    public void Flags_win_and_exclusions_add_up(string args, string folder, string expected)
    {
        Put("ngwire.json", Job);
        Succeed(args);
        Assert.Equal(expected, Tree(folder));
    }

    [Theory]
    [InlineData("--write", "")]
    [InlineData("src/a.js", Plain)]
    public void The_output_gives_way_to_another_destination_or_other_inputs(string args, string printed)
    {
        Put("ngwire.json", Job);
        Assert.Equal(printed, Succeed(args).Output);
        Assert.False(Path.Exists("dist"));
    }

    [Fact]
    public void The_nearest_file_counts_and_paths_start_from_it()
    {
        Put("ngwire.json", Job);
        Directory.SetCurrentDirectory("src/vendor");
        Succeed();
        Assert.Equal("a.js b.js", Tree("../../dist"));
    }

    [Fact]
    public void A_named_file_takes_the_place_of_the_nearest()
    {
        Put("ngwire.json", "broken");
        Put("config/other.json", """{ "annotate": { "inputs": "../src", "output": "out", "exclude": "../src/vendor" } }""");
        Succeed("--config config/other.json");
        Assert.Equal("a.js b.js", Tree("config/out"));
    }

    [Fact]
    public void A_flag_turns_off_what_the_file_turned_on()
    {
        Put("ngwire.json", """{ "annotate": { "sourceMap": true } }""");
        Assert.Contains("sourceMappingURL=data:", Succeed("src/a.js").Output);
        Assert.Equal(Plain, Succeed("src/a.js --sourcemap=false").Output);
    }

    [Fact]
    public void The_file_may_be_saved_as_people_save_it()
    {
        var text = "// Réglages\r\n{ \"$schema\": \"x\", \"annotate\": { \"inputs\": \"src\\\\a.js\", \"output\": null, }, }";
        Put("ngwire.json", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)]);
        Assert.Equal(Plain, Succeed().Output);
    }

    [Theory]
    [InlineData("""{ "annotate": { "single_quotes": true } }""", "1:17", "Did you mean `singleQuotes`?")]
    [InlineData("""{ "annotate": { "zzzzzz": true } }""", "1:17", "The nearest is `")]
    [InlineData("""{ "anotate": {} }""", "1:3", "Did you mean `annotate`?")]
    [InlineData("""{ "force": true }""", "1:3", "Move it into a command's section")]
    [InlineData("""{ /* é😀 */ "annotate": { "force": "yes" } }""", "1:36", "must be true or false")]
    [InlineData("""{ "annotate": { "mode": "rebiuld" } }""", "1:25", "Did you mean `rebuild`?")]
    [InlineData("""{ "annotate": { "exclude": ["a", 1] } }""", "1:34", "must be a string")]
    [InlineData("""{ "annotate": { "rename": { "a": 1 } } }""", "1:34", "must be a new name")]
    [InlineData("""{ "annotate": { "regexp": "(" } }""", "1:27", "Invalid pattern")]
    [InlineData("""{ "annotate": { "output": "\u0000" } }""", "1:27", "is not a path")]
    [InlineData("""{ "annotate": { "output": "\ud800" } }""", "1:27", "Correct the JSON")]
    [InlineData("""{ "annotate": {}, "annotate": {} }""", "1:19", "appears twice")]
    [InlineData("""{ "annotate": [] }""", "1:15", "must be an object")]
    [InlineData("{\r\n  \"annotate\": {\r\n    force\r\n", "3:5", "Correct the JSON")]
    [InlineData("{} {}", "1:4", "Correct the JSON")]
    [InlineData("[]", "1:1", "must be a JSON object")]
    public void A_fault_is_shown_in_its_place(string json, string place, string message)
    {
        Put("ngwire.json", json);
        var ran = Annotate("src/a.js");
        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.StartsWith($"ngwire.json:{place}: error invalid-settings: ", ran.Error);
        Assert.Contains(message, ran.Error);
    }

    [Fact]
    public void Ng_annotates_file_counts_last_and_may_hold_other_keys()
    {
        Put("ng-annotate-config.json", """{ "o": "old.js", "map": { "inline": true }, "whatever": 1 }""");
        Put("ngwire.json", """{ "annotate": { "output": "new.js" } }""");
        Succeed("src/a.js");
        Assert.Contains("sourceMappingURL=data:", File.ReadAllText("new.js"));
        Assert.False(File.Exists("old.js"));
    }
}
