using Ngwire.Syntax;

namespace Ngwire.Tests.JavaScript;

public sealed class ScriptParserTests
{
    private const string Bare = "angular.module('a').run(function ($log) {});\n";

    [Theory]
    [InlineData("a.js", "function f() {} export { f };")]
    [InlineData("a.js", "export { f }; function f() {}")]
    [InlineData("a.js", "export { a as default, a as 'b c' }; const a = 1;")]
    [InlineData("a.js", "export /* list */ { A }; class A {}")]
    [InlineData("a.js", "export { a }; import a from 'a';")]
    [InlineData("a.js", "export { declaredElsewhere };")]
    [InlineData("a.js", "export { f }; function f(a) { with (a) { return 010; } }")]
    [InlineData("a.js", "export { f }; function f() {} if (!f) return;")]
    [InlineData("a.js", "export { a }; const a = await b;")]
    [InlineData("a.js", "{ function f() {} export { f }; }")]
    [InlineData("a.jsx", "export { f }; function f() { return <p />; }")]
    [InlineData("a.js", "export { A }; @sealed class A {}")]
    [InlineData("a.js", "import a from './a.json' assert { type: 'json' };")]
    [InlineData("a.js", "import './a.css' assert {};")]
    [InlineData("a.js", "export * from './a.json' assert { type: 'json' };")]
    [InlineData("a.mjs", "export { default } from './a.json' assert { type: 'json' };")]
    [InlineData("a.js", "import assert from 'assert'\nassert(true);")]
    [InlineData("a.js", "import defer * as a from 'a';")]
    [InlineData("a.ts", "type as = 0; type satisfies<T> = T;")]
    [InlineData("a.ts", "export type as = 0; interface as {} namespace as {}")]
    [InlineData("a.ts", "let type; type as any; module as {};")]
    public void Reads_and_annotates(string path, string code) => AssertAnnotated(path, $"{code}\n{Bare}");

    [Theory]
    [InlineData("a.js", "\u001a")]
    [InlineData("a.js", "\u001a\u001a\r\n")]
    [InlineData("a.ts", "\u001a")]
    public void A_closing_Ctrl_Z_is_kept(string path, string end) => Assert.EndsWith($"]);\n{end}", AssertAnnotated(path, Bare + end));

    [Theory]
    [InlineData("var a;\u001a var b;")]
    [InlineData("export { f }; function f( {}")]
    [InlineData("let a; let a;")]
    [InlineData("var a = '{{ name }} <%= b %>' c;")]
    [InlineData("var a = <p style={{ b: }} />;")]
    [InlineData("@sealed class A { b( }")]
    public void Broken_JavaScript_is_taken_for_nothing_else(string code)
    {
        var error = ParsedFile.Of(new SourceFile("a.js", code)).Error!;
        Assert.Equal("syntax-error", error.Code);
        Assert.DoesNotContain("looks like", error.Message);
    }

    [Theory]
    [InlineData("// @flow\nfunction f(a: ?string) {}", "Flow", "flow-remove-types")]
    [InlineData("function f(a: string) {}", "TypeScript or Flow", ".tsx")]
    [InlineData("var id = @Model.Id;", "a Razor template", "rendered")]
    [InlineData("var url = \"@Url.Content(\"~/a\")\";", "a Razor template", "rendered")]
    [InlineData("@model Shop.Cart\nvar a;", "a Razor template", "rendered")]
    [InlineData("var user = <%= raw @user.to_json %>;", "an ERB", "ngwire-rails")]
    [InlineData("<% if admin %>\nrun();\n<% end %>", "an ERB", "rendered")]
    [InlineData("var url = \"<%= asset_path(\"a.html\") %>\";", "an ERB", "rendered")]
    [InlineData("var user = {{ user|tojson }};", "a Jinja", "rendered")]
    [InlineData("{% if admin %}\nrun();\n{% endif %}", "a Jinja", "rendered")]
    [InlineData("app.controller 'A', ($scope) ->\n  @name = 1\n", "CoffeeScript", "Compile it")]
    [InlineData("angular.module 'app', []\n", "CoffeeScript", "Compile it")]
    public void Another_language_is_named(string code, string name, string advice)
    {
        var error = ParsedFile.Of(new SourceFile("a.js", code)).Error!;
        Assert.Equal("syntax-error", error.Code);
        Assert.Contains($"This looks like {name}", error.Message);
        Assert.Contains(advice, error.Help);
    }

    private static string AssertAnnotated(string path, string code)
    {
        var result = Annotator.Annotate(new SourceFile(path, code));
        Assert.DoesNotContain(result.Diagnostics, found => found.Severity == Severity.Error);
        Assert.Contains("[\"$log\", function", result.Text);
        return result.Text;
    }
}
