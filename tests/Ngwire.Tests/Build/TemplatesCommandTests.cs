using System.Text.RegularExpressions;
using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Build;

public sealed partial class TemplatesCommandTests : CliTest
{
    public TemplatesCommandTests()
    {
        Put("app/views/home.html", "<p>\n  Home\n</p>");
        Put("app/views/cart/list.HTM", "<ul></ul>");
    }

    [GeneratedRegex(@"(?<=\.put\(')[^']*")]
    private static partial Regex Name { get; }

    [Theory]
    [InlineData("app", "views/cart/list.HTM views/home.html")]
    [InlineData("app/views/home.html app/views/cart/list.HTM", "home.html cart/list.HTM")]
    [InlineData("app/**/*.html", "views/home.html")]
    [InlineData("app --base .", "app/views/cart/list.HTM app/views/home.html")]
    [InlineData("app --file-names", "list.HTM home.html")]
    [InlineData("app --strip-prefix views/ --prefix /t/", "/t/cart/list.HTM /t/home.html")]
    [InlineData("app --exclude cart", "views/home.html")]
    public void Names_follow_the_flags(string args, string names) =>
        Assert.Equal(names, string.Join(' ', Name.Matches(Run(["templates", .. args.Split(' ')]).Output)));

    [Fact]
    public void The_script_fills_the_cache_of_a_module()
    {
        Assert.Equal(0, Run("templates", "app/views/home.html", "-o", "dist/t.js", "--module", "views", "--standalone").Status);
        Assert.Equal(
            "angular.module('views', []).run(['$templateCache', function ($templateCache) {\n  $templateCache.put('home.html', '<p> Home </p>');\n}]);\n",
            File.ReadAllText("dist/t.js"));
    }

    [Fact]
    public void Templates_shape_the_code() => Assert.StartsWith(
        "app.put('home.html', '<p>\\n  Home\\n<",
        Run("templates", "app/views/home.html", "--keep-whitespace", "--module-template", "app", "--html-template", ".put('{templateName}', '{html}')").Output,
        StringComparison.Ordinal);

    [Fact]
    public void Two_files_of_one_name_are_an_error_and_the_old_script_stays()
    {
        Put("app/home.html", "");
        Put("t.js", Plain);
        var ran = Run("templates", "app", "--file-names", "-o", "t.js");
        Assert.Contains("error duplicate-template:", ran.Error, StringComparison.Ordinal);
        Assert.Equal((1, Plain), (ran.Status, File.ReadAllText("t.js")));
    }

    [Theory]
    [InlineData("app --standalone")]
    [InlineData("app -o app")]
    [InlineData("app/views/home.html -o app/views/home.html")]
    [InlineData("app --html-template .put({html})")]
    [InlineData("-")]
    public void A_wrong_call_is_refused(string args) => Assert.Equal(2, Run(["templates", .. args.Split(' ')]).Status);
}
