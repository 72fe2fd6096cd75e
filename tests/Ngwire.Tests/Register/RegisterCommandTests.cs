using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Register;

public sealed class RegisterCommandTests : CliTest
{
    private const string Tagged = "/** @service */\nfunction Cart($http) {}\n";

    [Theory]
    [InlineData("a.js", "/**\n * @controler\n */\nfunction A() {}", "2:4: error unknown-type")]
    [InlineData("a.controler.js", "function a() {}", "1:1: error unknown-type")]
    [InlineData("a.js", "module.exports = 1;\nexports['@ng'] = { type: 'widget' };", "2:26: error unknown-type")]
    [InlineData("a.js", "module.exports = 1;\nexports['@ng'] = describe();", "2:18: error invalid-metadata")]
    [InlineData("a.js", "module.exports = 1;\nexports['@ng'] = { type: 'value', name: 'a' + 1 };", "2:41: error invalid-metadata")]
    [InlineData("a.js", "module.exports = f;\nexports['@ng'] = { type: 'run', inject: [name] };", "2:41: error invalid-metadata")]
    [InlineData("a.js", "module.exports = 1;\nexports['@ng'] = {};", "2:1: error invalid-metadata")]
    [InlineData("a.service.js", "function b() {}\nfunction c() {}", "1:1: error nothing-to-register")]
    [InlineData("a.js", "/** @service */\nconst a = () => {};", "1:5: error not-a-constructor")]
    [InlineData("a.js", "/** @component */\nclass A { constructor($log) {} }", "2:23: error component-parameters")]
    [InlineData("a.js", "/** @service */\nvar a = ;", "2:9: error syntax-error")]
    public void A_fault_is_reported_at_its_place_and_its_file_stays(string name, string source, string message)
    {
        Put(name, source);
        Put("good.js", Tagged);
        var ran = Run("register", ".", "--write", "--module", "shop", "--by-file-name");
        Assert.StartsWith($"{name}:{message}:", ran.Error, StringComparison.Ordinal);
        Assert.Equal((1, source), (ran.Status, File.ReadAllText(name)));
        Assert.Contains(".service('Cart', Cart);", File.ReadAllText("good.js"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_tag_needs_a_module()
    {
        Put("a.js", Tagged);
        var ran = Run("register", "a.js");
        Assert.Equal((1, ""), (ran.Status, ran.Output));
        Assert.StartsWith("a.js:1:5: error missing-module:", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void File_names_and_tags_count_only_as_the_flags_say()
    {
        Put("cart.factory.js", Tagged);
        Assert.Equal(Tagged, Run("register", "cart.factory.js", "--module", "m", "--ignore-tags").Output);
        Assert.Contains(".factory('cart', ", Run("register", "cart.factory.js", "--module", "m", "--ignore-tags", "--by-file-name").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Templates_shape_the_code_for_tags()
    {
        Put("ngwire.json", """
            { "register": { "moduleTemplate": "modules.%name%", "injectableTemplate": "add(%module%, \"%type%:%name%\", %value%);",
                            "runnableTemplate": "on(%module%, '%type%', %value%)" } }
            """);
        Put("a.js", "/** @module shop @value */\nvar limit = 1;\n/** @run */\nfunction start() {}\n");
        const string Expected =
            "/** @module shop @value */\nvar limit = 1;\nadd(modules.shop, \"value:limit\", limit);\n/** @run */\nfunction start() {}\non(modules.shop, 'run', start);\n";
        Assert.Equal(Expected, Run("register", "a.js").Output);
        Put("a.js", Expected);
        Assert.Equal(Expected, Run("register", "a.js").Output);
    }

    [Fact]
    public void A_name_never_becomes_code()
    {
        Put("a.js", "/** @module a();b @value */\nvar limit = 1;\n");
        Assert.Contains("error invalid-template:", Run("register", "a.js", "--module-template", "modules.%name%").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_settings_of_ngify_carry_over()
    {
        Put("ngwire.json", """
            { "register": { "moduleTemplate": "app", "jsAnnotation": "$wire", "jsExtension": ".ng.js",
                            "jsTemplates": { "store": ".store('{name}', [ {inject}module.exports ]);" } } }
            """);
        const string Source = "module.exports = function ($q) {};\nexports.$wire = { type: 'store' };\n";
        Put("todos.ng.js", Source);
        Put("other.js", Source);
        Assert.Equal(0, Run("register", ".", "--write").Status);
        Assert.Equal("module.exports = function ($q) {};\napp.store('todos', [ '$q', module.exports ]);\n", File.ReadAllText("todos.ng.js"));
        Assert.Equal(Source, File.ReadAllText("other.js"));
    }
}
