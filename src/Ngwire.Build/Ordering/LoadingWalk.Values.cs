using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Build;

// Variables and members, and the globals that they stand for.
internal sealed partial class LoadingWalk
{
    private const int LongestName = 200;
    private const int DeepestCopy = 3;

    private static readonly Known Window = new() { Path = "" };

    // A script that defines one of these is a polyfill, and nothing has to wait for it.
    private static readonly HashSet<string> BrowserGlobals =
    [
        .. ("document console navigator location history performance screen name status event origin parent top undefined JSON Math Date "
            + "Object Array String Number Boolean Function RegExp Error Promise Map Set WeakMap WeakSet Symbol Reflect Proxy Intl URL "
            + "URLSearchParams Blob File FileReader FormData XMLHttpRequest WebSocket Event CustomEvent Element Node HTMLElement "
            + "MutationObserver fetch alert confirm open atob btoa crypto localStorage sessionStorage indexedDB matchMedia "
            + "getComputedStyle setTimeout clearTimeout setInterval clearInterval requestAnimationFrame addEventListener").Split(' '),
    ];

    private readonly Dictionary<Variable, Known?> locals = [];
    private readonly Dictionary<string, Known?> globals = [];

    private static bool IsGlobal(Variable variable) =>
        variable.Kind == VariableKind.Free || variable.Owner.File.TopBlock.Own(variable.Name) == variable;

    private static string RootOf(string path) => path.IndexOf('.') is >= 0 and var dot ? path[..dot] : path;

    private static string? PathBelow(Known? owner, string key) =>
        owner?.Path is not { Length: < LongestName } path ? null : path == "" ? key : $"{path}.{key}";

    /// <summary>Whether the code only asks if the value is there.</summary>
    private static bool IsTested(MemberExpression member) => member.Parent switch
    {
        UnaryExpression or IfStatement or LogicalExpression or ChainExpression => true,
        MemberExpression { Optional: true } or CallExpression { Optional: true } => true,
        ConditionalExpression choice => choice.Test == member,
        BinaryExpression comparison =>
            comparison.Operator is Operator.Equality or Operator.Inequality or Operator.StrictEquality or Operator.StrictInequality,
        _ => false,
    };

    private Known? Read(Identifier name)
    {
        if (Reference.VariableOf(name) is not { } variable)
        {
            return null;
        }

        if (variable.Kind == VariableKind.Free && name.Parent is not UnaryExpression { Operator: Operator.TypeOf })
        {
            NeedGlobal(SharedKind.Declaration, name.Name, name);
        }

        return IsGlobal(variable) ? MemberOf(Window, name.Name) : locals.GetValueOrDefault(variable);
    }

    private Known? Read(MemberExpression member, Known? owner)
    {
        var key = KeyOf(member);
        if (key is null || member.Optional || Use(owner, member) is null)
        {
            return null;
        }

        // Only of an object that the scripts create is it known that a member is missing until one of them sets it.
        if (owner is { Members: not null, Path: not null } && !IsTested(member) && PathBelow(owner, key) is { } path)
        {
            NeedGlobal(SharedKind.Value, path, member);
        }

        return MemberOf(owner!, key);
    }

    private string? KeyOf(MemberExpression member) => member.StaticKey ?? Run(member.Property)?.Text;

    private Known? MemberOf(Known owner, string key)
    {
        if (owner.Path == "" && key is "window" or "self" or "globalThis")
        {
            return Window;
        }

        var path = PathBelow(owner, key);
        var value = owner.Members?.GetValueOrDefault(key) ?? (path is null ? null : globals.GetValueOrDefault(path));
        return path is null || value?.Path is not null ? value : (value ?? new Known()) with { Path = path };
    }

    /// <summary>Notes that the code fails if the value is undefined.</summary>
    private Known? Use(Known? value, Node at)
    {
        if (value?.Path is { Length: > 0 } path && !path.Contains('.', StringComparison.Ordinal))
        {
            NeedGlobal(SharedKind.Value, path, at);
        }

        return value;
    }

    private void NeedGlobal(SharedKind kind, string path, Node at)
    {
        if (!BrowserGlobals.Contains(RootOf(path)))
        {
            Need(kind, path, at);
        }
    }

    /// <summary>Returns the value as the target now holds it.</summary>
    private Known? Assign(Node? target, Known? value)
    {
        switch (target)
        {
            case Identifier when Reference.VariableOf(target) is { } variable:
                return IsGlobal(variable) ? SetMember(Window, variable.Name, value) : locals[variable] = value;
            case MemberExpression member:
                var owner = Use(Run(member.Object), member);
                return KeyOf(member) is { } key && owner is not null ? SetMember(owner, key, value) : value;
            case ObjectPattern pattern:
                Use(value, pattern);
                foreach (var part in pattern.Properties.OfType<AssignmentProperty>())
                {
                    Assign(part.Value, value is not null && part.StaticKey is { } name ? MemberOf(value, name) : null);
                }

                return value;
            default:
                return value;
        }
    }

    private Known? SetMember(Known owner, string key, Known? value)
    {
        owner.Members?[key] = value;
        if (PathBelow(owner, key) is not { } path)
        {
            return value;
        }

        Define(path, value, DeepestCopy);
        return MemberOf(owner, key);
    }

    private void Define(string path, Known? value, int levels)
    {
        // `var moment = window.moment` defines nothing, and only AngularJS itself defines `angular`.
        if ((value is { Members: null } && value.Path == path) || RootOf(path) == Receivers.Angular)
        {
            return;
        }

        globals[path] = value;
        loading.Provides.UnionWith([new(SharedKind.Value, path), new(SharedKind.Declaration, path)]);
        if (value is { Members: { } members, Path: null })
        {
            value.Path = path;
            foreach (var (key, member) in levels > 0 ? members : [])
            {
                Define($"{path}.{key}", member, levels - 1);
            }
        }
    }

    /// <summary>The little that is known of a value.</summary>
    private sealed record Known
    {
        /// <summary>The way to it from <c>window</c>, for which it is empty.</summary>
        public string? Path { get; set; }

        public string? Text { get; init; }

        public IFunction? Function { get; init; }

        public List<Known?>? Items { get; init; }

        /// <summary>Null unless the scripts create the object.</summary>
        public Dictionary<string, Known?>? Members { get; init; }

        public static Known Of(IFunction function) => new() { Function = function, Members = [] };

        /// <summary><c>window.Shop || {}</c> is both that global and an object of the app's own.</summary>
        public static Known? Either(Known? first, Known? second) =>
            first?.Path == "" || second?.Path == "" ? Window
            : (first ?? second) is null ? null
            : new Known
            {
                Path = first?.Path ?? second?.Path,
                Function = first?.Function ?? second?.Function,
                Members = second?.Members ?? first?.Members,
            };
    }
}
