using Ngwire.Node.Napi;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Node.Jobs;

/// <summary>The functions through which <c>packages/ngwire/lib/bundlers/workspace.js</c> uses a <see cref="Workspace"/>.</summary>
internal static class Workspaces
{
    public static JsValue Open(JsValue options, JsValue argument)
    {
        var (js, host, unreadable) = (options.Js, new Options(argument.Named("host")), new List<string>());
        var outputs = host.Texts("outputs").ConvertAll(path => Paths.Real(path));
        var workspace = new Workspace(Options.Of(options), Bundlers.RulesOf(host, unreadable), outputs, host.Switch("checks"));
        return js.NewObject()
            .With("handle"u8, js.Hold(workspace))
            .With("project"u8, js.Hold(workspace.Project))
            .With("settingsFile"u8, workspace.SettingsPath is { } path ? js.From(path) : js.Undefined())
            .With("inputs"u8, js.From(workspace.Inputs.Select(js.From)))
            .With("libraries"u8, js.From(workspace.Libraries.Select(js.From)))
            .With("unreadableAliases"u8, js.From(unreadable.Select(js.From)));
    }

    public static JsValue HaveSettingsChanged(JsValue held) => held.Js.From(held.AsHeld<Workspace>().HaveSettingsChanged());

    public static JsValue Find(JsValue held, JsValue patterns) =>
        held.Js.From(held.AsHeld<Workspace>().Find(patterns.Named("include").AsStrings()).Select(held.Js.From));

    public static JsValue Excludes(JsValue held, JsValue path) => held.Js.From(held.AsHeld<Workspace>().Excludes(path.AsString()));

    /// <summary>Catches up with files such as tsconfig.json. Gives the warnings about them, and the paths whose result changed.</summary>
    public static JsValue Refresh(JsValue held)
    {
        var (js, project) = (held.Js, held.AsHeld<Workspace>().Project);
        project.CatchUpWithDisk();
        var (warnings, changed) = LargeStack.Run(() => (project.ConfigWarnings(), project.TakeChangedPaths()));
        return js.NewObject().With("warnings"u8, Results.Diagnostics(js, warnings)).With("changed"u8, js.From(changed.Select(js.From)));
    }

    /// <summary>Annotates a file of the project or, if the options hold its <c>source</c>, a file by itself.</summary>
    public static JsValue Annotate(JsValue held, JsValue key, JsValue argument)
    {
        var (js, workspace, path, options) = (held.Js, held.AsHeld<Workspace>(), key.Named("path").AsString(), Options.Of(argument));
        var map = MapRequest.Read(options);
        var result = options.Take("source") is { } source
            ? Annotator.Annotate(Sources.One(path, source), workspace.Annotate with { Bundler = null })
            : LargeStack.Annotate(workspace.Project, path);
        return Annotating.Result(js.From(result.Text), result, map)
            .With("edits"u8, js.From(result.Edits.InOrder.Select(edit => From(js, edit))));
    }

    /// <summary>The findings of the files that <see cref="Find"/> gave.</summary>
    public static JsValue Check(JsValue held, JsValue files, JsValue libraries)
    {
        var settings = held.AsHeld<Workspace>().Check with { Libraries = Sources.Many(libraries) };
        var (scripts, options) = CheckInputs.Sort(Sources.Many(files), settings);
        return Results.Diagnostics(held.Js, LargeStack.Run(() => Checker.Check(scripts, options)));
    }

    private static JsValue From(JsEnvironment js, Edit edit) =>
        js.NewObject().With("start"u8, js.From(edit.Start)).With("end"u8, js.From(edit.End)).With("text"u8, js.From(edit.Text));
}
