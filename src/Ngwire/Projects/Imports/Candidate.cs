namespace Ngwire.Projects;

/// <summary>A full path that an import may mean, before extensions and index files are tried.</summary>
/// <param name="Path">Without a separator at its end.</param>
/// <param name="IsFolder">Whether it is written as only a folder can be: <c>./a/</c>, <c>.</c> or <c>..</c>.</param>
internal readonly record struct Candidate(string Path, bool IsFolder = false)
{
    public static Candidate Of(string folder, string written) =>
        new(Paths.From(folder, written), written.AsSpan(written.AsSpan().LastIndexOfAny('/', '\\') + 1) is "" or "." or "..");
}
