using Acornima.Ast;

namespace Ngwire.Flow;

/// <summary>Models of the functions that wrap a function. A wrapper has no parameters, so it never stands for the original.</summary>
internal static class FunctionHelpers
{
    /// <summary><c>debounce(f)</c> and its kin.</summary>
    public static void Wrap(Invocation call) => Wrap(call, functionAt: 0, boundFrom: call.Arguments.Count);

    public static void Partial(Invocation call) => Wrap(call, functionAt: 0, boundFrom: 1);

    /// <summary><c>bind(self, f, ...)</c>, or <c>bind(f, self, ...)</c>.</summary>
    public static void Bind(Invocation call, bool selfGoesFirst) =>
        Wrap(call, functionAt: selfGoesFirst ? 1 : 0, boundFrom: 2, self: call.Argument(selfGoesFirst ? 0 : 1));

    private static void Wrap(Invocation call, int functionAt, int boundFrom, Cell? self = null)
    {
        List<Cell> bound = [.. call.Arguments.Skip(boundFrom)];
        var answered = new HashSet<(Node, Frame)>();
        var wrapper = new NativeFunction(call.Flow, use =>
        {
            // `f = once(f)` makes it its own target.
            if (answered.Add((use.Site, use.Frame)))
            {
                use.Result.Include(use.CallBack(call.Argument(functionAt), [.. bound, .. use.Arguments], self));
            }
        });

        // Whoever wants the function's callers wants the wrapper's too.
        wrapper.Watch();
        call.CallBack(call.Argument(functionAt), bound, self);
        call.Result.Add(wrapper);
    }
}
