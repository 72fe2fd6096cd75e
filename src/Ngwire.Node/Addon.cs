using System.Runtime.InteropServices;
using System.Text;
using Ngwire.Node.Jobs;
using Ngwire.Node.Napi;

namespace Ngwire.Node;

/// <summary>
/// The functions that Node sees; <c>packages/ngwire/lib/addon.js</c> has their types. They keep no state, so each worker may call them.
/// An exception that left an entry point would end the process, so each one catches them all.
/// </summary>
internal static unsafe class Addon
{
    private const int MostArguments = 3;

    private static readonly (string Name, Body Run)[] Functions =
    [
        ("annotate", Annotating.One),
        ("openProject", (files, options, _) => Annotating.Open(files, options)),
        ("annotateInProject", Annotating.InProject),
        ("updateProject", Annotating.Update),
        ("openWorkspace", (options, host, _) => Workspaces.Open(options, host)),
        ("haveSettingsChanged", (workspace, _, _) => Workspaces.HaveSettingsChanged(workspace)),
        ("findInWorkspace", (workspace, patterns, _) => Workspaces.Find(workspace, patterns)),
        ("isExcluded", (workspace, path, _) => Workspaces.Excludes(workspace, path)),
        ("refreshWorkspace", (workspace, _, _) => Workspaces.Refresh(workspace)),
        ("annotateInWorkspace", Workspaces.Annotate),
        ("checkWorkspace", Workspaces.Check),
        ("findScripts", (patterns, root, _) => Bundlers.FindScripts(patterns, root)),
        ("isScript", (path, _, _) => Bundlers.IsScript(path)),
        ("check", (files, options, _) => Checking.Check(files, options)),
        ("classify", (source, options, _) => Classifying.Classify(source, options)),
        ("register", (source, options, _) => Registering.Register(source, options)),
        ("templates", (files, options, _) => Registering.Templates(files, options)),
        ("pluginHost", (any, _, _) => any.Js.From(Matchers.PluginHost())),
        ("optionalLibraries", (any, _, _) => any.Js.From(AnnotateOptions.OptionalLibraries.Select(any.Js.From))),
    ];

    private delegate JsValue Body(JsValue first, JsValue second, JsValue third);

    [UnmanagedCallersOnly(EntryPoint = "napi_register_module_v1")]
    private static nint Register(nint env, nint exports)
    {
        var js = new JsEnvironment(env);
        try
        {
            for (var index = 0; index < Functions.Length; index++)
            {
                nint function;
                NodeApi.Ensure(NodeApi.CreateFunction(env, null, 0, &Invoke, index, &function));
                new JsValue(js, exports).With(Encoding.UTF8.GetBytes(Functions[index].Name + '\0'), new JsValue(js, function));
            }
        }
        catch (Exception error)
        {
            js.Throw(error);
        }

        return exports;
    }

    [UnmanagedCallersOnly]
    private static nint Invoke(nint env, nint call)
    {
        var js = new JsEnvironment(env);
        try
        {
            // Node fills the places of missing arguments with undefined.
            var arguments = stackalloc nint[MostArguments];
            nuint count = MostArguments;
            nint index;
            NodeApi.Ensure(NodeApi.GetCall(env, call, &count, arguments, null, &index));
            return Functions[index].Run(new(js, arguments[0]), new(js, arguments[1]), new(js, arguments[2])).Handle;
        }
        catch (Exception error)
        {
            js.Throw(error);
            return 0;
        }
    }
}
