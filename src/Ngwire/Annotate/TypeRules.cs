using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>Tells which forms of annotation the type checker will accept in one TypeScript file, from its syntax alone.</summary>
internal sealed class TypeRules(BoundFile file, TypeFacts facts, Strictness strictness)
{
    public const string Cast = " as any";
    public const string AnyFunction = "{ (...args: any[]): any; $inject?: any }";

    /// <summary>The types of AngularJS and its libraries that take an array wherever they take an injected function.</summary>
    private static readonly HashSet<string> TakeArrays =
    [
        "any", "Injectable", "IComponentOptions", "IDirective", "IServiceProvider", "IRoute", "IState", "Ng1StateDeclaration",
        "Ng1ViewDeclaration", "IModalSettings", "IDialogOptions",
    ];

    /// <summary>What must follow an array round the function: nothing, or a cast. Null if no array will do.</summary>
    public string? ArraySuffix(Injectable injectable)
    {
        var node = injectable.Node;

        // A cast of the author's that ended up right behind the array would pass for ours, and be removed with it.
        if (node is not IFunction || (IsAsserted(node) && (!TakesArrays(facts.Of(node, TypeRole.Asserted)) || HasCast(file, node))))
        {
            return null;
        }

        // Behind a cast, parameters no longer get their types from the place where the function stands.
        return ExpectsArray(injectable) ? "" : TakesTypeFromPlace(node, countLiterals: false) && strictness.NoImplicitAny ? null : Cast;
    }

    /// <summary>Whether the function type-checks only where it stands, and not as the value of a variable without a type.</summary>
    public bool NeedsItsPlace(Node node) =>
        (TakesTypeFromPlace(node, countLiterals: true) && strictness.NoImplicitAny && MayPlaceGiveType(node))
        || TakesThisFromPlace(node);

    /// <summary>
    /// Whether a variable of <see cref="AnyFunction"/> can stand in for its place, because that gives no more than <c>any</c>.
    /// </summary>
    public bool FitsAnyFunction(Injectable injectable)
    {
        var function = (IFunction)injectable.Node;
        var isProvider = injectable.Injections.Any(injection => injection.Site is { Row.Method: "provider" } site
            && site.Place.Node == injectable.Node.Parent);
        return !IsAsserted(injectable.Node) && !TakesThisFromPlace(injectable.Node)
            && (isProvider || function.Params.All(parameter => facts.Of(parameter, TypeRole.Declared) is not null))
            && !FunctionScope.Of(function).Returned.Any(result => TakesTypeFromPlace(result, countLiterals: false));
    }

    public static bool HasCast(BoundFile file, Node node) =>
        file.Tree.Types?.Of(node, TypeRole.Asserted)?.End == node.End + Cast.Length && file.Source.Text.AsSpan(node.End).StartsWith(Cast);

    /// <summary>Whether the expression is known under another type than its own.</summary>
    public bool IsAsserted(Node node) => facts.Of(node, TypeRole.Asserted) is not null;

    /// <summary>
    /// Whether a function takes the type of its <c>this</c> from the object that it is written into, and loses it when it is wrapped.
    /// </summary>
    public bool NeedsThisParameter(Node node) =>
        node is FunctionExpression
        {
            Params: [var first, ..],
            Parent: ObjectProperty or AssignmentExpression { Left: MemberExpression }
        } function
        && FunctionScope.Of(function).This!.IsRead && !facts.AfterThisParameter.Contains(first) && strictness.NoImplicitThis;

    /// <summary>The start of a class member that sets <c>$inject</c>, up to its name.</summary>
    public string StaticModifiers(IClass type) =>
        type.SuperClass is not null && (facts.UsesOverride || strictness.NoImplicitOverride) ? "static override" : "static";

    /// <summary>A subclass's static side must fit its parent's, so the inferred <c>string[]</c> does not always do.</summary>
    public static string StaticType(Injectable type, int nameCount) =>
        type.Ancestors.Any(ancestor => HasOwnKindOfList(ancestor.Place, isParent: true)) ? ": any"
        : type.Descendants.Any(heir => HasOwnKindOfList(heir, isParent: false)) ? ": ReadonlyArray<string>"
        : nameCount == 0 ? ": string[]" : "";

    /// <summary>The static members of a class that are named <c>$inject</c>.</summary>
    public static IEnumerable<ClassProperty> ListMembersOf(Node type) =>
        (type as IClass)?.Body.Body.OfType<ClassProperty>().Where(member => member is { Static: true, StaticKey: Annotation.Key }) ?? [];

    /// <summary>Whether an ancestor or a descendant declares its <c>$inject</c> as private or protected.</summary>
    public static bool HasHiddenRelative(Injectable type) => type.Ancestors.Select(ancestor => ancestor.Place).Concat(type.Descendants)
        .Any(relative => ListMembersOf(relative.Node).Any(member => relative.File.Tree.Types?.Hidden.Contains(member) == true));

    private static bool HasOwnKindOfList(Place type, bool isParent) => type.File is { Tree.Types: { } types } home
        && ListMembersOf(type.Node).Any(member => member.Value is ArrayExpression list
            && (types.Of(list, TypeRole.Declared) ?? types.Of(list, TypeRole.Asserted)) switch
            {
                { } written => home.Source.Text[written.Start..written.End] switch
                {
                    "string[]" or "Array<string>" or "any" or "any[]" => false,
                    "readonly string[]" or "ReadonlyArray<string>" => !isParent,
                    _ => true,
                },
                null => isParent && list.Elements.Count == 0,
            });

    /// <summary>Whether the value, or one that it holds or returns, has a parameter without a type.</summary>
    /// <param name="value">An expression.</param>
    /// <param name="countLiterals">
    /// Whether a literal counts too: <c>"E"</c> is a mere string, and <c>[a, b]</c> no tuple, unless its place says so.
    /// </param>
    private bool TakesTypeFromPlace(Node value, bool countLiterals)
    {
        var pending = new Stack<Node>([value]);
        while (pending.TryPop(out var node))
        {
            if (node is IFunction { Params: var parameters } ? parameters.Any(parameter => facts.Of(parameter, TypeRole.Declared) is null)
                : countLiterals && node is Literal or TemplateLiteral or ArrayExpression)
            {
                return true;
            }

            IEnumerable<Node> parts = node switch
            {
                IFunction function when facts.Of(node, TypeRole.Returned) is null => FunctionScope.Of(function).Returned,
                ObjectProperty property => [property.Value],
                ObjectExpression or ArrayExpression or ConditionalExpression or LogicalExpression => node.ChildNodes,
                _ => [],
            };
            foreach (var part in parts.Where(part => !IsAsserted(part)))
            {
                pending.Push(part);
            }
        }

        return false;
    }

    private bool TakesThisFromPlace(Node node) =>
        node is FunctionExpression { Params: [var first, ..] } function && FunctionScope.Of(function).This!.IsRead
        && !facts.AfterThisParameter.Contains(first) && !NeedsThisParameter(node) && strictness.NoImplicitThis;

    /// <summary>False for a part of what an untyped variable holds, or of what a function of its own with no result type returns.</summary>
    private bool MayPlaceGiveType(Node node)
    {
        while ((facts.Of(node, TypeRole.Asserted) ?? facts.Of(node, TypeRole.Declared)) is null)
        {
            switch (node.Parent)
            {
                case ObjectProperty or ObjectExpression or ConditionalExpression or ArrayExpression:
                    node = node.Parent!;
                    break;
                case ReturnStatement or ArrowFunctionExpression when facts.Of(EnclosingFunction(node), TypeRole.Returned) is null:
                    node = EnclosingFunction(node);
                    break;
                default:
                    return node is not FunctionDeclaration && node.Parent is not (VariableDeclarator or ExportDefaultDeclaration);
            }
        }

        return true;
    }

    /// <summary>Climbs from the function, through the literals and results that hold it, to whatever gives it its type.</summary>
    private bool ExpectsArray(Injectable injectable)
    {
        for (var node = injectable.Node; ;)
        {
            if ((facts.Of(node, TypeRole.Asserted) ?? facts.Of(node, TypeRole.Declared)) is { } written)
            {
                return TakesArrays(written);
            }

            switch (node.Parent)
            {
                case ObjectProperty or ObjectExpression or ConditionalExpression or ArrayExpression:
                    node = node.Parent!;
                    break;
                case ReturnStatement or ArrowFunctionExpression:
                    var maker = EnclosingFunction(node);
                    return node != injectable.Node && (facts.Of(maker, TypeRole.Returned) is not { } result || TakesArrays(result));
                case PropertyDefinition { StaticKey: "$get" or "controller" or "template" or "templateUrl" }:
                    return true;
                case CallExpression call:
                    return injectable.Injections.Any(injection => injection.Site is { } site && site.Place.Node == call
                        && (node != injectable.Node || TakesArrayArgument(site.Row)));
                default:
                    return false;
            }
        }
    }

    /// <summary>As @types/angular has it. A provider's array is <c>any[]</c>, which gives parameters no types.</summary>
    private static bool TakesArrayArgument(Site site) => site.Path is "$injector.invoke" or "angular.module" or "angular.mock.inject"
        || (site.Method != "provider"
            && site.Receiver
                is Receivers.Module or "$provide" or "$compileProvider" or "$controllerProvider" or "$httpProvider.interceptors");

    private static Node EnclosingFunction(Node node)
    {
        do
        {
            node = node.Parent!;
        }
        while (node is not (IFunction or Program));

        return node;
    }

    private bool TakesArrays(Acornima.Range? type)
    {
        var name = type is { } range ? file.Source.Text.AsSpan(range.Start, range.Length) : [];
        name = name.IndexOf('<') is >= 0 and var arguments ? name[..arguments] : name;
        return TakeArrays.Contains(name[(name.LastIndexOf('.') + 1)..].TrimEnd("[]").ToString());
    }
}
