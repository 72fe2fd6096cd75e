using System.Text.RegularExpressions;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Tests.Text;

public class EditMapTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\u2028")]
    [InlineData("\u2029")]
    public void Every_line_end_starts_a_line(string end)
    {
        var result = Maps.Create($"one;{end}two(three);", [Edit.Insert(0, $"added;{end}"), Edit.Insert(8 + end.Length, "[x, ")]);

        Assert.Equal("app.js:0:0", result.OriginOf("added"));
        Assert.Equal("app.js:1:0", result.OriginOf("two"));
        Assert.Equal("app.js:1:4", result.OriginOf("x, "));
        Assert.Equal("app.js:1:4", result.OriginOf("three"));
        Assert.Equal("app.js:1:9", result.OriginOf(")"));
    }

    [Fact]
    public void Columns_count_UTF16_units() =>
        Assert.Equal("app.js:0:6", Maps.Create("'😀'; next", [Edit.Insert(0, "é;")]).OriginOf("next"));

    [Fact]
    public void Every_kept_token_looks_up_exactly_after_random_edits()
    {
        string[] pieces = ["name", "$http", "é", "😀", "(", ")", "=>", ".", " ", "\t", "\n", "\r\n", "\r", "\u2028"];
        var random = new Random(1);
        string RandomText(int most) => string.Concat(random.GetItems(pieces, random.Next(most)));

        for (var round = 0; round < 300; round++)
        {
            var source = new SourceText("app.js", RandomText(60));
            var cuts = Enumerable.Range(0, 8).Select(_ => random.Next(source.Text.Length + 1)).Order().Chunk(2);
            var edits = new EditList(cuts.Select(cut => new Edit(cut[0], cut[random.Next(2)], RandomText(4))));
            var output = new LineMap(edits.ApplyTo(source.Text));
            var map = SourceMapReader.Read(SourceMapWriter.Write(EditMap.Create(source, edits, "app.js")));

            foreach (var at in Regex.Matches(source.Text, @"[\w$\uD800-\uDFFF]+|\S").Select(token => token.Index))
            {
                if (!edits.InOrder.Any(edit => edit.Start <= at && at < edit.End))
                {
                    var shift = edits.InOrder.Where(edit => edit.End <= at).Sum(edit => edit.Text.Length - (edit.End - edit.Start));
                    var (line, column) = output.PositionOf(at + shift);
                    var expected = source.Lines.PositionOf(at);
                    Assert.Equal($"app.js:{expected.Line}:{expected.Column}", map.OriginOf(line, column));
                }
            }
        }
    }
}
