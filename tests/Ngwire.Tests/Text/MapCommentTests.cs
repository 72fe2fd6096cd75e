using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Tests.Text;

public class MapCommentTests
{
    [Theory]
    [InlineData("f();\n//# sourceMappingURL=a.map")]
    [InlineData("f();\r\n//@ sourceMappingURL=a.map \r\n\r\n")]
    [InlineData("f('x');//# sourceMappingURL=a.map\n")]
    [InlineData("f(`x`);\n/*# sourceMappingURL=a.map */\n")]
    [InlineData("f('/*');\n/*@ sourceMappingURL=a.map*/")]
    [InlineData("//# sourceMappingURL=old.map\n//# sourceMappingURL=a.map\n//# sourceURL=a.coffee\n/* it's done */\n")]
    public void The_last_comment_is_found(string text) => Assert.Equal("a.map", Find(text));

    [Theory]
    [InlineData("")]
    [InlineData("var s = '//# sourceMappingURL=a.map';")]
    [InlineData("var s = \"\\n//# sourceMappingURL=\"+url")]
    [InlineData("var s = '\\\n//# sourceMappingURL=a.map'")]
    [InlineData("var s = '/*# sourceMappingURL=a.map */'")]
    [InlineData("var s = `\n//# sourceMappingURL=a.map\n`;")]
    [InlineData("var s = `\n//# sourceMappingURL=a.map`")]
    [InlineData("var s = `\n//# sourceMappingURL=a.map\n// `")]
    [InlineData("/*\n//# sourceMappingURL=a.map\n*/")]
    [InlineData("/*\n//# sourceMappingURL=a.map*/")]
    [InlineData("f();\n//# sourceMappingURL=a.map\n/* more */ g(); /* code */")]
    public void Text_that_only_looks_like_the_comment_is_not(string text) => Assert.Null(Find(text));

    [Fact]
    public void CoffeeScript_has_hash_comments()
    {
        var source = new SourceText("app.coffee", $"run task\n# sourceMappingURL={Maps.Inline(Maps.Coffee)}\n");

        var result = SourceMapper.Create(source, new EditList([]), new() { MapPath = "a.map" }, CommentStyle.Hash);

        Assert.Equal("run task\n# sourceMappingURL=a.map\n", result.Text);
        Assert.Equal("app.coffee:2:6 job", result.OriginOf("task"));
    }

    [Theory]
    [InlineData("", "//# sourceMappingURL=a.map\n")]
    [InlineData("f() // note", "f() // note\n//# sourceMappingURL=a.map\n")]
    [InlineData("f();\r\n//@ sourceMappingURL=\r\n", "f();\r\n//# sourceMappingURL=a.map\r\n")]
    [InlineData("f();/*# sourceMappingURL= */", "f();\n//# sourceMappingURL=a.map\n")]
    [InlineData("f();\n//# sourceMappingURL=\n// end\n", "f();\n\n// end\n//# sourceMappingURL=a.map\n")]
    public void The_new_comment_replaces_the_old(string text, string expected) =>
        Assert.Equal(expected, Maps.Create(text, [], new() { MapPath = "a.map" }).Text);

    [Fact]
    public void Code_that_is_added_after_the_old_comment_stays()
    {
        const string Text = "f();\n//# sourceMappingURL=\n";
        var result = Maps.Create(Text, [Edit.Insert(Text.Length, "g();")], new() { MapPath = "a.map" });

        Assert.Equal("f();\n\ng();\n//# sourceMappingURL=a.map\n", result.Text);
    }

    private static string? Find(string text) => MapComment.Find(new SourceText("app.js", text), CommentStyle.Slashes)?.Url;
}
