namespace Ngwire.Scripting;

/// <summary>What users' code may use up.</summary>
/// <param name="Time">For a small input. It grows with the input.</param>
/// <param name="Megabytes">What may stay alive; garbage does not count. It grows with the input too.</param>
/// <param name="Recursion">How often one function may be on the stack.</param>
internal sealed record Limits(TimeSpan Time, int Megabytes, int Recursion)
{
    private const double CharactersPerSecond = 50_000;
    private const int CharactersPerMegabyte = 2_000;

    public static Limits Default => new(TimeSpan.FromSeconds(10), Megabytes: 256, Recursion: 1_000);

    public Limits For(long characters) => this with
    {
        Time = Time + TimeSpan.FromSeconds(Math.Floor(characters / CharactersPerSecond)),
        Megabytes = Megabytes + (int)(characters / CharactersPerMegabyte),
    };
}
