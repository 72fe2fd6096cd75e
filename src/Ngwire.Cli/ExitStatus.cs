namespace Ngwire.Cli;

internal enum ExitStatus
{
    /// <summary>The job is done, perhaps with warnings.</summary>
    Done = 0,

    /// <summary>A file could not be read, parsed or written. The others are done.</summary>
    Problem = 1,

    /// <summary>The arguments or the settings are wrong.</summary>
    WrongCall = 2,
}
