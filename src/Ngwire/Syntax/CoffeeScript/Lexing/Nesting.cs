using System.Runtime.CompilerServices;
using Ngwire.JavaScript;

namespace Ngwire.CoffeeScript.Lexing;

/// <summary>Counts the levels of a recursive descent. A fixed limit keeps the answer the same on every thread's stack.</summary>
internal struct Nesting
{
    private int depth;

    /// <exception cref="InsufficientExecutionStackException">The limit is passed, or a host's small stack is nearly full.</exception>
    public void Enter()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (depth++ > SourceSyntaxException.NestingLimit)
        {
            throw new InsufficientExecutionStackException();
        }
    }

    public void Leave() => depth--;

    /// <summary>Leaves the level, and passes on what was read in it.</summary>
    public T Leave<T>(T result)
    {
        Leave();
        return result;
    }
}
