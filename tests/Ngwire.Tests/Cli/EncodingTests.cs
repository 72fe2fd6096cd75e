using System.Text;
using Ngwire.Text;

namespace Ngwire.Tests.Cli;

public sealed class EncodingTests
{
    [Theory]
    [InlineData("utf-8", false, "é😀")]
    [InlineData("utf-8", true, "é😀")]
    [InlineData("utf-16", true, "é😀")]
    [InlineData("utf-16", false, "é😀")]
    [InlineData("utf-16BE", true, "é😀")]
    [InlineData("utf-16BE", false, "é😀")]
    [InlineData("utf-32", true, "é😀")]
    [InlineData("utf-32BE", true, "é😀")]
    [InlineData("windows-1252", false, "é€")]
    [InlineData("utf-8", false, "\0")]
    public void The_encoding_is_detected_and_kept(string name, bool marked, string letters)
    {
        var saved = FileEncoding.CodePage(name)!;
        byte[] Save(string text) => [.. marked ? saved.GetPreamble() : [], .. saved.GetBytes(text)];
        var text = $"var greeting = '{letters}';\r\n";

        var encoding = FileEncoding.Detect(Save(text), legacy: null)!;
        Assert.Equal(text, encoding.Decode(Save(text)));
        Assert.Equal(Save("edit;" + text), encoding.Encode("edit;" + text));
    }

    [Fact]
    public void Any_bytes_that_are_not_binary_come_back_as_they_were()
    {
        byte[][] marks = [[], [0xEF, 0xBB, 0xBF], [0xFF, 0xFE], [0xFE, 0xFF]];
        var random = new Random(1);
        for (var i = 0; i < 2000; i++)
        {
            var body = new byte[2 * random.Next(30)];
            random.NextBytes(body);
            byte[] bytes = [.. marks[i % marks.Length], .. body];
            if (FileEncoding.Detect(bytes, legacy: null) is { } encoding && encoding.Decode(bytes) is { } text)
            {
                Assert.Equal(bytes, encoding.Encode(text));
            }
            else
            {
                Assert.Contains((byte)0, bytes);
            }
        }
    }

    [Fact]
    public void A_named_code_page_keeps_a_trail_byte_from_being_a_backslash()
    {
        byte[] bytes = [(byte)'"', 0x95, 0x5C, (byte)'"'];
        Assert.Equal("\"表\"", FileEncoding.Detect(bytes, FileEncoding.CodePage("shift_jis"))!.Decode(bytes));
    }

    [Fact]
    public void A_character_that_the_code_page_lacks_is_escaped()
    {
        var bytes = FileEncoding.Detect([0xE9], legacy: null)!.Encode("'éж😀'");
        Assert.Equal(@"'é\u0436\ud83d\ude00'", Encoding.Latin1.GetString(bytes));
    }
}
