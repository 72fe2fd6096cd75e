using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Syntax;

/// <summary>The look of code that loads modules without <c>import</c> statements. The flow decides whether it really does.</summary>
internal static class LoaderSyntax
{
    public static bool MayLoad(CallExpression call) => call.Callee switch
    {
        Identifier { Name: "define" or "require" or "requirejs" } => true,
        Identifier => call.Arguments is [Literal or TemplateLiteral],
        var callee => callee is MemberExpression { Object: Identifier { Name: "require" }, StaticKey: "context" } || IsGlobImport(call),
    };

    public static bool IsGlobImport(CallExpression call) =>
        call.Callee is MemberExpression { Object: MetaProperty, StaticKey: "glob" or "globEager" };

    public static bool MayBeBundledModule(FunctionScope function) => function.Parent is ArrayExpression or ObjectProperty
        && (((IFunction)function.Node).Params.Count == 3
            || function.Parent.Parent?.Parent is VariableDeclarator { Id.LastName: "__webpack_modules__" });
}
