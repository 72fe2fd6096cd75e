using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Check;

/// <summary>What the files around a script, and a flow that gives up, do to its findings.</summary>
public sealed class DoubtTests : CliTest
{
    [Theory]
    [InlineData("app.js", """{ "devDependencies": { "eslint": "9" } }""", "error")]
    [InlineData("app.js", """{ "devDependencies": { "@babel/preset-env": "7" } }""", "warning")]
    [InlineData("app.ts", "{}", "warning")]
    public void A_compiler_may_make_an_arrow_constructible(string name, string manifest, string severity)
    {
        Put("package.json", manifest);
        Put("src/" + name, "angular.module('app', []).service('clock', () => ({}));");
        Assert.Contains($"{severity} not-constructible", Run("check", "src").Error);
    }

    [Theory]
    [InlineData("cart.mock.js", "", false)]
    [InlineData("cart.spec.ts", "", false)]
    [InlineData("cartSpec.js", "describe('cart', function () {});", false)]
    [InlineData("speed-test.js", "", true)]
    public void A_test_may_create_a_module_again(string name, string rest, bool isReported)
    {
        Put("cart.js", "angular.module('cart', []).value('size', 1);");
        Put(name, "angular.module('cart', []).value('limit', 2);" + rest);
        Assert.Equal(isReported, Run("check", ".").Error.Contains("error redefined"));
    }

    [Theory]
    [InlineData("angular/angular.min.js")]
    [InlineData("angular-mocks/angular-mocks.js")]
    public void AngularJS_as_a_library_changes_nothing_under_any_name(string original)
    {
        Put("app.js", "angular.module('app', []).run(['plot', function (plot) {}]);");
        Put("vendor.js", File.ReadAllText(Repository.PathOf($"node_modules/{original}")));
        Assert.Contains("Nothing provides `plot`", Run("check", "app.js", "--lib", "vendor.js").Error);
    }

    [Fact]
    public void A_list_of_modules_in_a_variable_is_whole()
    {
        Put("app.js", "var needs = ['ngRoute']; angular.module('app', needs).run(['plot', function (plot) {}]);");
        Assert.Contains("Nothing provides `plot`", Run("check", "app.js").Error);
    }
}
