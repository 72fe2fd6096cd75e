using Ngwire.Model;
using static Ngwire.Libraries.CoreSites;
using static Ngwire.Model.Shape;

namespace Ngwire.Libraries;

/// <summary>The sites of libraries for dialogs, forms and dashboards.</summary>
internal static class WidgetSites
{
    private static readonly Shape BootstrapDialog = Dialog(Invoked.Call, "$uibModalInstance", "$modalInstance");
    private static readonly Shape CalledDialog = Dialog(Invoked.Call, "$element", "$template");
    private static readonly Shape ConstructedDialog = Dialog(Invoked.New, "$element", "mdPanelRef");
    private static readonly Shape PresetDefinition = Has("options", new InjectedShape(Invoked.Call) { Result = ConstructedDialog });
    private static readonly Shape FormlyType = Has("controller", Constructed) | Has("defaultOptions", Has("controller", Constructed));

    public static SiteLibrary Bootstrap => new("UI Bootstrap",
    [
        new("$uibModal", "open", At(0, BootstrapDialog)),
        new("$uibModalProvider", "options", At(0, BootstrapDialog)) { IsProperty = true },
        new("$uibResolve", "resolve", At(0, EachValue(Plain))) { IsImmediate = true },
        new("$modal", "open", At(0, BootstrapDialog)),
    ])
    { Modules = ["ui.bootstrap"] };

    public static SiteLibrary Material => new("AngularJS Material",
    [
        .. Interim("$mdDialog", "alert", "confirm", "prompt"),
        .. Interim("$mdToast", "simple"),
        .. Interim("$mdBottomSheet"),
        new(Receivers.Preset, "controller", At(0, Constructed)),
        new(Receivers.Preset, "resolve", At(0, EachValue(Called))),
        new("$mdPanel", "open", At(0, ConstructedDialog), At(1, ConstructedDialog)),
        new("$mdPanel", "create", At(0, ConstructedDialog), At(1, ConstructedDialog)),
        new("$mdPanelProvider", "definePreset", At(1, ConstructedDialog)),
        new("$mdCompiler", "compile", At(0, ConstructedDialog)),

        // What Material makes its own dialogs, toasts and menus with.
        new("$$interimElementProvider", "") { Returns = "$mdDialogProvider" },
    ])
    { Modules = ["material.", "ngMaterial"] };

    public static SiteLibrary NgDialog => new("ngDialog",
    [
        new("ngDialog", "open", At(0, CalledDialog)),
        new("ngDialog", "openConfirm", At(0, CalledDialog)),
        new("ngDialogProvider", "setDefaults", At(0, CalledDialog)),
    ]);

    public static SiteLibrary ModalService => new("angular-modal-service",
    [
        new("ModalService", "showModal",
            At(0, Has("controller", With(Invoked.New, new("$scope", "$element", "close") { KeysOfOptions = ["inputs"] })))),
    ]);

    public static SiteLibrary Formly => new("angular-formly",
    [
        new("formlyConfig", "setType", At(0, FormlyType | EachItem(FormlyType))),
        new("formlyConfigProvider", "setType", At(0, FormlyType | EachItem(FormlyType))),
    ]);

    public static SiteLibrary Strap => new("AngularStrap",
    [
        new("$modal", "", At(0, CalledDialog)),
        new("$aside", "", At(0, CalledDialog)),
        new("$alert", "", At(0, CalledDialog)),
        new("$tooltip", "", At(1, CalledDialog)),
        new("$popover", "", At(1, CalledDialog)),
    ])
    { Modules = ["mgcrea.ngStrap"] };

    public static SiteLibrary Dashboard => new("angular-dashboard-framework",
    [
        new("dashboardProvider", "widget", At(1, ConstructedDialog | Has("edit", ConstructedDialog | Has("apply", Called)))),
    ])
    { IsOptional = true };

    // Defaults and presets can add to a dialog's `resolve` and `locals`.
    private static Shape Dialog(Invoked how, params string[] locals) =>
        Has("controller", With(how, new(["$scope", .. locals]) { HasMore = true })) | Resolves;

    private static IEnumerable<Site> Interim(string service, params string[] presets) =>
    [
        new(service, "show", At(0, ConstructedDialog)),
        .. presets.Append("build").Select(preset => new Site(service, preset, At(0, ConstructedDialog)) { Returns = Receivers.Preset }),
        new(service + "Provider", "addPreset", At(1, PresetDefinition)),
        new(service + "Provider", "setDefaults", At(0, PresetDefinition)),
    ];
}
