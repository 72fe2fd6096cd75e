using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>
/// Puts each module's definition before its uses. A use waits for the definition, which stays where it is: moving that forward could
/// put it before a library that it needs.
/// </summary>
internal static class ScriptOrder
{
    public static List<Part> Sort(List<Part> given, Part? templates, AppModel model, BuildReport report)
    {
        var sites = model.Sites.ToLookup(site => site.Place.File);
        var definitions = model.Modules.Definitions.ToLookup(module => module.Place.File);
        var lookups = model.Modules.Lookups.ToLookup(module => module.Place.File);
        Script ScriptOf(Part part) => new(part, sites[part.Bound], definitions[part.Bound], lookups[part.Bound]);

        var scripts = given.ConvertAll(ScriptOf);
        if (templates is not null)
        {
            // After AngularJS itself, and before whatever may bootstrap the app or read the cache.
            var framework = given.FindIndex(part => AngularSigns.IsFramework(part.Bound));
            var first = scripts.FindIndex(framework + 1, script => sites.Contains(script.Part.Bound));
            scripts.Insert(first < 0 ? scripts.Count : first, ScriptOf(templates));
        }

        Link(scripts);
        List<Part> sorted = [];
        while (scripts.Count > 0)
        {
            var next = scripts.Find(script => script.HasItsModules && script.Follows.TrueForAll(earlier => earlier.IsPlaced))
                ?? scripts.Find(script => script.HasItsModules)
                ?? BreakCycle(scripts, report);
            next.IsPlaced = true;
            scripts.Remove(next);
            sorted.Add(next.Part);
        }

        return sorted;
    }

    private static void Link(List<Script> scripts)
    {
        var definers = scripts.SelectMany(script => script.Defines.Select(module => (module, script))).ToLookup(pair => pair.module, pair => pair.script);
        var owners = new Dictionary<string, Script>();
        for (var i = 0; i < scripts.Count; i++)
        {
            var script = scripts[i];
            script.Needs.AddRange(script.Uses.Where(use => !script.Defines.Contains(use.Name) && definers.Contains(use.Name))
                .Select(use => (use, definers[use.Name].First())));

            // What builds on a script that waits must wait with it.
            var globals = GlobalsOf(script.Part.Bound).ToList();
            script.Follows.AddRange(script.Bootstraps ? scripts[..i] : script.Part.Bound.Free.Keys.Concat(globals).Select(owners.GetValueOrDefault).OfType<Script>());
            globals.ForEach(name => owners[name] = script);
        }
    }

    /// <summary>Its top-level declarations, and the properties of <c>window</c> that it mentions.</summary>
    private static IEnumerable<string> GlobalsOf(BoundFile file) => file.TopBlock.Variables.Select(variable => variable.Name)
        .Concat(file.Free.Values.Where(variable => variable.IsWritten).Select(variable => variable.Name))
        .Concat((file.Free.GetValueOrDefault("window")?.Reads ?? []).Concat(file.TopLevel.This!.Reads)
            .Select(read => (read.Parent as MemberExpression)?.StaticKey).OfType<string>())
        .Where(name => name != Receivers.Angular);

    private static Script BreakCycle(List<Script> waiting, BuildReport report)
    {
        // Following what each waits for must end in the cycle. Other scripts merely wait on that.
        var (script, seen) = (waiting[0], new HashSet<Script>());
        while (seen.Add(script))
        {
            script = script.Needs.Find(need => !need.Definer.IsPlaced).Definer;
        }

        var (use, definer) = script.Needs.Find(need => !need.Definer.IsPlaced);
        report.Add(script.Part.At(use.Place.Node.Start, "module-order", Severity.Warning,
            $"The module `{use.Name}` is used before {definer.Part.File.Path} defines it, because that file waits for this one in turn.",
            "Move the definition into a file of its own."));
        return script;
    }

    private sealed class Script
    {
        public Script(Part part, IEnumerable<SiteCall> sites, IEnumerable<ModuleDefinition> definitions, IEnumerable<Mention> lookups)
        {
            Part = part;
            Bootstraps = sites.Any(site => site.Row is { Receiver: Receivers.Angular, IsImmediate: true });
            Defines.UnionWith(definitions.Select(module => module.Name).OfType<string>());
            Uses.AddRange(sites.Where(site => site.Module is not null).Select(site => new Mention(site.Module!, site.Place)).Concat(lookups));
        }

        public Part Part { get; }

        public bool Bootstraps { get; }

        public HashSet<string> Defines { get; } = [];

        public List<Mention> Uses { get; } = [];

        public List<(Mention Use, Script Definer)> Needs { get; } = [];

        /// <summary>Earlier scripts that stay earlier, unless a module's definition requires otherwise.</summary>
        public List<Script> Follows { get; } = [];

        public bool IsPlaced { get; set; }

        public bool HasItsModules => Needs.TrueForAll(need => need.Definer.IsPlaced);
    }
}
