using Ngwire.Cli;

namespace Ngwire.Tests.Cli;

public sealed class ExampleTests : CliTest
{
    public static TheoryData<string> Calls => [.. Examples.All.Select(example => example.Call)];

    [Fact]
    public void Every_help_ends_with_examples()
    {
        Assert.Contains("Examples:\n  ngwire annotate ", Run("--help").Output.ReplaceLineEndings("\n"));
        Assert.All(CommandLine.Commands.Select(command => command.Section.Name), name =>
            Assert.Contains($"Examples:\n  ngwire {name} ", Run(name, "--help").Output.ReplaceLineEndings("\n")));
    }

    [Theory]
    [MemberData(nameof(Calls))]
    public void Each_example_runs(string call)
    {
        Put("src/app.js", "angular.module('shop', []).service('stock', Stock);\nStock.$inject = ['$http'];\nfunction Stock($http) {}\n");
        Put("src/index.html", "<!doctype html><html><body><script src=\"app.js\"></script></body></html>\n");
        Put("src/cart.html", "<p>Cart</p>\n");
        if (call.Split(' ')[0] is "classify" or "ast")
        {
            Put("src/cart.coffee", "class Cart extends Service\n");
        }

        var ran = Run(call.Split(' '));
        Assert.True(ran.Status == 0, ran.Error);
    }
}
