using Ngwire.Model;
using static Ngwire.Model.Shape;

namespace Ngwire.Libraries;

/// <summary>The keys that add-ons read from a state or a route. An app without the add-on may mean something else by them.</summary>
internal static class AddOnShapes
{
    private static readonly InjectedShape MaybeInjected = new(Invoked.Call) { NeedsFunction = true, IsSeldomFunction = true };

    /// <summary>angular-permission, in <c>data</c>.</summary>
    public static readonly Shape Permissions = Has("permissions", Has("redirectTo", MaybeInjected | EachValue(MaybeInjected)));

    /// <summary>ui-router-extras</summary>
    public static readonly Shape Extras = Has("onInactivate", MaybeInjected) | Has("onReactivate", MaybeInjected)
        | Has("deepStateRedirect", MaybeInjected | Has("fn", MaybeInjected)) | Has("dsr", MaybeInjected | Has("fn", MaybeInjected));
}
