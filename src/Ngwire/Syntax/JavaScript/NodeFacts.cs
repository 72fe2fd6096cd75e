using System.Globalization;
using Acornima.Ast;

namespace Ngwire.JavaScript;

/// <summary>What a node's <see cref="Node.UserData"/> holds when the parent alone is not enough.</summary>
internal abstract class NodeInfo(Node? parent)
{
    public Node? Parent { get; set; } = parent;
}

/// <summary>Questions that one node and its neighbours can answer.</summary>
internal static class NodeFacts
{
    extension(Node node)
    {
        /// <summary>Known once the tree is bound, except for names that are no variables: keys, members and labels.</summary>
        public Node? Parent => node.UserData as Node ?? (node.UserData as NodeInfo)?.Parent;

        /// <summary>The value of a string literal, or of a template without holes.</summary>
        public string? StringValue => node switch
        {
            StringLiteral literal => literal.Value,
            TemplateLiteral { Expressions.Count: 0 } template => template.Quasis[0].Value.Cooked,
            _ => null,
        };

        /// <summary>The key of <c>a.key</c>, <c>a["key"]</c>, <c>{ key: 1 }</c> or a class member, unless it is computed.</summary>
        public string? StaticKey => node switch
        {
            MemberExpression member => KeyOf(member.Property, member.Computed),
            IProperty property => KeyOf(property.Key, property.Computed),
            _ => null,
        };

        /// <summary><c>c</c> for both <c>c</c> and <c>a.b.c</c>.</summary>
        public string? LastName => node is Identifier identifier ? identifier.Name : (node as MemberExpression)?.StaticKey;

        public bool IsFunctionOrClass => node.Type is NodeType.FunctionExpression or NodeType.FunctionDeclaration
            or NodeType.ArrowFunctionExpression or NodeType.ClassExpression or NodeType.ClassDeclaration;

        public bool IsCallee =>
            node.Parent is var parent && ((parent as CallExpression)?.Callee ?? (parent as NewExpression)?.Callee) == node;

        /// <summary>The name after <c>function</c> or <c>class</c>.</summary>
        public Identifier? OwnName => (node as IFunction)?.Id ?? (node as IClass)?.Id;

        /// <summary>The function whose parameters the injector reads: the node itself, or a class's own constructor.</summary>
        public IFunction? Signature
        {
            get
            {
                if (node is not IClass type)
                {
                    return node as IFunction;
                }

                foreach (var member in type.Body.Body)
                {
                    if (member is MethodDefinition { Kind: PropertyKind.Constructor } constructor)
                    {
                        return constructor.Value;
                    }
                }

                return null;
            }
        }

        /// <summary>Skips the <c>(0, f)</c> with which compilers call an import.</summary>
        public Node WithoutSequence => node is SequenceExpression sequence ? sequence.Expressions[^1] : node;
    }

    public static string? KeyOf(Node key, bool computed) => key switch
    {
        Identifier identifier => computed ? null : identifier.Name,
        PrivateIdentifier hidden => "#" + hidden.Name,
        NumericLiteral number => number.Value.ToString(CultureInfo.InvariantCulture),
        _ => key.StringValue,
    };

    /// <summary>Whether the member is written to, by an assignment or as part of a pattern.</summary>
    public static bool IsAssigned(this MemberExpression member) => member.Parent switch
    {
        AssignmentExpression assignment => assignment.Left == member,
        AssignmentPattern withDefault => withDefault.Left == member,
        AssignmentProperty property => property.Value == member,
        ArrayPattern or RestElement => true,
        _ => false,
    };

    public static ObjectProperty? Find(this ObjectExpression literal, string key)
    {
        for (var i = literal.Properties.Count - 1; i >= 0; i--)
        {
            if (literal.Properties[i] is ObjectProperty property && property.StaticKey == key)
            {
                return property;
            }
        }

        return null;
    }

    public static int IndexOf<T>(this in NodeList<T> list, Node node)
        where T : Node?
    {
        for (var i = 0; i < list.Count; i++)
        {
            if (ReferenceEquals(list[i], node))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The call that runs a function where it stands: <c>(function () {})()</c>, also with <c>.call</c> or <c>.apply</c>.</summary>
    public static CallExpression? ImmediateCall(this Node function) => function.Parent switch
    {
        CallExpression call when call.Callee == function => call,
        MemberExpression { StaticKey: "call" or "apply", Parent: CallExpression call } member when call.Callee == member => call,
        _ => null,
    };
}
