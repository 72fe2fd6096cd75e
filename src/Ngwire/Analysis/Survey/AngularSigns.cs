using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>What names alone say about whether code is AngularJS.</summary>
internal static class AngularSigns
{
    public static bool AreIn(FileSurvey survey) =>
        AreUnmistakableIn(survey) || survey.File.Declared.Any(variable => IsServiceName(variable.Name));

    /// <summary>The same, without names such as <c>$element</c>, which jQuery code has too.</summary>
    public static bool AreUnmistakableIn(FileSurvey survey) =>
        survey.Markers.Count > 0 || survey.ListMentions.Count > 0 || NamesAngular(survey.File);

    /// <summary>
    /// The functions that wrap a copy of AngularJS, minified or not. Only its injector raises both <c>unpr</c> and <c>cdep</c>, the codes
    /// of "Unknown provider" and "Circular dependency".
    /// </summary>
    public static List<FunctionScope> CopiesIn(BoundFile file) =>
        WrappersRaising("cdep", file) is [_, ..] wrappers ? [.. WrappersRaising("unpr", file).Intersect(wrappers)] : [];

    /// <summary>Whether the file holds AngularJS itself.</summary>
    public static bool IsFramework(BoundFile file) => CopiesIn(file).Count > 0;

    /// <summary>ngMock's globals have ordinary names, so the file must look like a test of AngularJS code.</summary>
    public static bool IsMockCall(CallExpression call, BoundFile file)
    {
        if (Reference.VariableOf(call.Callee)!.Kind != VariableKind.Free || !call.Arguments.Any(argument => argument is not Literal))
        {
            return false;
        }

        var takesServices = call.Arguments.OfType<IFunction>().SelectMany(function => function.Params)
            .Select(Signature.NameOf).OfType<string>()
            .Any(name => name is ['$', _, ..] or ['_', _, .., '_'] || name.EndsWith("Provider", StringComparison.Ordinal));
        var isTest = file.Free.ContainsKey("beforeEach") || file.Free.ContainsKey("it") || file.Free.ContainsKey(Receivers.Angular);

        // QUnit has a global `module` too.
        return takesServices || (isTest && (call.Callee.LastName == "inject" || file.Free.ContainsKey("inject")));
    }

    /// <summary>Whether the file is ngMock, which registers whatever a test gives it.</summary>
    public static bool DefinesMocks(BoundFile file) => file.KeyedParts.Exists(part =>
        part is MemberExpression { StaticKey: "mock", Object.LastName: Receivers.Angular } member && member.IsAssigned());

    private static bool NamesAngular(BoundFile file) =>
        file.Free.ContainsKey(Receivers.Angular)
        || file.Declared.Any(variable => variable.Name == Receivers.Angular || SignatureEvidence.SaysAngular(variable.Name))
        || file.ImportsAndExports.Exists(import => import.Node is ImportDeclaration { Source.Value: Receivers.Angular })
        || file.Calls.Exists(call => call.Node is { Callee.LastName: "require", Arguments: [{ StringValue: Receivers.Angular }] }
            or { Callee: MemberExpression { Object.LastName: Receivers.Angular } }
            or { Callee.LastName: "module", Arguments: [StringLiteral, ArrayExpression] });

    private static List<FunctionScope> WrappersRaising(string code, BoundFile file) =>
    [
        .. file.NamedCalls.FindAll(call => call.Node.Arguments is [StringLiteral first, _, ..] && first.Value == code)
            .Select(call => WrapperOf(call.Scope)).OfType<FunctionScope>(),
    ];

    // A minifier may inline the injector's own factory, so the wrapper is known by taking `window`.
    private static FunctionScope? WrapperOf(FunctionScope? scope)
    {
        while (scope is not null && scope.Node.ImmediateCall() is not { Arguments: [Identifier { Name: "window" }, ..] })
        {
            scope = scope.Outer;
        }

        return scope;
    }

    private static bool IsServiceName(string name) =>
        name.StartsWith('$') && (KnownNames.CommonServices.Contains(name) || name.EndsWith("Provider", StringComparison.Ordinal));
}
