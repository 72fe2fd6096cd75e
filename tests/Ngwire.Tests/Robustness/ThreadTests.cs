namespace Ngwire.Tests.Robustness;

public sealed class ThreadTests
{
    private const int Threads = 8;
    private const int Inputs = 40;

    private static readonly AnnotateOptions Shared = new() { SingleQuotes = true };

    private static readonly Dictionary<string, Func<int, string>> Jobs = new()
    {
        ["annotate"] = i => Annotator.Annotate(Script(i, "js"), Shared).CreateSourceMap().Text,
        ["annotate TypeScript"] = i => Annotator.Annotate(Script(i, "ts"), Shared).CreateSourceMap().Text,
        ["check"] = i => string.Join('\n', Checker.Check([Script(i, "js")])),
        ["classify"] = i => Classifier.Classify(new SourceFile("a.coffee", $"class A extends Service\n  constructor: (s{i}) ->\n")).Text,
        ["register"] = i => Registrar.Register(new SourceFile("a.js", $"// @factory\nfunction f(s{i}) {{}}\n"), new() { Module = "app" }).Text,
    };

    public static TheoryData<string> Names => [.. Jobs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Many_threads_get_what_one_thread_gets(string name)
    {
        var results = await OnThreads(() => Enumerable.Range(0, Inputs).Select(Jobs[name]).ToList());

        var alone = Enumerable.Range(0, Inputs).Select(Jobs[name]).ToList();
        Assert.Equal(Inputs, alone.Distinct().Count());
        Assert.All(results, result => Assert.Equal(alone, result));
    }

    [Fact]
    public async Task Threads_may_share_a_project_and_its_results()
    {
        var files = Enumerable.Range(0, Inputs).Select(i => Script(i, "js")).ToList();
        List<string> MapsOf(AnnotationProject project) => files.ConvertAll(file => project.Annotate(file.Path).CreateSourceMap().Text);
        var shared = new AnnotationProject(files);

        var results = await OnThreads(() => MapsOf(shared));

        var alone = MapsOf(new AnnotationProject(files));
        Assert.All(results, result => Assert.Equal(alone, result));
    }

    [Theory]
    [InlineData("a.js", "[", "]")]
    [InlineData("a.ts", "f(", ")")]
    public void A_small_stack_gives_a_refusal_and_no_overflow(string path, string open, string close)
    {
        var text = string.Concat(Enumerable.Repeat(open, 100_000).Concat(Enumerable.Repeat(close, 100_000)));
        AnnotateResult? result = null;
        var thread = new Thread(() => result = Annotator.Annotate(new SourceFile(path, text)), maxStackSize: 256 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal("too-deep", Assert.Single(result!.Diagnostics).Code);
    }

    private static SourceFile Script(int i, string extension) => new($"a{i}.{extension}", $$"""
        class C{{i}} { constructor($http, s{{i}}) {} }
        angular.module('m{{i}}', []).component('c', { controller: C{{i}} }).run(function ($log) {});
        """);

    private static async Task<T[]> OnThreads<T>(Func<T> work)
    {
        using var start = new Barrier(Threads);
        return await Task.WhenAll(Enumerable.Range(0, Threads).Select(_ => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return work();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));
    }
}
