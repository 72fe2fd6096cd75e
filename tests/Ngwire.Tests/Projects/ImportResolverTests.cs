using System.Text.RegularExpressions;
using Ngwire.Projects;

namespace Ngwire.Tests.Projects;

public sealed class ImportResolverTests
{
    private readonly MemoryDisk disk = new();

    [Theory]
    [InlineData("./a", "Input", "src/a.ts")]
    [InlineData("installed/deep", "Package", null)]
    [InlineData("declared", "Package", null)]
    [InlineData("@scope/peer/deep", "Package", null)]
    [InlineData("typed", "Package", null)]
    [InlineData("fs/promises", "Package", null)]
    [InlineData("node:test", "Package", null)]
    [InlineData("domReady!", "Package", null)]
    [InlineData("raw-loader!./view.html?raw", "OtherFile", "src/view.html")]
    [InlineData("./left-out", "OtherFile", "src/left-out.js")]
    [InlineData("./old", "OtherFile", "src/old.coffee")]
    [InlineData("@/types", "OtherFile", "src/types.d.ts")]
    [InlineData("./view", "Nowhere", null)]
    [InlineData("./a/", "Nowhere", null)]
    [InlineData("@/missing", "Nowhere", null)]
    [InlineData("undeclared", "Nowhere", null)]
    [InlineData("#private", "Nowhere", null)]
    [InlineData("", "Nowhere", null)]
    public void An_import_says_what_it_leads_to(string specifier, string kind, string? path)
    {
        disk["package.json"] =
            """{ "dependencies": { "declared": "1", "@types/typed": "1" }, "peerDependencies": { "@scope/peer": "1" } }""";
        disk["tsconfig.json"] = """{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }""";
        Array.ForEach(["node_modules/installed/deep.js", "src/view.html", "src/left-out.js", "src/old.coffee", "src/types.d.ts"], file =>
            disk[file] = "");
        var target = Resolver("src/main.ts src/a.ts").Resolve(specifier, "src/main.ts");
        Assert.Equal((kind, kind == "OtherFile" ? disk.Full(path!) : path), (target.Kind.ToString(), target.Path));
    }

    [Theory]
    [InlineData("main.ts", "./a.js", "a.ts")]
    [InlineData("plain.js", "./a", "a.ts")]
    [InlineData("plain.js", "./a.js", "a.js")]
    [InlineData("main.js", "./a", "a.js")]
    public void Output_loads_output_and_source_loads_source(string importer, string specifier, string expected) =>
        Assert.Equal(expected, Resolver("main.ts main.js plain.js a.ts a.js").Resolve(specifier, importer).Path);

    [Fact]
    public void A_workspace_is_found_before_an_install_and_before_a_build()
    {
        disk["packages/stock/package.json"] = """{ "name": "stock", "main": "dist/index.js", "exports": { "./a": "./dist/a.js" } }""";
        disk["packages/stock/tsconfig.json"] = """{ "compilerOptions": { "outDir": "dist" } }""";
        var resolver = Resolver("app/main.ts packages/stock/src/index.ts packages/stock/src/a.ts");
        Assert.Equal("packages/stock/src/index.ts", resolver.Resolve("stock", "app/main.ts").Path);
        Assert.Equal("packages/stock/src/a.ts", resolver.Resolve("stock/a", "app/main.ts").Path);
    }

    [Theory]
    [InlineData(true, null)]
    [InlineData(false, "stock.js")]
    public void Letter_case_follows_the_disk(bool caseMatters, string? expected)
    {
        disk.CaseMatters = caseMatters;
        Assert.Equal(expected, Resolver("main.js stock.js").Resolve("./Stock", "main.js").Path);
    }

    [Fact]
    public void A_wrapper_does_not_import_itself()
    {
        disk["jsconfig.json"] = """{ "compilerOptions": { "baseUrl": "." } }""";
        disk["moment.js"] = disk["node_modules/moment/index.js"] = "";
        var resolver = Resolver("moment.js main.js");
        Assert.Equal(TargetKind.Package, resolver.Resolve("moment", "moment.js").Kind);
        Assert.Equal("moment.js", resolver.Resolve("moment", "main.js").Path);
    }

    [Theory]
    [InlineData("~a", "lib/a.js")]
    [InlineData("list/a", "lib/a.js")]
    [InlineData("list/b", "theme/b.js")]
    [InlineData("exact", "lib/a.js")]
    [InlineData("exact/b", null)]
    [InlineData("star-b", "theme/b.js")]
    [InlineData("b", "theme/b.js")]
    public void A_bundlers_rules_count(string specifier, string? expected)
    {
        var rules = new BundlerRules
        {
            Root = disk.CurrentFolder,
            ModuleFolders = ["theme"],
            Aliases =
            [
                new("", ["/lib/$1"]) { Pattern = new Regex("^~(.+)") },
                new("list", [disk.Full("theme"), disk.Full("lib")]),
                new("exact$", [disk.Full("lib/a")]),
                new("star-*", [disk.Full("theme") + "/*"]),
            ],
        };
        Assert.Equal(expected, Resolver("src/main.js lib/a.js lib/b.js theme/b.js", rules).Resolve(specifier, "src/main.js").Path);
    }

    [Theory]
    [InlineData("{\n  \"compilerOptions\" {} }", "2:21", "invalid")]
    [InlineData("[]", "1:1", "must be a JSON object")]
    [InlineData("""{ "extends": "./gone" }""", "1:14", "`./gone` is missing")]
    [InlineData("""{ "extends": "./tsconfig" }""", "1:14", "in a circle")]
    [InlineData("""{ "references": [{ "path": "gone" }] }""", "1:28", "`gone` is missing")]
    public void A_faulty_tsconfig_gives_one_warning_at_its_place(string json, string place, string message)
    {
        disk["tsconfig.json"] = json;
        var resolver = Resolver("a/main.ts b/main.ts");
        resolver.Resolve("@/a", "a/main.ts");
        resolver.Resolve("@/b", "b/main.ts");
        var warning = Assert.Single(resolver.Diagnostics).ToString();
        Assert.StartsWith($"tsconfig.json:{place}: warning unreadable-config: ", warning);
        Assert.Contains(message, warning);
    }

    [Fact]
    public void A_faulty_manifest_gives_a_warning_and_the_index_counts()
    {
        disk["lib/package.json"] = """{ "main": """;
        var resolver = Resolver("main.js lib/index.js");
        Assert.Equal("lib/index.js", resolver.Resolve("./lib", "main.js").Path);
        Assert.Equal(Path.Join("lib", "package.json"), Assert.Single(resolver.Diagnostics).Path);
    }

    [Fact]
    public void Strictness_comes_from_the_referenced_config_that_includes_the_file()
    {
        disk["tsconfig.json"] = """{ "files": [], "references": [{ "path": "app.json" }, { "path": "tools.json" }] }""";
        disk["app.json"] = """{ "include": ["src"], "compilerOptions": { "strict": false, "noImplicitOverride": true } }""";
        disk["tools.json"] = """{ "include": ["tools"], "compilerOptions": { "strict": true } }""";
        Assert.Equal(new Strictness(false, false, true), Resolver("src/a.ts").StrictnessOf("src/a.ts"));
    }

    [Fact]
    public void A_change_to_a_config_is_noticed()
    {
        disk["tsconfig.json"] = "{}";
        var resolver = Resolver("main.ts");
        resolver.Resolve("a", "main.ts");
        Assert.False(resolver.Disk.HasChanged());
        disk["tsconfig.json"] = "{ }";
        Assert.True(resolver.Disk.HasChanged());
    }

    private ImportResolver Resolver(string inputs, BundlerRules? rules = null) =>
        new(inputs.Split(' '), new Dictionary<string, string>(), rules, disk);
}
