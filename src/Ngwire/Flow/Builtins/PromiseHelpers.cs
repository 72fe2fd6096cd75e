using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>
/// Models of promises. A promise is taken for the value that it gives. That finds where the value goes, but not all that is done with it,
/// so whatever enters a promise has a gap too.
/// </summary>
internal static class PromiseHelpers
{
    /// <summary><c>resolve(value)</c>, and <c>all(values)</c>, whose list of promises is taken for the list of their values.</summary>
    public static void Resolve(Invocation call) => Settle(call.Result, call.Argument(0), call);

    public static void Then(Invocation call)
    {
        var results = call.CallBack(call.Argument(0), [call.This!]).Include(call.CallBack(call.Argument(1), []));
        Settle(call.Result, results, call);
        RunOwnMethod(call);
    }

    /// <summary><c>catch(handler)</c> and <c>finally(action)</c></summary>
    public static void Recover(Invocation call)
    {
        Settle(call.Result, call.CallBack(call.Argument(0), []), call);
        call.Result.Include(call.This);
        RunOwnMethod(call);
    }

    /// <summary><c>new Promise(resolve => ...)</c></summary>
    public static void Construct(Invocation call) => call.CallBack(call.Argument(0), [call.Flow.Holding(Resolver(call.Result))]);

    /// <summary><c>defer()</c>, which gives <c>{ promise, resolve }</c>.</summary>
    public static void Defer(Invocation call)
    {
        var deferred = new ObjectValue(call.Flow);
        deferred.Property("resolve").Add(Resolver(deferred.Property("promise")));
        call.Result.Add(deferred);
    }

    private static NativeFunction Resolver(Cell promise)
    {
        var resolver = new NativeFunction(promise.Flow, use => Settle(promise, use.Argument(0), use));
        promise.WhenDemanded(resolver.Search);
        return resolver;
    }

    private static void Settle(Cell promise, Cell? values, Invocation call)
    {
        promise.Include(values);
        call.Flow.Gaps.Record(new Gap(GapReason.Promise, call.Place), lost: values);
    }

    /// <summary>The project may have a method of the same name.</summary>
    private static void RunOwnMethod(Invocation call)
    {
        var key = ((CallExpression)call.Site).Callee.StaticKey!;
        call.This!.Each(receiver =>
        {
            if (receiver is InstanceValue or ObjectLiteral)
            {
                ((ObjectValue)receiver).Property(key).Build().Each(call);
            }
        });
    }
}
