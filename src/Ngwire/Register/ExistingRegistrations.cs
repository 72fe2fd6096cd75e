using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Register;

/// <summary>Finds what a file registers already. It goes by shape, because the module may come from another file.</summary>
internal static class ExistingRegistrations
{
    public static IEnumerable<Placed<CallExpression>> In(BoundFile file, RegistrationKind kind) => file.Calls.Where(call =>
        call.Node.Callee is MemberExpression member && member.StaticKey == kind.Method && call.Node.Arguments.Count > 0
        && !AngularSigns.IsNeverModule(member.Object.LastName ?? ""));

    /// <summary>Of whatever kind: documentation calls a factory a service.</summary>
    public static bool HaveName(BoundFile file, string? name) =>
        name is not null && RegistrationKind.All.SelectMany(kind => In(file, kind)).Any(call => call.Node.Arguments[0].StringValue == name);

    /// <summary>Whether a call of the kind takes the subject, under whatever name.</summary>
    public static bool Hold(BoundFile file, Request request) => In(file, request.Kind).Select(placed => placed.Node).Any(call =>
        call.Start >= request.Subject.Statement.Parent!.Start && call.End <= request.Subject.Statement.Parent!.End
        && (request.Kind.TakesName && call.Arguments is [ObjectExpression map]
            ? map.Properties.OfType<ObjectProperty>().Any(entry => Names(entry.Value, request.Subject))
            : call.Arguments.Count == (request.Kind.TakesName ? 2 : 1) && Names(call.Arguments[^1], request.Subject)));

    /// <summary>Whether the file registers anything on <c>angular.module(...)</c>, or the expected kind on whatever may be a module.</summary>
    public static bool AreIn(BoundFile file, RegistrationKind expected) =>
        RegistrationKind.All.Any(kind => In(file, kind).Any(call => StartsAtModule(call.Node)))
        || In(file, expected).Any(call => LooksLike(expected, call));

    /// <summary><c>list.filter(f, this)</c> does not, nor does a <c>task.run(f)</c> inside a function.</summary>
    private static bool LooksLike(RegistrationKind kind, Placed<CallExpression> call) =>
        (call.Scope.Outer is null || call.Scope.Node.ImmediateCall() is not null)
            ? call.Node.Arguments.Count == (kind.TakesName ? 2 : 1) || (call.Node.Arguments is [ObjectExpression] && kind.Method != "filter")
            : kind.TakesName && call.Node.Arguments is [StringLiteral, _];

    private static bool StartsAtModule(Node node)
    {
        for (; node is CallExpression { Callee: MemberExpression member }; node = member.Object)
        {
            if (member.StaticKey == "module")
            {
                return true;
            }
        }

        return false;
    }

    private static bool Names(Node? argument, Subject subject) => argument switch
    {
        null => false,
        ArrayExpression { Elements: [.., var last and not ArrayExpression] } => Names(last, subject),
        NewExpression creation => Subjects.PathOf(creation.Callee) == subject.Path,
        _ => Subjects.PathOf(argument) is { } path && (path == subject.Path || (subject.Value is Identifier alias && path == alias.Name)),
    };
}
