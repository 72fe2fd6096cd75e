using BenchmarkDotNet.Attributes;
using Ngwire.Analysis;
using Ngwire.CoffeeScript;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Benchmarks;

/// <summary>The inner parts, on one thread, on the files that <c>bench/run stages</c> writes.</summary>
public class Stages
{
    private SourceText bundle = null!;
    private BoundFile bound = null!;
    private SourceText[] typeScript = [];
    private SourceFile[] coffee = [];

    [GlobalSetup]
    public void Load()
    {
        bundle = Read("bundle").Select(file => new SourceText(file.Path, file.Text)).Single();
        bound = new BoundFile(ScriptParser.Parse(bundle));
        typeScript = [.. Read("typescript").Select(file => new SourceText(file.Path, file.Text))];
        coffee = [.. Read("coffee")];
    }

    [Benchmark]
    public object Parse() => ScriptParser.Parse(bundle);

    // Binding writes into the tree, so each run needs a new one.
    [Benchmark]
    public object ParseAndBind() => new BoundFile(ScriptParser.Parse(bundle));

    [Benchmark]
    public object Model() => new Analyser(new AnalysisOptions()).Analyse([bound], CancellationToken.None);

    [Benchmark]
    public object ParseTypeScript() => Array.ConvertAll(typeScript, ScriptParser.Parse);

    [Benchmark]
    public object ParseCoffeeScript() => Array.ConvertAll(coffee, CoffeeTree.Parse);

    private static IEnumerable<SourceFile> Read(string folder) =>
        Directory.GetFiles($"artifacts/bench/inputs/{folder}", "*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(path => new SourceFile(path, File.ReadAllText(path)));
}
