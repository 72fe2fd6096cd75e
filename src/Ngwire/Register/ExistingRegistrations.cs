using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Register;

/// <summary>Finds what a file registers already. It goes by shape, because the module may come from another file.</summary>
internal static class ExistingRegistrations
{
    public static IEnumerable<RegistrationCall> In(BoundFile file, RegistrationKind? kind = null) =>
        RegistrationCalls.In(file).Where(call => call.MayBeOnModule && (kind is null || call.Method == kind.Method));

    /// <summary>Of whatever kind: documentation calls a factory a service.</summary>
    public static bool HaveName(BoundFile file, string? name) =>
        name is not null && In(file).Any(call => call.Node.Arguments[0].StringValue == name);

    /// <summary>Whether a call of the kind takes the subject, under whatever name.</summary>
    public static bool Hold(BoundFile file, Request request) => In(file, request.Kind).Select(placed => placed.Node).Any(call =>
        call.Start >= request.Subject.Statement.Parent!.Start && call.End <= request.Subject.Statement.Parent!.End
        && (request.Kind.TakesName && call.Arguments is [ObjectExpression map]
            ? map.Properties.OfType<ObjectProperty>().Any(entry => Names(entry.Value, request.Subject))
            : call.Arguments.Count == (request.Kind.TakesName ? 2 : 1) && Names(call.Arguments[^1], request.Subject)));

    /// <summary>Whether the file registers anything on <c>angular.module(...)</c>, or the expected kind on whatever may be a module.</summary>
    public static bool AreIn(BoundFile file, RegistrationKind expected) =>
        In(file).Any(call => call.IsInModuleChain) || In(file, expected).Any(call => LooksLike(expected, call));

    /// <summary><c>list.filter(f, this)</c> does not, nor does a <c>task.run(f)</c> inside a function.</summary>
    private static bool LooksLike(RegistrationKind kind, RegistrationCall call) =>
        (call.Scope.Outer is null || call.Scope.Node.ImmediateCall() is not null)
            ? call.Node.Arguments.Count == (kind.TakesName ? 2 : 1) || (call.Node.Arguments is [ObjectExpression] && kind.Method != "filter")
            : kind.TakesName && call.Node.Arguments is [StringLiteral, _];

    private static bool Names(Node? argument, Subject subject) => argument switch
    {
        null => false,
        ArrayExpression { Elements: [.., var last and not ArrayExpression] } => Names(last, subject),
        NewExpression creation => Subjects.PathOf(creation.Callee) == subject.Path,
        _ => Subjects.PathOf(argument) is { } path && (path == subject.Path || (subject.Value is Identifier alias && path == alias.Name)),
    };
}
