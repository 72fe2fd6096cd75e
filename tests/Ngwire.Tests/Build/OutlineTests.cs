using Ngwire.Build;
using Ngwire.Syntax;

namespace Ngwire.Tests.Build;

/// <summary>The outline is all that stands between a slip of the embedded minifier and a broken app.</summary>
public sealed class OutlineTests
{
    [Theory]
    [InlineData("function f(name) { if (name) { return true; } }", "function f(n){if(n)return true}")]
    [InlineData("var a = 1000; var b = { 'c': a['d'] };", "var a=1e3,b={c:a.d}")]
    [InlineData("f((name) => { return { name }; });", "f(n=>({name:n}))")]
    [InlineData("try { a(); } catch (error) {} finally {}", "try{a()}catch(e){}")]
    public void Spelling_makes_no_difference(string source, string minified) => Assert.Null(Of(source).FirstDifferenceFrom(Of(minified)));

    [Theory]
    [InlineData("function global() {}", "function n(){}")]
    [InlineData("f((a) => (b) => a);", "f(n=>n=>n)")]
    [InlineData("f((name) => ({ name }));", "f(n=>({n}))")]
    [InlineData("f(false);", "f(!false)")]
    [InlineData("(a + b) * c;", "a+b*c")]
    [InlineData("a * (b * c);", "a*b*c")]
    [InlineData("(a?.b).c;", "a?.b.c")]
    [InlineData("if (a) { if (b) c(); } else d();", "if(a)if(b)c();else d()")]
    [InlineData("while (a) { b(); c(); }", "while(a)b();c()")]
    [InlineData("function f() { 'use strict'; }", "function f(){}")]
    [InlineData("f(`a  b`);", "f(`a b`)")]
    [InlineData("f([a, , b]);", "f([a,b])")]
    [InlineData("let a; b();", "var a;b()")]
    [InlineData("a: for (;;) { b: for (;;) break a; }", "a:for(;;)b:for(;;)break b")]
    public void Meaning_does(string source, string minified) => Assert.NotNull(Of(source).FirstDifferenceFrom(Of(minified)));

    private static Outline Of(string code) => new(ParsedFile.Of(new SourceFile("a.js", code)).Bound!);
}
