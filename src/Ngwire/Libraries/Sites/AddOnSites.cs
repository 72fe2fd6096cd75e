using Ngwire.Model;
using static Ngwire.Libraries.CoreSites;
using static Ngwire.Model.Shape;

namespace Ngwire.Libraries;

/// <summary>The sites of libraries that add to routing and authorization.</summary>
internal static class AddOnSites
{
    private static readonly InjectedShape RoleTest = With(Invoked.Call, new("roleName", "transitionProperties"));
    private static readonly InjectedShape PermissionTest = With(Invoked.Call, new("permissionName", "transitionProperties"));
    private static readonly InjectedShape TokenGetter = With(Invoked.Call, new("options"));

    private static readonly InjectedShape SegmentTemplate =
        new(Invoked.Call) { Locals = Locals.None, NeedsFunction = true, IsSeldomFunction = true };

    private static readonly Shape SegmentView = Resolves | Has("template", SegmentTemplate) | Has("templateUrl", SegmentTemplate)
        | Has("controller", With(Invoked.New, new("$scope", "$template") { HasMore = true }));

    private static readonly Shape Segment = SegmentView | Has("watcher", With(Invoked.Call, new("segment")))
        | Has("untilResolved", SegmentView) | Has("resolveFailed", SegmentView);

    public static SiteLibrary Extras => new("ui-router-extras",
    [
        new("$futureStateProvider", "stateFactory", At(1, With(Invoked.Call, new("futureState")))),
        new("$futureStateProvider", "addResolve", At(0, Plain)),
        new("$futureState", "state", At(0, UiRouterSites.State)),
    ])
    { Modules = ["ct.ui.router.extras"] };

    public static SiteLibrary Permission => new("angular-permission",
    [
        new("PermRoleStore", "defineRole", At(1, RoleTest)),
        new("PermRoleStore", "defineManyRoles", At(0, EachValue(RoleTest))),
        new("PermPermissionStore", "definePermission", At(1, PermissionTest)),
        new("PermPermissionStore", "defineManyPermissions", At(1, PermissionTest)),
    ]);

    public static SiteLibrary RouteSegment => new("angular-route-segment",
    [
        new("$routeSegmentProvider", "when", At(2, Route)),
        new("$routeSegmentProvider", "segment", At(1, Segment)),
    ])
    { Modules = ["route-segment"] };

    public static SiteLibrary Jwt => new("angular-jwt",
    [
        new("jwtOptionsProvider", "config", At(0, Has("tokenGetter", TokenGetter) | Has("unauthenticatedRedirector", Plain))),
        new("jwtInterceptorProvider", "tokenGetter", At(0, TokenGetter)) { IsProperty = true },
    ]);
}
