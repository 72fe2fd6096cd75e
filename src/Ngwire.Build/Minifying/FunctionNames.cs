using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>Tells which functions and classes must keep their names, because the app may read them.</summary>
/// <param name="AreReadIndirectly">Whether the app reads a <c>name</c> of something that may be any function.</param>
internal readonly record struct FunctionNames(bool AreReadIndirectly)
{
    private const string Key = "name";

    public static FunctionNames In(IEnumerable<BoundFile> files, IEnumerable<string> markup) => new(
        files.Any(file => file.KeyedParts.Exists(IsIndirectRead) && !LibraryFiles.HoldsAngular(file))
        || markup.Any(html => html.Contains(".constructor.name", StringComparison.Ordinal)));

    /// <summary>A function is named after its variable, if it has no name of its own.</summary>
    public bool MustKeep(Variable variable)
    {
        var indirect = AreReadIndirectly;
        return variable.Writes.Any(NamesFunction)
            && (variable.Reads.Any(read => read.Parent is MemberExpression { StaticKey: Key } || (indirect && !IsCalled(read.Node)))
                || (indirect && variable.Writes.Any(IsPassedOn)));
    }

    private static bool IsIndirectRead(Node part) => part.StaticKey == Key && part switch
    {
        MemberExpression member => !member.IsAssigned() && !IsPlainToSee(member.Object),
        _ => true,
    };

    /// <summary>Whether it is a variable that only ever holds literals, or functions that are named after it.</summary>
    private static bool IsPlainToSee(Node owner) =>
        Reference.VariableOf(owner) is { IsWritten: true, Kind: not (VariableKind.Parameter or VariableKind.Free) } variable
        && variable.Writes.All(write => NamesFunction(write) || ValueOf(write) is ObjectExpression);

    private static Expression? ValueOf(Reference write) => write.Parent switch
    {
        VariableDeclarator declarator => declarator.Init,
        AssignmentExpression assignment => assignment.Right,
        AssignmentPattern withDefault => withDefault.Right,
        _ => null,
    };

    private static bool NamesFunction(Reference write) =>
        write.Parent!.OwnName == write.Node || ValueOf(write) is { IsFunctionOrClass: true, OwnName: null };

    private static bool IsPassedOn(Reference write) =>
        write.Parent is Expression definition and not AssignmentExpression ? !IsCalled(definition)
        : write.Parent is AssignmentExpression { Parent: not ExpressionStatement };

    private static bool IsCalled(Node function) => function.ImmediateCall() is not null;
}
