using Ngwire.Fuzz;

namespace Ngwire.Tests.Robustness;

/// <summary>The fuzzer's targets on its seed files, damaged in ways that a fixed seed picks.</summary>
public sealed class MutationTests : IDisposable
{
    private const int Mutants = 1_000;

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("ngwire-");

    public static TheoryData<string> Names => [.. Targets.All.Keys];

    public void Dispose() => scratch.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(Names))]
    public void Damaged_input_is_read_or_refused(string name)
    {
        var seeds = Directory.GetFiles(Repository.PathOf($"fuzz/seeds/{name}")).Order(StringComparer.Ordinal).Select(File.ReadAllBytes).ToList();
        var random = new Random(1);
        var mutants = Enumerable.Range(0, Mutants).Select(i => Mutate(seeds[i % seeds.Count], random));
        foreach (var input in seeds.Concat(mutants))
        {
            if (Record.Exception(() => Targets.All[name](input, scratch.FullName)) is { } error)
            {
                Assert.Fail($"{error}\n\nThe input, in base64: {Convert.ToBase64String(input)}");
            }
        }
    }

    private static byte[] Mutate(byte[] input, Random random)
    {
        for (var left = random.Next(1, 4); left > 0 && input.Length > 0; left--)
        {
            var (at, from) = (random.Next(input.Length), random.Next(input.Length));
            var piece = input[from..Math.Min(input.Length, from + random.Next(1, 12))];
            input = random.Next(8) switch
            {
                0 => input[..at],
                1 or 2 => [.. input[..at], (byte)random.Next(256), .. input[(at + 1)..]],
                3 or 4 => [.. input[..at], .. input[Math.Min(input.Length, at + piece.Length)..]],
                _ => [.. input[..at], .. piece, .. input[at..]],
            };
        }

        return input;
    }
}
