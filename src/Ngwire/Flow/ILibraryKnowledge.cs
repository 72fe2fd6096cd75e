using Acornima.Ast;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>What the flow asks about libraries and compilers, none of which it knows by name.</summary>
internal interface ILibraryKnowledge
{
    /// <summary>A model that stands in for whatever the call or <c>new</c> runs. Null if the callee is to be followed.</summary>
    Action<Invocation>? ModelOf(Node call, GlobalObject global);

    /// <summary>Whether the call takes a class, then descriptors of its methods, then those of its static members.</summary>
    bool DefinesClassMembers(CallExpression call);

    /// <summary>Whether a call of this name gets <c>window</c> only to wrap it, and never hands it to a script.</summary>
    bool OnlyWrapsWindow(string? callee);

    /// <summary>Whether a top-level variable of this name belongs to its script alone.</summary>
    bool IsPrivateToScript(string name);

    /// <summary>Whether a package's module inside a bundle may define something that the project uses.</summary>
    bool IsWorthFollowing(FunctionScope bundledModule);
}
