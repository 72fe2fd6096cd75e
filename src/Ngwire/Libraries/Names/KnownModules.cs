namespace Ngwire.Libraries;

/// <summary>A module whose services are known without its source.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Services">Its services, with spaces between them.</param>
internal sealed record KnownModule(string Name, string Services)
{
    /// <summary>Whether it is part of AngularJS, so that the list is whole. Other libraries vary too much between versions.</summary>
    public bool IsOfficial { get; init; } = true;
}

/// <summary>The names of AngularJS 1.8, and the commonest of the libraries around it.</summary>
internal static class KnownModules
{
    public const string Core = "ng";
    public const string Mock = "ngMock";

    private const string CoreDirectives = "a form input option required pattern minlength maxlength script select textarea";

    public static IReadOnlyList<KnownModule> All { get; } =
    [
        new(Core, "$anchorScroll $animate $animateCss $browser $cacheFactory $compile $controller $document $exceptionHandler $filter "
            + "$http $httpBackend $httpParamSerializer $httpParamSerializerJQLike $interpolate $interval $jsonpCallbacks $locale "
            + "$location $log $parse $q $rootElement $rootScope $sce $sceDelegate $sniffer $templateCache $templateRequest $timeout "
            + "$window $xhrFactory "
            + "currencyFilter dateFilter filterFilter jsonFilter limitToFilter lowercaseFilter numberFilter orderByFilter uppercaseFilter "
            + string.Join(' ', CoreDirectives.Split(' ').Select(name => name + "Directive"))),
        new("ngLocale", ""),
        new("ngAnimate", ""),
        new("ngAria", "$aria"),
        new("ngCookies", "$cookies $cookieStore"),
        new("ngMessageFormat", ""),
        new("ngMessages", ""),
        new("ngParseExt", ""),
        new("ngResource", "$resource"),
        new("ngRoute", "$route $routeParams"),
        new("ngSanitize", "$sanitize linkyFilter"),
        new("ngTouch", "$swipe $touch"),
        new(Mock, "$componentController $flushPendingTasks $verifyNoPendingTasks"),
        new("ngMockE2E", ""),
        new("ngAnimateMock", ""),
        Library("ui.router", "$state $stateParams $stateRegistry $templateFactory $trace $transitions $uiRouter $uiRouterGlobals "
            + "$uiViewScroll $urlMatcherFactory $urlRouter $urlService $view $resolve"),
        Library("ui.bootstrap", "$uibModal $uibModalStack $uibPosition $uibTooltip"),
        Library("ngMaterial", "$mdBottomSheet $mdCompiler $mdDialog $mdIcon $mdMedia $mdMenu $mdPanel $mdSidenav $mdTheming "
            + "$mdToast $mdUtil"),
        Library("mgcrea.ngStrap", "$alert $aside $modal $popover $tooltip"),
        Library("pascalprecht.translate", "$translate translateFilter"),
        Library("oc.lazyLoad", "$ocLazyLoad"),
        Library("ngDialog", "ngDialog"),
        Library("formly", "formlyConfig"),
    ];

    public static Dictionary<string, KnownModule> ByName { get; } = All.ToDictionary(module => module.Name);

    public static Dictionary<string, KnownModule> ByService { get; } = All
        .SelectMany(module => module.Services.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => (name, module)))
            .ToDictionary();

    /// <summary>What built-in services need, as far as that can close a cycle through a service that apps replace or decorate.</summary>
    public static Dictionary<string, string[]> Needs { get; } = new()
    {
        ["$browser"] = ["$log"],
        ["$compile"] = ["$exceptionHandler", "$templateRequest", "$controller", "$interpolate", "$rootScope"],
        ["$exceptionHandler"] = ["$log"],
        ["$http"] = ["$rootScope", "$q", "$httpBackend"],
        ["$interpolate"] = ["$exceptionHandler"],
        ["$interval"] = ["$rootScope", "$q"],
        ["$location"] = ["$rootScope"],
        ["$q"] = ["$rootScope", "$exceptionHandler"],
        ["$resource"] = ["$http", "$log", "$q", "$timeout"],
        ["$rootScope"] = ["$exceptionHandler", "$browser"],
        ["$route"] = ["$rootScope", "$location", "$templateRequest"],
        ["$templateRequest"] = ["$http", "$templateCache", "$exceptionHandler"],
        ["$timeout"] = ["$rootScope", "$q", "$exceptionHandler"],
    };

    /// <summary>AngularJS's npm packages export their module's name: <c>angular-route</c> gives <c>ngRoute</c>.</summary>
    public static string? ExportedBy(string package) => All.FirstOrDefault(module =>
        module.IsOfficial && package.Replace("angular-", "ng").Replace("-", "").Equals(module.Name, StringComparison.OrdinalIgnoreCase)
        && package.StartsWith("angular-", StringComparison.Ordinal))?.Name;

    /// <summary>Private services and <c>ng</c> directives are many, and change between versions, so their form is enough.</summary>
    public static bool HasBuiltInForm(string service) => service.StartsWith("$$", StringComparison.Ordinal)
        || (service is ['n', 'g', >= 'A' and <= 'Z', ..] && service.EndsWith("Directive", StringComparison.Ordinal));

    private static KnownModule Library(string name, string services) => new(name, services) { IsOfficial = false };
}
