using System.Text;
using Ngwire.Cli.Input;

namespace Ngwire.Tests.Cli;

public sealed class InputTests : CliTest
{
    [Theory]
    [InlineData("src", "B.JS a.js deep/c.mjs deep/er/d.cjs vendor/v.js")]
    [InlineData("src/ ./src src/a.js", "B.JS a.js deep/c.mjs deep/er/d.cjs vendor/v.js")]
    [InlineData("src/deep test", "src/deep/c.mjs src/deep/er/d.cjs test/t.js")]
    [InlineData("src/lib.min.js src/old.es6", "lib.min.js old.es6")]
    [InlineData("src/node_modules", "n.js")]
    [InlineData("src/*.js", "B.JS a.js")]
    [InlineData("src/*", "B.JS a.js")]
    [InlineData("src/?.js", "B.JS a.js")]
    [InlineData("src/**/*.js", "B.JS a.js vendor/v.js")]
    [InlineData("src/deep/**", "c.mjs er/d.cjs")]
    [InlineData("src/**/*.{mjs,es6}", "deep/c.mjs old.es6")]
    [InlineData("{src/vendor,test}/*.js", "src/vendor/v.js test/t.js")]
    [InlineData("src/*.min.js", "lib.min.js")]
    [InlineData("*/node_modules/*.js", "src/node_modules/n.js")]
    [InlineData("src --exclude vendor --exclude er/", "B.JS a.js deep/c.mjs")]
    [InlineData("src --exclude *.js", "deep/c.mjs deep/er/d.cjs")]
    [InlineData("src --exclude src/deep", "B.JS a.js vendor/v.js")]
    [InlineData("src --exclude ./src/deep/**", "B.JS a.js vendor/v.js")]
    [InlineData("src --exclude deep/er --exclude **/v.js", "B.JS a.js deep/c.mjs")]
    [InlineData("src/a.js src/B.JS --exclude a.js", "B.JS")]
    public void Inputs_select_files_and_their_layout(string inputs, string expected)
    {
        PutPlain("src/a.js", "src/B.JS", "src/deep/c.mjs", "src/deep/er/d.cjs", "src/vendor/v.js", "test/t.js");
        PutPlain("src/lib.min.js", "src/old.es6", "src/page.html", "src/._a.js");
        PutPlain("src/node_modules/n.js", "src/bower_components/b.js", "src/.cache/c.js");
        var ran = Annotate($"{inputs} -o out");
        Assert.Equal((0, expected), (ran.Status, Tree("out")));
        Assert.Matches(@"\A(src.old\.es6: warning skipped-sources: .*\n  help: .*\n)?\z", ran.Error);
    }

    [Fact]
    public void Absolute_inputs_and_exclusions_work()
    {
        PutPlain("src/a.js", "src/lib/b.js");
        Assert.Equal(0, Run("annotate", Path.Join(Root, "src"), "--exclude", Path.Join(Root, "src/lib"), "-o", "out").Status);
        Assert.Equal("a.js", Tree("out"));
    }

    [Fact]
    public void Standard_input_goes_to_standard_output()
    {
        Input = Encoding.UTF8.GetBytes(Plain);
        Assert.Equal(Plain, Succeed("-a -").Output);
    }

    [Fact]
    public void An_output_folder_among_the_inputs_is_not_read_again()
    {
        PutPlain("a.js");
        Succeed(". -o dist");
        Succeed(". -o dist");
        Assert.Equal("a.js dist/a.js", Tree("."));
    }

    [Fact]
    public void A_folder_without_sources_gives_a_warning()
    {
        PutPlain("src/page.html");
        var ran = Annotate("src --write");
        Assert.Equal(0, ran.Status);
        Assert.StartsWith("src: warning no-sources: ", ran.Error);
    }

    [Fact(Skip = "Needs symbolic links.", SkipUnless = nameof(IsUnix), SkipType = typeof(CliTest))]
    public void Links_are_followed_but_loops_and_dead_ends_are_not()
    {
        PutPlain("src/a.js", "shared/s.js", "outside.js");
        Directory.CreateSymbolicLink("src/shared", "../shared");
        Directory.CreateSymbolicLink("shared/back", "../src");
        Directory.CreateSymbolicLink("src/self", ".");
        Directory.CreateSymbolicLink("src/up", "..");
        File.CreateSymbolicLink("src/dead.js", "nowhere.js");
        File.CreateSymbolicLink("src/loop.js", "loop.js");
        Succeed("src -o out");
        Assert.Equal("a.js shared/s.js", Tree("out"));
    }

    [Fact]
    public void A_binary_file_is_reported_and_copied()
    {
        byte[] image = [0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 0x0D, 0xFF];
        Put("src/image.js", image);
        PutPlain("src/z.js");
        var ran = Annotate("src -o out");
        Assert.Equal(1, ran.Status);
        Assert.Contains("image.js: error binary-file: ", ran.Error);
        Assert.Equal(image, File.ReadAllBytes("out/image.js"));
        Assert.Equal(Plain, File.ReadAllText("out/z.js"));
    }

    [Fact]
    public void A_file_over_the_limit_is_refused()
    {
        using (var file = File.Create("huge.js"))
        {
            file.SetLength((SourceReader.MaxMegabytes << 20) + 1);
        }

        var ran = Annotate("huge.js");
        Assert.Equal((1, ""), (ran.Status, ran.Output));
        Assert.StartsWith("huge.js: error too-large: ", ran.Error);
    }

    [Fact]
    public void Messages_come_in_the_order_of_the_paths()
    {
        var names = Enumerable.Range(10, 40).Select(number => $"f{number}.js").ToList();
        names.ForEach(name => Put(name, [0xFF, 0, 0, 0xFF]));
        var lines = Annotate($"{string.Join(' ', Enumerable.Reverse(names))} --write").Error.Split('\n');
        Assert.Equal(names, lines.Where(line => line.StartsWith('f')).Select(line => line.Split(':')[0]));
    }
}
