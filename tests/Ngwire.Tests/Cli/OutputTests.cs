using System.Runtime.Versioning;
using Ngwire.Cli;
using Ngwire.Cli.Output;

namespace Ngwire.Tests.Cli;

public sealed class OutputTests : CliTest
{
    private static readonly DateTime LongAgo = new(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    [Theory]
    [InlineData("src/a.js -o out/new/b.js", "new/b.js")]
    [InlineData("src/a.js -o out/new/", "new/a.js")]
    [InlineData("src/a.js -o out", "a.js")]
    [InlineData("src -o out/b.js", "b.js/a.js")]
    [InlineData("src/*.js -o out/new", "new/a.js")]
    [InlineData("src -o out --sourcemap-file", "a.js a.js.map")]
    [InlineData("src -o out --diff", "")]
    public void Output_is_a_file_only_for_one_named_file(string args, string expected)
    {
        PutPlain("src/a.js");
        Directory.CreateDirectory("out");
        Succeed(args);
        Assert.Equal(expected, Tree("out"));
    }

    [Theory]
    [InlineData("src --write")]
    [InlineData("src --write --sourcemap")]
    [InlineData("src -o src")]
    [InlineData("other -o src")]
    public void A_file_that_would_not_change_is_not_touched(string args)
    {
        PutPlain("src/a.js", "other/a.js");
        File.SetLastWriteTimeUtc("src/a.js", LongAgo);
        Succeed(args);
        Assert.Equal(LongAgo, File.GetLastWriteTimeUtc("src/a.js"));
    }

    [Theory]
    [InlineData("é")]
    [InlineData("€")]
    [InlineData("😀")]
    public void A_long_file_is_saved_whole_and_then_left_alone(string letter)
    {
        var comment = $"// {string.Concat(Enumerable.Repeat(letter, 100_001))}\n";
        Put("a.js", comment + Bare + comment);
        Succeed("a.js -o out.js");
        Assert.Equal(comment + Annotated + comment, File.ReadAllText("out.js"));

        File.SetLastWriteTimeUtc("out.js", LongAgo);
        Succeed("a.js -o out.js");
        Assert.Equal(LongAgo, File.GetLastWriteTimeUtc("out.js"));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void A_copy_is_made_only_if_the_bytes_differ(byte last, bool untouched)
    {
        Put("from.js", [.. new byte[40_000], 1]);
        Put("to.js", [.. new byte[40_000], last]);
        File.SetLastWriteTimeUtc("to.js", LongAgo);
        Assert.Null(SafeFile.Copy("from.js", "to.js"));
        Assert.Equal(File.ReadAllBytes("from.js"), File.ReadAllBytes("to.js"));
        Assert.Equal(untouched, File.GetLastWriteTimeUtc("to.js") == LongAgo);
    }

    [Fact]
    public void One_input_is_never_overwritten_with_another()
    {
        PutPlain("a.js", "lib/a.js");
        var ran = Annotate("a.js lib/a.js -o lib");
        Assert.Equal(2, ran.Status);
        Assert.Contains("would overwrite the input", ran.Error);
    }

    [Fact]
    public void A_file_that_cannot_be_written_does_not_stop_the_others()
    {
        PutPlain("src/a.js", "src/b.js", "src/lib/c.js", "out/a.js/kept.txt", "out/lib");
        var ran = Annotate("src -o out");
        Assert.Equal(1, ran.Status);
        Assert.Contains("a.js: error unwritable: It cannot be written: it is a folder.", ran.Error);
        Assert.Contains("c.js: error unwritable: ", ran.Error);
        Assert.Equal("a.js/kept.txt b.js lib", Tree("out"));
    }

    [Fact]
    public void A_read_only_file_is_reported_and_kept()
    {
        Put("a.js", "old");
        var file = new FileInfo("a.js") { IsReadOnly = true };
        Assert.Equal("It cannot be written: it is read-only.", SafeFile.Write("a.js", new byte[] { 1 })?.Message);
        Assert.Equal("old", File.ReadAllText("a.js"));
        file.IsReadOnly = false;
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_old_file_and_nothing_else()
    {
        Put("a.js", "old");
        Assert.Equal("unwritable", SafeFile.Write("a.js", () => new FullDisk(), model: null)?.Code);
        Assert.Equal(("a.js", "old"), (Tree("."), File.ReadAllText("a.js")));
    }

    [Fact]
    public void Standard_output_that_refuses_is_a_problem()
    {
        PutPlain("a.js");
        using var error = new StringWriter();
        var terminal = new Terminal { Input = new(Stream.Null), Output = new(new FullDisk()), Error = new(error) };
        Assert.Equal(ExitStatus.Problem, CommandLine.Run(["annotate", "a.js"], terminal));
        Assert.StartsWith("<stdout>: error unwritable: It cannot be written: No space left.", error.ToString());
    }

    [Fact(Skip = "Needs Unix permissions.", SkipUnless = nameof(IsUnix), SkipType = typeof(CliTest))]
    [UnsupportedOSPlatform("windows")]
    public void A_write_keeps_permissions_and_links()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | UnixFileMode.OtherWrite;
        Put("real/a.js", "old");
        File.SetUnixFileMode("real/a.js", Mode);
        File.CreateSymbolicLink("link.js", "real/a.js");
        Assert.Null(SafeFile.Write("link.js", "new"u8.ToArray()));
        Assert.Equal(("new", Mode), (File.ReadAllText("real/a.js"), File.GetUnixFileMode("real/a.js")));
        Assert.Equal("real/a.js", new FileInfo("link.js").LinkTarget);
        Assert.Equal("link.js real/a.js", Tree("."));
    }

    [Fact(Skip = "Needs Unix permissions.", SkipUnless = nameof(IsUnix), SkipType = typeof(CliTest))]
    [UnsupportedOSPlatform("windows")]
    public void A_new_output_is_as_private_and_as_executable_as_its_source()
    {
        PutPlain("a.js");
        File.SetUnixFileMode("a.js", UnixFileMode.UserRead | UnixFileMode.UserExecute);
        Succeed("a.js -o b.js");
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute, File.GetUnixFileMode("b.js"));
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("No space left");

        public override void CopyTo(Stream destination, int bufferSize)
        {
            destination.WriteByte(1);
            throw new IOException("No space left");
        }
    }
}
