using Ngwire.Model;
using static Ngwire.Model.Shape;

namespace Ngwire.Libraries;

/// <summary>The sites of AngularJS itself, ngRoute and ngMock.</summary>
internal static class CoreSites
{
    public static readonly InjectedShape Called = new(Invoked.Call);
    public static readonly InjectedShape Constructed = new(Invoked.New);
    public static readonly InjectedShape Plain = With(Invoked.Call, Locals.None);
    public static readonly Shape Resolves = Has("resolve", EachValue(Plain));

    private static readonly InjectedShape Config = new(Invoked.Call) { IsConfig = true, Locals = Locals.None };
    private static readonly InjectedShape Factory = new(Invoked.Call) { ProvidesSuffix = "", Locals = Locals.None };
    private static readonly InjectedShape Service = new(Invoked.New) { ProvidesSuffix = "", Locals = Locals.None };
    private static readonly InjectedShape Controller = With(Invoked.Unknown, new("$scope") { HasMore = true });
    private static readonly InjectedShape DirectiveController =
        With(Invoked.Call, new("$scope", "$element", "$attrs", "$transclude"));
    private static readonly InjectedShape Template = new(Invoked.Call) { Locals = new("$element", "$attrs"), IsSeldomFunction = true };
    private static readonly Shape KeptDirective = new KeptShape(DefinitionKind.Directive);
    private static readonly InjectedShape Directive =
        new(Invoked.Call) { Result = Has("controller", DirectiveController) | KeptDirective, Locals = Locals.None };
    private static readonly Shape Component =
        Has("controller", DirectiveController) | Has("template", Template) | Has("templateUrl", Template) | KeptDirective;

    public static readonly InjectedShape Getter = new(Invoked.Call) { ProvidesSuffix = "", Locals = Locals.None };
    public static readonly InjectedShape ProviderConstructor = new(Invoked.New)
    {
        IsConfig = true,
        Locals = Locals.None,
        ProvidesSuffix = "Provider",
        Result = Has("$get", Getter),
    };

    private static readonly Shape Provider = ProviderConstructor | Has("$get", Getter) | new ProvidedShape("Provider");

    // A function in a list of modules is a config block, and what it returns is a run block.
    private static readonly InjectedShape InlineModule =
        new(Invoked.Call) { IsConfig = true, Result = Plain, Locals = Locals.None, IsSeldomFunction = true };

    private static readonly Shape Modules = EachItem(InlineModule);

    public static readonly Shape Route = Resolves | Has("resolveRedirectTo", Plain)
        | Has("controller", With(Invoked.New, new("$scope", "$template") { KeysOfOptions = ["resolve"] }))
        | Has("data", AddOnShapes.Permissions) | new KeptShape(DefinitionKind.Route);

    public static SiteLibrary Core => new("AngularJS",
    [
        new(Receivers.Angular, "module", new(1, new RequiresShape(Modules, Config)), new(2, Config)) { Returns = Receivers.Module },
        new(Receivers.Angular, "injector", At(0, Modules)) { Returns = "$injector", IsImmediate = true },
        new(Receivers.Angular, "bootstrap", At(1, Modules)) { Returns = "$injector", IsImmediate = true },
        new(Receivers.Angular, "resumeBootstrap", At(0, Modules)) { Returns = "$injector", IsImmediate = true },

        new(Receivers.Module, "config", At(0, Config)),
        new(Receivers.Module, "run", At(0, Plain)),
        new($"{Receivers.Module}.requires", "push", From(0, InlineModule)),
        new($"{Receivers.Module}.requires", "unshift", From(0, InlineModule)),
        .. Recipes(Receivers.Module),
        Named(Receivers.Module, "controller", "controller", Controller),
        Named(Receivers.Module, "filter", "filter", Plain),
        Named(Receivers.Module, "directive", "directive", Directive),
        Named(Receivers.Module, "component", "component", Component),
        new(Receivers.Module, "animation", At(1, Plain)) { Registers = "animation" },

        .. Recipes("$provide").Select(site => site with { IsImmediate = site.Method == "provider" }),
        Named("$controllerProvider", "register", "controller", Controller),
        Named("$filterProvider", "register", "filter", Plain),
        Named("$compileProvider", "directive", "directive", Directive),
        Named("$compileProvider", "component", "component", Component),
        new("$animateProvider", "register", At(1, Plain)) { Registers = "animation" },

        new("$httpProvider.interceptors", "push", From(0, Plain)),
        new("$httpProvider.interceptors", "unshift", From(0, Plain)),
        new("$httpProvider.interceptors", "splice", From(2, Plain)),
        new("$httpProvider.responseInterceptors", "push", From(0, Plain)),

        new("$injector", "invoke", At(0, With(Invoked.Call, new() { KeysOfArgument = 2 }))) { IsImmediate = true },
        new("$injector", "instantiate", At(0, With(Invoked.New, new() { KeysOfArgument = 1 }))) { IsImmediate = true },
        new("$injector", "loadNewModules", At(0, Modules)) { IsImmediate = true },
        new("$injector", "get"),

        // It ignores `strictDi`, so for a minified function it returns the wrong names without an error.
        new("$injector", "annotate", At(0, Called)) { IsImmediate = true },
        new("$controller", "", At(0, With(Invoked.New, new() { KeysOfArgument = 1 }))) { IsImmediate = true },
    ]);

    public static SiteLibrary Routes => new("ngRoute",
    [
        new("$routeProvider", "when", At(1, Route)),
        new("$routeProvider", "otherwise", At(0, Route)),
    ])
    { Modules = ["ngRoute"] };

    public static SiteLibrary Mocks => new("ngMock",
    [
        new(Receivers.Mock, "inject", From(0, Plain)) { IsImmediate = true },
        new(Receivers.Mock, "module", From(0, InlineModule)),
    ]);

    public static SiteLibrary ModuleExtensions => new("flux-angular and other additions to modules",
    [
        new(Receivers.Module, "store", At(1, Called)),
        new(Receivers.Module, "invoke", At(1, Called)),
    ]);

    public static SiteArgument At(int position, Shape shape) => new(position, shape);

    public static InjectedShape With(Invoked how, Locals locals) => new(how) { Locals = locals };

    private static SiteArgument From(int position, Shape shape) => new(position, shape, AndLater: true);

    private static Site[] Recipes(string receiver) =>
    [
        Named(receiver, "factory", "factory", Factory),
        Named(receiver, "service", "service", Service),
        Named(receiver, "provider", "provider", Provider),
        Named(receiver, "value", "value", new ProvidedShape()),
        Named(receiver, "constant", "constant", new ProvidedShape()),
        new(receiver, "decorator", At(1, With(Invoked.Call, new("$delegate")))) { Registers = "decorator" },
    ];

    /// <summary><c>method(name, value)</c> and <c>method({ name: value })</c>.</summary>
    private static Site Named(string receiver, string method, string kind, Shape value) =>
        new(receiver, method, At(1, value), At(0, new EachValueShape(value) { KeysAreNames = true })) { Registers = kind };
}
