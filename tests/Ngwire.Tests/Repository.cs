namespace Ngwire.Tests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    /// <summary>Whether tests rewrite the generated files that they would otherwise find stale.</summary>
    public static bool IsUpdating => Environment.GetEnvironmentVariable("NGWIRE_UPDATE") is not null;

    public static string PathOf(string path)
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Join(folder, "Ngwire.slnx")))
        {
            folder = Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("The tests run outside the repository.");
        }

        return Path.Join(folder, path);
    }

    public static void AssertCurrent(string path, string generated)
    {
        if (IsUpdating)
        {
            File.WriteAllText(PathOf(path), generated);
        }

        Assert.True(generated == File.ReadAllText(PathOf(path)), $"{path} is out of date. Run this test with NGWIRE_UPDATE=1.");
    }
}
