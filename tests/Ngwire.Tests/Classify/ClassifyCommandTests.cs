using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Classify;

public sealed class ClassifyCommandTests : CliTest
{
    [Fact]
    public void Flags_win_over_settings_key_by_key()
    {
        Put("ngwire.json", """{ "classify": { "appName": "shop", "prefix": "Ng.", "serviceFormat": "snakeCase", "serviceSuffix": "_x" } }""");
        Put("a.coffee", "class CutList extends Ng.Service");
        Assert.Equal(
            "class CutList\n\nangular.module('shop')\n.service('my_cut_list', [CutList])",
            Run("classify", "a.coffee", "--service-prefix", "my_", "--service-suffix", "").Output);
    }

    [Fact]
    public void An_unknown_format_lists_the_known_ones()
    {
        var ran = Run("classify", "-", "--service-format", "kebab");
        Assert.Equal(2, ran.Status);
        Assert.All(ClassifyOptions.Formats, format => Assert.Contains(format, ran.Error));
    }

    [Fact]
    public void A_literate_file_gets_a_code_block_and_a_map()
    {
        Put("src/a.litcoffee", "A job.\n\n    class A extends Run\n\nThat is all.\n");
        Assert.Equal(0, Run("classify", "src", "-o", "out", "--sourcemap-file").Status);
        Assert.Equal("a.litcoffee a.litcoffee.map", Tree("out"));
        Assert.EndsWith(
            "That is all.\n\n\n    angular.module('app')\n    .run([A])\n# sourceMappingURL=a.litcoffee.map\n", File.ReadAllText("out/a.litcoffee"));
    }
}
