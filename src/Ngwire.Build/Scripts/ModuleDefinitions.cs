using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Build;

internal static class ModuleDefinitions
{
    /// <summary>The modules that the files define and none of them requires. It goes by shape, since the analysis comes after <c>register</c>.</summary>
    public static List<string> Roots(IEnumerable<BoundFile> files)
    {
        var definitions = files.SelectMany(file => file.Calls).Select(call => call.Node)
            .Where(call => call is { Callee: MemberExpression { StaticKey: "module" }, Arguments: [{ StringValue: not null }, _, ..] }).ToList();
        var required = definitions.Select(call => call.Arguments[1]).OfType<ArrayExpression>().SelectMany(list => list.Elements).Select(name => name?.StringValue);
        return [.. definitions.Select(call => call.Arguments[0].StringValue).Except(required).OfType<string>()];
    }
}
