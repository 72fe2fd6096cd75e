using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Libraries;

/// <summary>Answers the flow's questions from the tables of this folder.</summary>
internal sealed class LibraryKnowledge : ILibraryKnowledge
{
    /// <summary>The variables that ngwire itself writes start with this.</summary>
    public const string TemporaryPrefix = "_ngwire";

    private readonly Dictionary<BoundFile, int[]> mentionsOfAngular = [];

    public Action<Invocation>? ModelOf(Node call, GlobalObject global) => BuiltinCalls.Find(call, global);

    public bool DefinesClassMembers(CallExpression call) => CompilerHelpers.NameOf(call.Callee) == "createClass";

    public bool OnlyWrapsWindow(string? callee) => callee is "$" or "jQuery";

    // Every annotated script numbers its temporaries from 1, and uses each within one expression.
    public bool IsPrivateToScript(string name) => name.StartsWith(TemporaryPrefix, StringComparison.Ordinal);

    public bool IsWorthFollowing(FunctionScope bundledModule)
    {
        if (!mentionsOfAngular.TryGetValue(bundledModule.File, out var offsets))
        {
            mentionsOfAngular[bundledModule.File] = offsets = [.. MentionsOfAngular(bundledModule.File).Order()];
        }

        var next = Array.BinarySearch(offsets, bundledModule.Node.Start) is var found && found >= 0 ? found : ~found;
        return next < offsets.Length && offsets[next] < bundledModule.Node.End;
    }

    private static IEnumerable<int> MentionsOfAngular(BoundFile file) => file.Declared.Concat(file.Free.Values)
        .Where(variable => NamesAngular(variable.Name)).SelectMany(variable => variable.Reads).Select(read => read.Node)
        .Concat(file.KeyedParts.Where(part => NamesAngular(part.StaticKey)))
        .Concat(file.LoaderCalls.Select(call => call.Node).Where(call => call.Arguments.Any(name => NamesAngular(name.StringValue))))
        .Select(node => node.Start);

    private static bool NamesAngular(string? name) => name?.Contains(Receivers.Angular, StringComparison.Ordinal) == true;
}
