using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Ngwire.Benchmarks;

// In this process, because a generated project would have to build under the repository's analyzers.
var config = DefaultConfig.Instance
    .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithMaxIterationCount(20).AsDefault())
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithArtifactsPath("artifacts/bench/stages");
var summary = BenchmarkRunner.Run<Stages>(config, args);
return summary.Reports is { Length: > 0 } reports && reports.All(report => report.Success) ? 0 : 1;
