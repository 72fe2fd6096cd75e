using Ngwire.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["instrument", var folder]:
        foreach (var name in (string[])["Ngwire.Core.dll", "ngwire.dll"])
        {
            Fuzzer.Instrument(Path.Join(folder, name), _ => true, Options.Value);
        }

        return 0;

    case ["afl", var name, var scratch] when Targets.All.TryGetValue(name, out var target):
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            target(input.ToArray(), scratch);
        });
        return 0;

    case ["replay", var name, var scratch, .. var files] when Targets.All.TryGetValue(name, out var target):
        // One fault is reached by many paths, so each is shown once, with its smallest input.
        var faults = files.OrderBy(file => new FileInfo(file).Length)
            .Select(file => (File: file, Error: Failure(() => target(File.ReadAllBytes(file), scratch))))
            .Where(run => run.Error is not null)
            .GroupBy(run => KindOf(run.Error!))
            .ToList();
        faults.ForEach(fault => Console.WriteLine($"{fault.First().File} and {fault.Count() - 1} more:\n{fault.First().Error}\n"));
        Console.WriteLine($"{files.Length} inputs, {faults.Count} kinds of fault");
        return faults.Count == 0 ? 0 : 1;

    default:
        Console.Error.WriteLine($"Start this through fuzz/run. The targets are: {string.Join(", ", Targets.All.Keys)}.");
        return 2;
}

// A reported `internal-error` has its place in its message.
static (Type, string?) KindOf(Exception error) => (error.GetType(), error.Message.Contains("bug in ngwire")
    ? error.Message
    : error.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("Ngwire")));

static Exception? Failure(Action action)
{
    try
    {
        action();
        return null;
    }
    catch (Exception error)
    {
        return error;
    }
}
