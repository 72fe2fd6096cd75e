namespace Ngwire.Libraries;

/// <summary>Names that tell what a value is where the flow cannot.</summary>
internal static class KnownNames
{
    /// <summary>A variable of such a name is a sign of AngularJS, and is never a module.</summary>
    public static readonly HashSet<string> CommonServices =
    [
        "$scope", "$rootScope", "$http", "$q", "$timeout", "$interval", "$log", "$location", "$window", "$document", "$filter", "$compile",
        "$parse", "$injector", "$provide", "$element", "$attrs", "$state", "$stateParams", "$route", "$routeParams", "$resource", "$sce",
        "$templateCache", "$animate", "$interpolate", "$controller", "$httpBackend", "$transitions", "$urlRouter",
    ];

    /// <summary>Their <c>run</c>, <c>filter</c>, <c>component</c> and the like take a plain callback.</summary>
    public static readonly HashSet<string> OtherLibraries =
    [
        "_", "$", "jQuery", "jquery", "lodash", "underscore", "Vue", "vue", "Zone", "zone", "ngZone", "_ngZone", "Ember", "async", "grunt",
        "gulp", "mocha", "Mocha", "QUnit", "require", "requirejs", "System", "React", "react", "Promise", "Array", "Object", "document",
    ];

    /// <summary>Functions that return a plain value, or something with no parameters or with its own annotation.</summary>
    public static readonly HashSet<string> NeedNoAnnotation =
    [
        // Strings, data and failures.
        "split", "join", "replace", "trim", "slice", "substr", "substring", "toLowerCase", "toUpperCase", "toString", "String", "parse",
        "fromJson", "attr", "reject", "$new", "$templateRequest",

        // lodash
        "constant", "stubTrue", "stubFalse", "stubObject", "stubArray",

        // react2angular
        "react2angular",

        // @angular/upgrade
        "downgradeComponent", "downgradeInjectable", "downgradeNg2Component", "downgradeNg2Provider",
    ];

    /// <summary>jQuery code and other frameworks have variables of these names too.</summary>
    public static readonly HashSet<string> AmbiguousServices =
    [
        "$element", "$attrs", "$window", "$document", "$filter", "$log", "$location", "$route", "$state", "$view", "$modal", "$alert",
        "$aside", "$tooltip", "$popover", "$resource", "$animate", "$touch", "$swipe", "$trace", "$controller", "$template", "$interval",
    ];

    /// <summary>The locals that only an injected function gets under these names.</summary>
    public static readonly HashSet<string> CommonLocals =
    [
        "$scope", "$element", "$attrs", "$transclude", "$delegate", "$transition$", "$state$", "$uibModalInstance", "$modalInstance",
        "$injector", "$provide",
    ];

    /// <summary>Their callbacks get values, events or items, and never services.</summary>
    public static readonly HashSet<string> PlainCallers =
    [
        "then", "catch", "finally", "success", "error", "done", "fail", "always", "spread", "tap", "subscribe", "forEach", "each", "map",
        "flatMap", "filter", "reject", "find", "findIndex", "some", "every", "reduce", "sort", "sortBy", "groupBy", "mapValues", "remove",
        "replace", "$watch", "$watchCollection", "$watchGroup", "$on", "$apply", "$applyAsync", "$eval", "$evalAsync", "$observe",
        "$timeout", "$interval", "setTimeout", "setInterval", "on", "one", "once", "bind", "ready", "addEventListener", "$", "jQuery",
        "define", "require", "requirejs", "describe", "it", "beforeEach", "afterEach", "callFake", "transclude", "$transclude",

        // ui-router calls these with `$injector` and `$location`, by position.
        "otherwise", "rule", "onInvalid",
    ];

    /// <summary>The keys of a directive's functions that take a scope and an element by position.</summary>
    public static readonly HashSet<string> LinkKeys = ["link", "pre", "post", "compile"];

    /// <summary>The options that AngularJS and the routers call with fixed arguments, unless a row says otherwise.</summary>
    public static readonly HashSet<string> PlainOptions =
        ["template", "templateUrl", "redirectTo", "resolveFn", "useFactory", "onShowing", "onComplete", "onRemoving", "preCloseCallback"];

    /// <summary>What code usually calls a scope, a controller or an element's attributes.</summary>
    public static readonly HashSet<string> ViewObjects =
        ["scope", "$scope", "$rootScope", "vm", "ctrl", "$ctrl", "self", "that", "_this", "attrs", "$attrs", "attr", "props"];

    /// <summary>Whether AngularJS or a well-known library has a service, a provider or a local of this name.</summary>
    public static bool IsLibraryService(string name) => CommonLocals.Contains(name) || KnownModules.ByService.ContainsKey(name)
        || (name is ['$', _, ..] && (name[1] == '$' || name.EndsWith("Provider", StringComparison.Ordinal)));

    public static bool IsNeverModule(string name) =>
        OtherLibraries.Contains(name) || CommonServices.Contains(name) || name.EndsWith("Provider", StringComparison.Ordinal);
}
