using static Ngwire.Angular.CoreSites;
using static Ngwire.Angular.Shape;

namespace Ngwire.Angular;

/// <summary>The sites of ui-router 0.4 and 1.x.</summary>
internal static class UiRouterSites
{
    private static readonly Shape View = Has("controller", Constructed) | Resolves
        | Has("controllerProvider", new InjectedShape(Invoked.Call) { Result = Constructed })
        | Has("templateProvider", Called) | Has("componentProvider", Called);

    private static readonly Shape State = View | Has("views", EachValue(View))
        | Has("onEnter", Called) | Has("onExit", Called) | Has("onRetain", Called)
        | Has("params", EachValue(Called | Has("value", Called)));

    private static readonly Shape StateTree = State | Has("children", EachItem(new RecursiveShape(() => StateTree!)));

    public static SiteLibrary Library => new("ui-router",
    [
        new("$stateProvider", "state", At(0, State), At(1, State)),
        new("$stateRegistryProvider", "register", At(0, State)),
        new("$stateRegistry", "register", At(0, State)),
        new("$uiRouterProvider.stateRegistry", "register", At(0, State)),
        new("$uiRouter.stateRegistry", "register", At(0, State)),
        new("$urlRouterProvider", "when", At(1, Called)),
        new("$urlMatcherFactoryProvider", "type", At(2, Called)),
        new("$resolve", "resolve", At(0, EachValue(Called))) { IsImmediate = true },
        new("stateHelperProvider", "state", At(0, StateTree)),
        new("stateHelperProvider", "setNestedState", At(0, StateTree)),
    ]);
}
