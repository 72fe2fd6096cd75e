using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>Models of the functions that copy, derive and define objects.</summary>
internal static class ObjectHelpers
{
    public static void PassThrough(Invocation call)
    {
        call.Flow.KeptArguments.Add(call.Argument(0));
        call.Result.Include(call.Argument(0));
    }

    /// <summary><c>extend(target, ...sources)</c>. Inheriting is modelled the same way.</summary>
    public static void Extend(Invocation call)
    {
        // A first argument of `true` asks for a deep copy.
        var first = call.Site is CallExpression { Arguments: [BooleanLiteral, ..] } ? 1 : 0;
        if (call.Argument(first) is { } targets)
        {
            var sources = call.ArgumentsFrom(first + 1);
            CopyMembers(call, targets, sources);
            call.Result.Include(targets);
        }

        if (first == 1)
        {
            NoteMixedArrays(call);
        }
    }

    /// <summary><c>merge(target, ...sources)</c>. The flow takes it for a shallow copy.</summary>
    public static void Merge(Invocation call)
    {
        Extend(call);
        NoteMixedArrays(call);
    }

    private static void CopyMembers(Invocation call, Cell targets, Cell sources)
    {
        Derive(targets.Demand(), sources);
        call.Flow.Gaps.Copies.Add((call.Place, targets, sources));
    }

    /// <summary>The call would take apart any array among its arguments, at any depth.</summary>
    private static void NoteMixedArrays(Invocation call) => call.Flow.Gaps.Record(call.MixesArrays, lost: call.ArgumentsFrom(0));

    /// <summary><c>copy(source, destination)</c></summary>
    public static void Copy(Invocation call)
    {
        PassThrough(call);
        if (call.Arguments is [var source, var destination])
        {
            CopyMembers(call, destination, source);
        }
    }

    /// <summary><c>get(owner, "a.b", fallback)</c>. With any other path, the owner goes where the flow cannot see.</summary>
    public static void Get(Invocation call)
    {
        if (call.Arguments is [var owner, ExpressionCell { Node.StringValue: { } path }, ..])
        {
            call.Result.Include(path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries).Aggregate(owner, Members.Read));
        }
        else
        {
            call.LetGo(new Gap(GapReason.UnknownKey, call.Place));
        }

        call.Result.Include(call.Argument(2));
    }

    /// <summary>Many targets and many sources meet in one object between them, or each key would cost their product.</summary>
    public static void Derive(Cell targets, Cell sources)
    {
        var union = new ObjectValue(targets.Flow);
        union.Bases.Include(sources);
        targets.Each(target => _ = target switch
        {
            FunctionValue function => function.Bases.Include(sources),
            ObjectValue other and not InertObject => other.Bases.Add(union),
            _ => null,
        });
    }

    /// <summary>An app's own <c>extend</c>: a function that copies key by key into its first parameter.</summary>
    public static bool TryCopyLike(FunctionScope function, Invocation call)
    {
        var copiesIntoFirst = function is { CopiesInto: Identifier target, Node: IFunction { Params: [Identifier first, ..] } }
            && Reference.VariableOf(target) == Reference.VariableOf(first)
            && Reference.VariableOf(first)!.Reads.All(read => read.Parent is not CallExpression { Callee: not MemberExpression })
            && function.Returned.TrueForAll(returned => Reference.VariableOf(returned) == Reference.VariableOf(first));
        if (copiesIntoFirst && !call.IsNew)
        {
            Extend(call);
        }

        return copiesIntoFirst && !call.IsNew;
    }

    public static void Create(Invocation call)
    {
        var created = new ObjectValue(call.Flow);
        created.Bases.Include(call.Argument(0));
        call.Result.Add(created);
    }

    public static void GetPrototype(Invocation call)
    {
        if (call.Argument(0) is { } objects)
        {
            call.Result.Needs(objects);
            objects.Each(value => call.Result.Include((value as ObjectValue)?.Bases));
        }
    }

    /// <summary><c>Object.defineProperty(target, key, descriptor)</c></summary>
    public static void DefineProperty(Invocation call)
    {
        if (call.Arguments is [var target, var key, var descriptor])
        {
            Define(call, target, key, ValueOfDescriptor(call, descriptor));
        }
    }

    public static Cell ValueOfDescriptor(Invocation call, Cell descriptor) =>
        Members.Read(descriptor, "value").Include(call.CallBack(Members.Read(descriptor, "get"), [])).Demand();

    public static void Define(Invocation call, Cell target, Cell keys, Cell value)
    {
        call.Flow.KeptArguments.Add(value);
        call.Result.Include(target.Demand());
        if ((keys as ExpressionCell)?.Node.StringValue is { } key)
        {
            Members.Write(target, key, value, call.Site, call.Frame);
            return;
        }

        var few = Members.UpTo(FlowLimits.ComputedWriteOwners, target, call.Place);
        Members.Write(few, Keys.Unknown, value, call.Site, call.Frame);
        Members.WriteNamedKeys(few, keys, value, call.Site, call.Frame);
    }
}
