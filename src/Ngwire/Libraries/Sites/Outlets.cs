using Ngwire.Model;

namespace Ngwire.Libraries;

/// <summary>How a member gives definitions.</summary>
internal enum OutletForm
{
    /// <summary>It is one.</summary>
    Property,

    /// <summary>It is an object with one under each key.</summary>
    Map,

    /// <summary>It returns one, or all of them if it gets no argument.</summary>
    Getter,
}

/// <summary>A member of a service through which app code gets a state or a route back.</summary>
internal sealed record Outlet(string Service, string Member, OutletForm Form, DefinitionKind Kind);

/// <summary>A call whose callback is given states or routes.</summary>
/// <param name="Method">The method's name.</param>
/// <param name="Event">How the string in its first argument starts; null if that may be anything.</param>
/// <param name="Kind">What the callback, which is the second argument, gets.</param>
/// <param name="Parameters">The callback's parameters that get one, counted from 0.</param>
internal sealed record Listener(string Method, string? Event, DefinitionKind Kind, params int[] Parameters);

/// <summary>The ways in which the routers hand definitions back. A directive's come back as the service <c>nameDirective</c>.</summary>
internal static class Outlets
{
    public static readonly ILookup<string, Outlet> ByService = new Outlet[]
    {
        new("$state", "current", OutletForm.Property, DefinitionKind.State),
        new("$state", "$current", OutletForm.Property, DefinitionKind.State),
        new("$state", "get", OutletForm.Getter, DefinitionKind.State),
        new("$stateRegistry", "get", OutletForm.Getter, DefinitionKind.State),
        new("stateRegistry", "get", OutletForm.Getter, DefinitionKind.State),
        new("stateService", "current", OutletForm.Property, DefinitionKind.State),
        new("stateService", "get", OutletForm.Getter, DefinitionKind.State),
        new("$uiRouterGlobals", "current", OutletForm.Property, DefinitionKind.State),
        new("$uiRouterGlobals", "$current", OutletForm.Property, DefinitionKind.State),
        new("globals", "current", OutletForm.Property, DefinitionKind.State),
        new("$route", "current", OutletForm.Property, DefinitionKind.Route),
        new("$route", "routes", OutletForm.Map, DefinitionKind.Route),
    }.ToLookup(outlet => outlet.Service);

    public static readonly ILookup<string, Listener> Listeners = new Listener[]
    {
        new("$on", "$stateChange", DefinitionKind.State, 1, 3),
        new("$on", "$routeChange", DefinitionKind.Route, 1, 2),
        new("$on", "$routeUpdate", DefinitionKind.Route, 1),
        new("onEnter", Event: null, DefinitionKind.State, 1),
        new("onExit", Event: null, DefinitionKind.State, 1),
        new("onRetain", Event: null, DefinitionKind.State, 1),
    }.ToLookup(listener => listener.Method);

    /// <summary>The methods of a transition that take no argument and give a state, or a list of them.</summary>
    public static readonly HashSet<string> TransitionGetters = ["to", "from", "$to", "$from", "entering", "exiting", "retained"];

    /// <summary>The members of what a router hands back that are definitions again.</summary>
    public static readonly HashSet<string> Links = ["self", "parent", "$$route"];

    /// <summary>The keys of a definition that hold one injected function.</summary>
    public static readonly HashSet<string> FunctionKeys =
    [
        "controller", "onEnter", "onExit", "onRetain", "templateProvider", "controllerProvider", "componentProvider", "resolveRedirectTo",
    ];
}
