using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

/// <summary>One job of the command line. Listing it in <see cref="CommandLine.Commands"/> gives it flags, help and settings.</summary>
internal interface ICommand
{
    /// <summary>The word that calls it, and the key of its section in ngwire.json.</summary>
    string Name { get; }

    string Description { get; }

    /// <summary>Its flags and keys, in the order of its help.</summary>
    IReadOnlyList<Setting> Settings { get; }

    /// <summary>Does the job. An error given to the call's reporter makes the exit status 1.</summary>
    /// <exception cref="StopException">The job cannot go on.</exception>
    void Run(Call call);
}
