using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>A call that looks like a registration, whatever its receiver is.</summary>
/// <param name="Method">The name of the method, such as <c>factory</c>.</param>
/// <param name="Node">The call. It has an argument.</param>
/// <param name="Scope">The function in which it runs.</param>
internal sealed record RegistrationCall(string Method, CallExpression Node, FunctionScope Scope)
{
    /// <summary>The names that are written out: a first string, or the keys of a map.</summary>
    public IEnumerable<string> Names => Node.Arguments switch
    {
        [{ StringValue: { } name }, ..] => [name],
        [ObjectExpression map] => map.Properties.Select(property => property.StaticKey).OfType<string>(),
        _ => [],
    };

    /// <summary>Whether it has a receiver that is not known, by its name, to be something other than a module.</summary>
    public bool MayBeOnModule => Node.Callee is MemberExpression member && !KnownNames.IsNeverModule(member.Object.LastName ?? "");

    /// <summary>Whether it is part of a chain that starts at <c>x.module(...)</c>.</summary>
    public bool IsInModuleChain
    {
        get
        {
            Node link = Node;
            while (link is CallExpression { Callee: MemberExpression { StaticKey: not "module" } member })
            {
                link = member.Object;
            }

            return link is CallExpression { Callee: MemberExpression };
        }
    }
}

/// <summary>
/// What a file seems to register, by syntax alone. That is for questions that come before the analysis, and for keeping a gap from
/// becoming a false alarm. What is known to be registered stands in <see cref="AppModel.Registrations"/>.
/// </summary>
internal static class RegistrationCalls
{
    private static readonly HashSet<string> Methods = [.. RegistrationKind.All.Select(kind => kind.Method), "store"];

    public static IEnumerable<RegistrationCall> In(BoundFile file) =>
        from call in file.Calls
        where call.Node is { Arguments.Count: > 0, Callee.LastName: { } method } && Methods.Contains(method)
        select new RegistrationCall(call.Node.Callee.LastName!, call.Node, call.Scope);

    /// <summary>The calls that look like the creation of a module whose name is written out, and not like ngMock's.</summary>
    public static IEnumerable<ModuleDefinition> ModulesIn(BoundFile file)
    {
        foreach (var (call, _) in file.Calls)
        {
            if (call is { Callee.LastName: "module", Arguments: [{ StringValue: { } name } first, var second, ..] }
                && second is not (IFunction or ObjectExpression or Literal))
            {
                var requires = second is ArrayExpression list ? WrittenNames(list, file) : [];
                var isWhole = requires.Count == (second as ArrayExpression)?.Elements.Count;
                yield return new ModuleDefinition(name, new Place(file, first), requires, RequiresMore: !isWhole);
            }
        }
    }

    public static List<Mention> WrittenNames(ArrayExpression list, BoundFile file) =>
    [
        .. from element in list.Elements
           where element?.StringValue is not null
           select new Mention(element.StringValue!, new Place(file, element)),
    ];
}
