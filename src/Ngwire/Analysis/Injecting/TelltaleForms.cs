using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// What stands in for the names of the project's services when a file is annotated alone: what a function returns, and what it is called.
/// </summary>
internal static partial class TelltaleForms
{
    [GeneratedRegex("[a-z](?:Ctrl|Controller|Directive|Service|Factory|Provider)$")]
    private static partial Regex RoleInName { get; }

    [GeneratedRegex(@"[.-](?:controller|directive|service|factory|filter|provider|config|run)\.\w+$", RegexOptions.IgnoreCase)]
    private static partial Regex RoleInPath { get; }

    /// <summary>Whether only AngularJS code has such a function.</summary>
    public static bool SaysAngular(FunctionScope function) => MakesDirective(function)
        || (IsTopLevel(function) && ((IFunction)function.Node).Params.Select(Signature.ServiceOf).Any(IsRarelyAnythingElse));

    /// <summary>Whether, in AngularJS code, it looks made for a registration in another file.</summary>
    public static bool LooksRegistered(FunctionScope function) => MakesDirective(function) || (IsTopLevel(function)
        && (Definitions.NamesOf(function.Definition).Any(RoleInName.IsMatch)
            || (IsDefaultExport(function) && RoleInPath.IsMatch(function.File.Source.Path))));

    /// <summary>People give other parameters neither a capital nor this ending.</summary>
    public static bool IsNamedLikeService(string parameter) =>
        parameter.EndsWith("Service", StringComparison.Ordinal) || parameter is [>= 'A' and <= 'Z', _, _, ..];

    private static bool IsTopLevel(FunctionScope function) => function.Outer?.Node is Program;

    private static bool IsDefaultExport(FunctionScope function) =>
        function.Definition.Parent is ExportDefaultDeclaration or AssignmentExpression { Left.LastName: "exports" };

    private static bool IsRarelyAnythingElse(string parameter) => parameter is "$location" or "$filter" or "$state" or "$route"
        or "$resource" or "$interval" or "$controller" or "Restangular" or "gettextCatalog";

    private static bool MakesDirective(FunctionScope function) => function.Returned.OfType<ObjectExpression>().Any(IsDirective)
        || (IsDefaultExport(function) && function.Definition is IFunction
            && function.File.Source.Path.Contains(".directive.", StringComparison.Ordinal));

    private static bool IsDirective(ObjectExpression definition) => definition.Properties.OfType<ObjectProperty>().Any(property =>
        property.StaticKey switch
        {
            "restrict" => property.Value.StringValue is { Length: > 0 } kinds && !kinds.AsSpan().ContainsAnyExcept("EACM"),
            "link" => property.Value is IFunction { Params: [var first, ..] } && Signature.NameOf(first) is "scope" or "$scope",
            "templateUrl" => definition.Find("scope") is not null,
            var key => key is "controllerAs" or "bindToController",
        });
}
