using System.Runtime.Versioning;
using Ngwire.Cli.Output;

namespace Ngwire.Tests.Cli;

/// <summary>Many files reach an empty folder through a staging folder, and a used one file by file. Both must give the same.</summary>
public sealed class EmptyOutputFolderTests : CliTest
{
    public EmptyOutputFolderTests()
    {
        for (var i = 0; i < 60; i++)
        {
            Put($"src/{i % 7}/{i % 2}/{i}.js", (i % 3) switch { 0 => Plain, 1 => Bare, _ => Annotated });
        }

        Put("src/top.js", Bare);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" -r")]
    [InlineData(" --sourcemap")]
    [InlineData(" --sourcemap-file")]
    public void It_gets_what_a_used_folder_gets(string flags)
    {
        Put("src/broken.js", Broken);
        Put("src/binary.js", [0xFF, 0, 0, 1, 2, 0xC0]);
        Put("used/broken.js", Plain);
        Assert.Equal(Annotate($"src -o used{flags}").Error, Annotate($"src -o empty{flags}").Error);
        Assert.Equal(Tree("used"), Tree("empty"));
        Assert.Equal(Directory.GetDirectories("used").Length, Directory.GetDirectories("empty").Length);
        Assert.All(Tree("used").Split(' '), name => Assert.Equal(File.ReadAllBytes($"used/{name}"), File.ReadAllBytes($"empty/{name}")));
    }

    [Fact]
    public void A_shorter_result_replaces_all_of_its_draft()
    {
        using var staging = StagingFolder.For("out", fileCount: 100)!;
        staging.Write("a/b.js", new MemoryStream("a long draft"u8.ToArray()), model: null);
        staging.Write("a/b.js", new MemoryStream("short"u8.ToArray()), model: null);
        Assert.True(staging.Commit());
        Assert.Equal("a/b.js", Tree("out"));
        Assert.Equal("short", File.ReadAllText("out/a/b.js"));
    }

    [Fact]
    public void A_call_that_stops_leaves_nothing()
    {
        using (var staging = StagingFolder.For("out", fileCount: 100)!)
        {
            staging.Write("a/b.js", new MemoryStream("draft"u8.ToArray()), model: null);
        }

        Assert.False(Path.Exists("out"));
    }

    [Fact]
    public void After_a_failed_write_nothing_is_committed()
    {
        Directory.CreateDirectory("out");
        using var staging = StagingFolder.For("out", fileCount: 100)!;
        staging.Write("a", new MemoryStream("a file"u8.ToArray()), model: null);
        staging.Write("a/b.js", new MemoryStream("below a file"u8.ToArray()), model: null);
        Assert.False(staging.Commit());
        Assert.Empty(Directory.GetFileSystemEntries("out"));
    }

    [Fact(Skip = "Unix only", SkipUnless = nameof(IsUnix), SkipType = typeof(CliTest))]
    [UnsupportedOSPlatform("windows")]
    public void A_file_is_as_private_as_its_source()
    {
        File.SetUnixFileMode("src/top.js", UnixFileMode.UserRead);
        Succeed("src -o out");
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode("out/top.js"));
    }
}
