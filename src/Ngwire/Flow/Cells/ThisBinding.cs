using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Flow;

/// <summary>Reads <c>this</c> from where a function stands, which mostly spares the search for its callers.</summary>
internal static class ThisBinding
{
    public static void Link(Cell self, Node home, Frame frame)
    {
        if (home is Program)
        {
            self.Add(frame.Flow.Global);
        }
        else if (home is not IFunction)
        {
            self.Add(FunctionValue.OwnerOf(home, frame));
        }
        else if (frame.Call?.This is { } receiver)
        {
            self.Include(receiver);
        }
        else
        {
            LinkFunction(self, home, frame.Owner!);
        }
    }

    private static void LinkFunction(Cell self, Node function, FunctionValue value)
    {
        var outer = value.Frame;
        if (CertainReceiver(function, outer) is { } receiver)
        {
            self.Include(receiver);
            var isStatic = function.Parent is ClassProperty { Static: true };
            value.Calls.Each(call => self.Include(call.SetsThis || isStatic ? call.This : null));
            return;
        }

        self.Add(value.Instance);
        var holder = function.Parent switch
        {
            ObjectProperty { Parent: ObjectExpression literal } => outer.At(literal),
            AssignmentExpression { Left: MemberExpression member } => outer.At(member.Object),
            _ => null,
        };
        value.Calls.Each(call => self.Include(call.SetsThis || !call.IsNew ? call.This : null));
        if (holder is not null)
        {
            // It may be a method or a constructor. So it may read its holder, but it writes to it only where a call shows that.
            var view = new HolderView(self.Flow);
            view.Bases.Include(holder).Build();
            self.Add(view);
            value.FindCallers();
        }
    }

    private static Cell? CertainReceiver(Node function, Frame frame) => function.Parent switch
    {
        ClassProperty member => frame.Flow.Holding(FunctionValue.OwnerOf(member, frame)),
        ObjectProperty { Parent: ObjectExpression literal } => PrototypeFilledBy(literal, frame),
        AssignmentExpression { Left: MemberExpression { Object.LastName: "prototype" or "_proto" } member } => frame.At(member.Object),
        MemberExpression { StaticKey: "call" or "apply" or "bind", Parent: CallExpression { Arguments: [var receiver, ..] } } =>
            frame.At(receiver),
        CallExpression call when call.Callee == function => frame.Flow.Holding(frame.Flow.Global),
        _ => null,
    };

    private static Cell? PrototypeFilledBy(ObjectExpression literal, Frame frame) => literal.Parent switch
    {
        // _createClass(C, [{ key: "m", value: function () {} }], statics)
        ArrayExpression { Parent: CallExpression { Arguments: [var type, var methods, ..] } call } list
            when frame.Flow.Libraries.DefinesClassMembers(call) =>
            methods == list ? Members.Read(frame.At(type), "prototype") : frame.At(type),

        // C.prototype = { m: function () {} }
        AssignmentExpression { Left: MemberExpression { StaticKey: "prototype" } prototype } =>
            Members.Read(frame.At(prototype.Object), "prototype"),

        // extend(C.prototype, { m: function () {} })
        CallExpression { Arguments: [{ LastName: "prototype" } target, _, ..] } => frame.At(target),
        _ => null,
    };
}
