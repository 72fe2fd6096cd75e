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

    /// <summary>Functions of libraries that are, or that return, something with no parameters or with its own annotation.</summary>
    public static readonly HashSet<string> NeedNoAnnotation =
    [
        "noop",

        // lodash
        "constant", "stubTrue", "stubFalse", "stubObject", "stubArray",

        // react2angular
        "react2angular",

        // @angular/upgrade
        "downgradeComponent", "downgradeInjectable", "downgradeNg2Component", "downgradeNg2Provider",
    ];

    public static bool IsNeverModule(string name) =>
        OtherLibraries.Contains(name) || CommonServices.Contains(name) || name.EndsWith("Provider", StringComparison.Ordinal);
}
