using Acornima.Ast;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    private readonly NameLog names = new();
    private NamespaceBlock? currentNamespace;

    /// <summary>
    /// <c>namespace N { export class A extends B {} }</c> becomes
    /// <c>var N; (function (self, B) { class A extends B {} self.A = A; })(N || (N = {}), N.B || B);</c>
    /// Any name from outside the block, such as <c>B</c>, may be a member that another block or file exports.
    /// </summary>
    private void AddNamespace(int start, bool isExported)
    {
        GuardStack();
        var name = ParseIdentifier();
        var (outer, block, firstName) = (currentNamespace, new NamespaceBlock(name.Name), names.Save());
        (currentNamespace, names.IsOn) = (block, true);
        var body = ParseNamespaceBody(block);
        var outerNames = Array.FindAll(names.Close(firstName), MayBeMember);
        (currentNamespace, names.IsOn) = (outer, outer is not null);
        if (body.Body.All(statement => statement is EmptyStatement))
        {
            AddDeclaration(From(start), declaration: null, isExported);
            return;
        }

        names.Own(name.Name);
        var parent = isExported ? outer : null;
        var head = Range.From(start, name.End);
        AddDeclaration(head, Variable(head, name, value: null), isExported && parent is null);

        var lowered = new Lowering(body.End);
        Expression Slot() => parent is null ? lowered.Name(name.Name) : lowered.Member(parent.Self, name.Name);
        Expression self = lowered.Or(Slot(), lowered.Assign(Slot(), lowered.EmptyObject()));
        Expression[] arguments =
        [
            parent is null ? self : lowered.Assign(lowered.Name(name.Name), self),
            .. outerNames.Select(member => lowered.Or(lowered.Member(name.Name, member), lowered.Name(member))),
        ];
        var parameters = NodeList.From(outerNames.Prepend(block.Self).Select(Node (parameter) => new Lowering(body.Start).Name(parameter)));
        var range = Range.From(name.End, Math.Max(name.End, body.End));
        var code = new FunctionExpression(null, parameters, body, generator: false, async: false) { Range = range };
        items.Add(new NonSpecialExpressionStatement(new CallExpression(code, NodeList.From(arguments), optional: false) { Range = range }) { Range = range });
    }

    private FunctionBody ParseNamespaceBody(NamespaceBlock block)
    {
        var (start, first) = (Start, items.Count);
        if (Eat("."))
        {
            AddNamespace(Start, isExported: true);
        }
        else
        {
            var end = AddBracedStatements();
            items.AddRange(block.Publish(new Lowering(end)));
        }

        return new FunctionBody(TakeList<Statement>(first), strict: false) { Range = From(start) };
    }

    /// <summary>The flow knows these globals by the way they are written.</summary>
    private static bool MayBeMember(string name) =>
        name is not ("angular" or "arguments" or "define" or "exports" or "require" or "undefined" or "window" or "Array" or "Object" or "Reflect");
}
