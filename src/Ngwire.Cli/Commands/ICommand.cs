using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

/// <summary>One job of the command line. Listing it in <see cref="CommandLine.Commands"/> gives it flags, help and settings.</summary>
internal interface ICommand
{
    /// <summary>Its name, flags and keys.</summary>
    Section Section { get; }

    /// <summary>Does the job. An error given to the call's reporter makes the exit status 1.</summary>
    /// <exception cref="StopException">The job cannot go on.</exception>
    void Run(Call call);
}
