using Ngwire.Tests.Annotate;

namespace Ngwire.Tests.TypeScript;

public sealed class BrokenInputTests
{
    private static readonly string[] Scraps = [.. "< > ( ) { } [ ] ` ${ / /* ' \" \\ \\u{ @ ? : => = , ; . ... ! # </ /> 0x as namespace export class".Split(' '), "\n"];

    [Theory]
    [InlineData("a.ts", "let a: = 1;", 1, 8, "Expected a type, but found `=`.")]
    [InlineData("a.ts", "const f = (a: string, b: ) => a;", 1, 26, "Expected a type, but found `)`.")]
    [InlineData("a.ts", "class A {\n  f(a: T {}\n}", 2, 10, "Expected `,` or `)`, but found `{`.")]
    [InlineData("a.ts", "interface A { a: 1 b: 2 }", 1, 20, "Expected `;`, but found `b`.")]
    [InlineData("a.ts", "namespace A {\n", 2, 1, "Expected `}`, but found the end of the file.")]
    [InlineData("a.ts", "f('a);", 1, 3, "Unterminated string.")]
    [InlineData("a.ts", "f() = 1;", 1, 1, "This cannot be assigned to.")]
    [InlineData("a.ts", "f({ a = 1 });", 1, 5, "A shorthand property can have a default only in a pattern.")]
    [InlineData("A.TSX", "let a = <b><c></b>;", 1, 15, "Expected `</c>`.")]
    [InlineData("a.js", "let a = <b/>;\nlet c = <d>;", 2, 9, "`<d>` is never closed.")]
    [InlineData("a.js", "let a = <b/>;\nlet c: D;", 2, 6, "Expected `;`, but found `:`. This looks like TypeScript or Flow.")]
    public void An_error_names_its_place(string path, string text, int line, int column, string message)
    {
        var error = Assert.Single(Run(path, text).Diagnostics);
        Assert.Equal(("syntax-error", line, column, message), (error.Code, error.Line, error.Column, error.Message));
    }

    // At this depth, a parser that tries both readings of each level would never end.
    [Theory]
    [InlineData("(", "a", ")")]
    [InlineData("(a = ", "a", ")")]
    [InlineData("(a = ", "a", ") => a")]
    [InlineData("async (a = ", "a", ")")]
    [InlineData("({ a = ", "a", " } = b)")]
    [InlineData("a ? (b) : c => ", "a", "")]
    [InlineData("a ? (b): c => ", "a", " : d")]
    [InlineData("<T>(a = ", "a", ")")]
    [InlineData("a < ", "a", "")]
    [InlineData("a < (", "a", ")")]
    [InlineData("f<{ [", "a", "]: b }>(c)")]
    [InlineData("f<(a = ", "a", ") => b>(c)")]
    public void Nested_ambiguities_are_read(string open, string middle, string close) =>
        Assert.Empty(Run("a.ts", $"x = {Repeat(open, 60)}{middle}{Repeat(close, 60)};").Diagnostics);

    [Theory]
    [InlineData("a.ts", "", "(")]
    [InlineData("a.ts", "type A = ", "B<")]
    [InlineData("a.ts", "type A = ", "{ a: ")]
    [InlineData("a.ts", "namespace ", "A.")]
    [InlineData("a.ts", "", "declare ")]
    [InlineData("a.ts", "let ", "[")]
    [InlineData("a.ts", "", "new ")]
    [InlineData("a.ts", "", "[")]
    [InlineData("a.ts", "", "{")]
    [InlineData("a.ts", "", "(a = ")]
    [InlineData("a.ts", "", "f<")]
    [InlineData("a.ts", "", "`${")]
    [InlineData("a.tsx", "", "<a>")]
    [InlineData("a.js", "", "<a b={")]
    [InlineData("a.js", "", "[")]
    public void Endless_nesting_is_refused(string path, string start, string level)
    {
        var error = Assert.Single(Run(path, start + Repeat(level, 500_000)).Diagnostics);
        Assert.Equal(("too-deep", "The code nests too deeply to be read. The limit is 500 levels."), (error.Code, error.Message));
    }

    [Theory]
    [InlineData(".b()")]
    [InlineData(" + b")]
    [InlineData(" as B")]
    public void Long_chains_need_no_stack(string link) => Assert.Empty(Run("a.ts", "a" + Repeat(link, 20_000)).Diagnostics);

    [Fact]
    public void Mutated_files_are_refused_or_stay_readable()
    {
        var random = new Random(4);
        var sources = Directory.GetFiles(Repository.PathOf("tests/fixtures/syntax")).Order(StringComparer.Ordinal)
            .SelectMany(path => File.ReadAllLines(path).Select(line => (Path: path, Line: line))).ToList();
        for (var round = 0; round < 3000; round++)
        {
            var (path, line) = sources[random.Next(sources.Count)];
            var at = random.Next(line.Length + 1);
            var rest = line[Math.Min(line.Length, at + random.Next(4))..];
            var mutant = line[..at] + random.Next(3) switch { 0 => rest, 1 => Scraps[random.Next(Scraps.Length)] + rest, _ => "" };
            var result = Run(path, mutant.Replace("=> {", "=> { 'ngInject';", StringComparison.Ordinal).Replace(") {", ") { 'ngInject';", StringComparison.Ordinal));
            Assert.False(result.Changed && Run(path, result.Text).Diagnostics.Any(found => found.Severity == Severity.Error), result.Text);
        }
    }

    private static AnnotateResult Run(string path, string text) => Annotating.Run([new SourceFile(path, text)])[0];

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
