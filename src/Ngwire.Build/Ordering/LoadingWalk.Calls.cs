using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Build;

// Calls: of the app's own functions, of AngularJS, and of the helpers that loop or copy.
internal sealed partial class LoadingWalk
{
    private Known? Call(CallExpression call)
    {
        var member = call.Callee as MemberExpression;
        var receiver = member is null ? Window : Run(member.Object);
        var callee = member is null ? Run(call.Callee) : Read(member, receiver);
        List<Known?> arguments = [.. call.Arguments.Select(Run)];
        Use(call.Optional ? null : callee, call);
        NoteSite(call, callee?.Path, arguments);
        switch (member?.StaticKey)
        {
            case "call" when receiver?.Function is { } function:
                return Enter(function, arguments.FirstOrDefault(), [.. arguments.Skip(1)], call);
            case "apply" when receiver?.Function is { } function:
                return Enter(function, arguments.FirstOrDefault(), arguments.ElementAtOrDefault(1)?.Items ?? [], call);
            case "forEach" or "each" or "map" when arguments is [.., { Function: { } callback }]:
                var items = (arguments.Count > 1 ? arguments[0] : receiver)?.Items;
                var outer = isInBranch;
                isInBranch |= items is null;
                (items ?? [null]).ForEach(item => Enter(callback, receiver: null, [item], call));
                isInBranch = outer;
                return null;
            case "extend" or "assign" or "merge" when arguments is [{ } target, _, ..]:
                foreach (var (key, value) in arguments.Skip(1).SelectMany(source => source?.Members ?? []).ToList())
                {
                    SetMember(target, key, value);
                }

                return target;
            default:
                return Enter(callee?.Function, receiver, arguments, call);
        }
    }

    private void NoteSite(CallExpression call, string? callee, List<Known?> arguments)
    {
        var site = sites[call].FirstOrDefault();
        loading.Bootstraps |= IsCertain && callee == "angular.bootstrap";
        if (arguments.Count > 0 && (callee == "angular.module" || site?.Row.Path == "angular.module"))
        {
            NoteModule(call, arguments[0]?.Text ?? (moduleNames[call.Arguments[0]].ToList() is [var only] ? only : null));
        }
        else if (site is { IsCertain: true, Module: { } module })
        {
            loading.TouchesModules = true;
            Need(SharedKind.Module, module, call);
            arguments.ForEach(argument => Use(argument, call));
        }
    }

    private void NoteModule(CallExpression call, string? name)
    {
        loading.TouchesModules = true;
        if (name is not null && call.Arguments.Count == 1)
        {
            Need(SharedKind.Module, name, call);
        }
        else if (name is not null)
        {
            loading.Provides.Add(new Shared(SharedKind.Module, name));
            reachedDefinitions.Add(call.Arguments[0]);
        }
    }

    private Known? Enter(IFunction? function, Known? receiver, List<Known?> arguments, Node call)
    {
        if (function is null or { Generator: true } || stepsLeft < 0 || !running.Add(function))
        {
            return null;
        }

        var outer = (self, result, wayOut, mayHaveReturned, isInBranch);
        self = function is ArrowFunctionExpression ? self : receiver;
        wayOut ??= FunctionScope.Of(function).File == script ? null : call;
        (result, isInBranch) = (null, isInBranch || function.Async);
        for (var i = 0; i < function.Params.Count; i++)
        {
            Assign((function.Params[i] as AssignmentPattern)?.Left ?? function.Params[i], arguments.ElementAtOrDefault(i));
        }

        var value = Run(function.Body) ?? result;
        (self, result, wayOut, mayHaveReturned, isInBranch) = outer;
        running.Remove(function);
        return value;
    }
}
