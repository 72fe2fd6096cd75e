namespace Ngwire.Tests.Cli;

public sealed class UsageTests : CliTest
{
    [Theory]
    [InlineData("", "No input is given.")]
    [InlineData("missing.js", "`missing.js` does not exist.")]
    [InlineData("a.js missing.js --write", "`missing.js` does not exist.")]
    [InlineData("src/*.mjs --write", "No file matches")]
    [InlineData("a.js --wirte", "Did you mean `--write`?")]
    [InlineData("a.js -x", "There is no flag `-x`.")]
    [InlineData("a.js -o", "`-o` needs a value.")]
    [InlineData("a.js --format json", "It is a flag of `check` and `graph`.")]
    [InlineData("a.js -o --write", "`-o` needs a value.")]
    [InlineData("src", "need a place for the results")]
    [InlineData("a.js src/b.js", "need a place for the results")]
    [InlineData("a.js -o out --write", "both in place and to an output")]
    [InlineData("src -o a.js", "is a file, but these inputs need a folder")]
    [InlineData("- a.js", "cannot be mixed")]
    [InlineData("- --write", "Standard input has no file name")]
    [InlineData("- -o src", "Standard input has no file name")]
    [InlineData("a.js --sourcemap-file", "needs an output file")]
    [InlineData("a.js --rename old", "`old` has no new name.")]
    [InlineData("a.js --strip-markers -r", "cannot be combined with `--remove`")]
    [InlineData("a.js --strip-markers --explicit-only", "Every marker is needed")]
    [InlineData("a.js --regexp (", "Invalid pattern")]
    [InlineData("a.js --enable angular-dashbord-framework", "Did you mean `angular-dashboard-framework`?")]
    [InlineData("a.js --encoding klingon", "There is no encoding `klingon`.")]
    [InlineData("a.js --config none.json", "none.json: error unreadable")]
    public void A_wrong_call_says_why_and_writes_nothing(string args, string message)
    {
        PutPlain("a.js", "src/b.js");
        var ran = Annotate(args);
        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.Contains(message, ran.Error);
        Assert.Contains("\n  help: ", ran.Error);
        Assert.Equal("a.js src/b.js", Tree("."));
    }

    [Fact]
    public void A_mistyped_command_names_the_nearest()
    {
        var ran = Run("anotate");
        Assert.Equal(2, ran.Status);
        Assert.Contains("Did you mean `annotate`?", ran.Error);
    }

    [Theory]
    [InlineData("app.js", "Did you mean `ngwire annotate app.js`?")]
    [InlineData("-a app.js", "Did you mean `ngwire annotate -a app.js`?")]
    [InlineData("-ar - --single_quotes", "Did you mean `ngwire annotate -ar - --single_quotes`?")]
    [InlineData("src", "Did you mean `ngwire annotate src --diff`?")]
    [InlineData("src -o dist", "Did you mean `ngwire annotate src -o dist`?")]
    [InlineData("src/*.js --write", "Did you mean `ngwire annotate \"src/*.js\" --write`?")]
    [InlineData("a.coffee", "Did you mean `ngwire classify a.coffee`?")]
    [InlineData("src --focus mail", "Did you mean `ngwire graph src --focus mail`?")]
    [InlineData("--write annotate src", "Did you mean `ngwire annotate --write src`?")]
    [InlineData("frobnicate", "help: The commands are annotate, classify")]
    [InlineData("help anotate", "Did you mean `annotate`?")]
    public void A_call_without_a_command_is_shown_one(string args, string help)
    {
        PutPlain("src/b.js");
        var ran = Run(args.Split(' '));
        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.Contains(help, ran.Error);
    }

    [Theory]
    [InlineData("help", "--help")]
    [InlineData("help annotate", "annotate --help")]
    [InlineData("-v", "--version")]
    public void Help_and_the_version_have_other_spellings(string args, string same)
    {
        var ran = Run(args.Split(' '));
        Assert.Equal((0, Run(same.Split(' ')).Output), (ran.Status, ran.Output));
    }

    [Fact]
    public void No_command_is_a_wrong_call() => Assert.Equal(2, Run().Status);

    [Fact]
    public void An_empty_argument_is_a_wrong_call() => Assert.Equal(2, Run("annotate", "").Status);

    [Fact]
    public void Help_needs_neither_inputs_nor_valid_settings()
    {
        Put("ngwire.json", "{");
        Assert.Contains("--single_quotes", Succeed("--help").Output);
    }

    [Fact]
    public void List_prints_the_optional_libraries() => Assert.Equal("angular-dashboard-framework\n", Succeed("--list").Output);

    [Theory]
    [InlineData("-- -odd.js")]
    [InlineData("@scope/a.js")]
    [InlineData("-ar @scope/a.js -o -")]
    public void Odd_names_are_paths(string args)
    {
        PutPlain("-odd.js", "@scope/a.js");
        Assert.Equal(Plain, Succeed(args).Output);
    }
}
