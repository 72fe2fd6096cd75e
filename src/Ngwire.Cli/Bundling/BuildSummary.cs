using System.Globalization;
using System.IO.Compression;
using System.Text;
using Ngwire.Build;
using Ngwire.Cli.Messages;

namespace Ngwire.Cli.Bundling;

/// <summary>What a build made, and what it left out.</summary>
internal sealed record BuildSummary(string Result, AppSources Sources, AnnotatedApp App, IReadOnlyList<Bundle> Bundles)
{
    private const int MostNamed = 20;

    /// <summary>The sources that are in no output.</summary>
    public required IReadOnlyList<string> Skipped { get; init; }

    public int Copies { get; init; }

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public string ToText(TimeSpan time)
    {
        var sourceBytes = Sources.Scripts.Select(script => script.File).Concat(Sources.Templates.Select(template => template.File))
            .Sum(file => (long)Encoding.UTF8.GetByteCount(file.Text));
        var codes = Bundles.Select(bundle => Encoding.UTF8.GetBytes(bundle.Code)).ToList();
        string?[] lines =
        [
            $"Built {Result} in {(long)time.TotalMilliseconds} ms",
            $"  files  {Count(Sources.Scripts.Count, "script")}, {Count(Sources.Templates.Count, "template")}"
                + (Copies > 0 ? $", {Copies} copied" : ""),
            $"  added  {Count(App.Registrations, "registration")}, {Count(App.Annotations, "annotation")}"
                + (App.AddedModules.Count > 0 ? $", and as empty modules {Named(App.AddedModules)}" : ""),
            $"  size   {Size(sourceBytes)} of source, {Size(codes.Sum(code => code.Length))} built, {Size(codes.Sum(Gzipped))} gzipped",
            App.MissingModules.Count > 0 ? $"  needs  from other scripts: {Named(App.MissingModules)}" : null,
            Skipped.Count > 0 ? $"  skipped {Count(Skipped.Count, "source")}: {Named(Skipped)}" : null,
        ];
        return string.Concat(lines.OfType<string>().Select(line => Ansi.Printable(line) + "\n"));
    }

    private static string Named(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "");

    private static string Size(long bytes) =>
        bytes < 1000 ? $"{bytes} B" : string.Create(CultureInfo.InvariantCulture, $"{bytes / 1000.0:0.0} kB");

    private static long Gzipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            gzip.Write(bytes);
        }

        return packed.Length;
    }
}
