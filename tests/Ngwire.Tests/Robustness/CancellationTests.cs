namespace Ngwire.Tests.Robustness;

public sealed class CancellationTests
{
    private static readonly SourceFile Script = new("a.js", "// @factory\nfunction f($log) {}\nangular.module('a').run(f);\n");

    [Fact]
    public void A_cancelled_token_stops_each_job()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.ThrowsAny<OperationCanceledException>(() => Annotator.Annotate(Script, null, cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => Checker.Check([Script], null, cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => Classifier.Classify(new SourceFile("a.coffee", "a = 1"), null, cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => Registrar.Register(Script, new() { Module = "a" }, cancelled));
    }

    [Fact]
    public void Cancelling_stops_the_parsing_and_keeps_what_is_parsed()
    {
        const int Files = 5_000;
        using var source = new CancellationTokenSource();
        var parsed = 0;
        var project = new AnnotationProject(Enumerable.Range(0, Files).Select(i => new SourceFile($"{i}.js", i == 0 ? Script.Text : "")))
        {
            FileParsed = () =>
            {
                Interlocked.Increment(ref parsed);
                source.Cancel();
            },
        };

        Assert.ThrowsAny<OperationCanceledException>(() => project.Annotate("0.js", source.Token));
        Assert.InRange(parsed, 1, Files - 1);

        Assert.Equal(1, project.Annotate("0.js", TestContext.Current.CancellationToken).Added);
        Assert.Equal(Files, parsed);
    }

    [Fact]
    public void Cancelling_after_the_parsing_stops_the_analysis()
    {
        using var source = new CancellationTokenSource();
        var text = "angular.module('a')" + string.Concat(Enumerable.Repeat(".run(function ($log) {})", 2_000));
        var project = new AnnotationProject([new SourceFile("a.js", text)]) { FileParsed = source.Cancel };

        Assert.ThrowsAny<OperationCanceledException>(() => project.Annotate("a.js", source.Token));
        Assert.Equal(2_000, project.Annotate("a.js", TestContext.Current.CancellationToken).Added);
    }
}
