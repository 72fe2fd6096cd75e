using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Build;

/// <summary>
/// Puts each module's definition before its uses. A use waits for the definition, which stays where it is: moving that forward could
/// put it before a library that it needs.
/// </summary>
internal static class ScriptOrder
{
    public static List<Part> Sort(List<Part> given, Part? templates, InjectionModel model, BuildReport report)
    {
        // A module's name may be in a variable, which nothing has asked about yet.
        foreach (var match in model.Matcher.Matches.FindAll(IsModuleCall))
        {
            match.Call.Argument(0)?.Demand();
        }

        model.Settle();
        var matches = model.Matcher.Matches.ToLookup(match => match.File);
        var scripts = given.ConvertAll(part => new Script(part, matches[part.Bound]));
        if (templates is not null)
        {
            // After AngularJS itself, and before whatever may bootstrap the app or read the cache.
            var first = scripts.FindIndex(given.FindIndex(IsAngularJs) + 1, script => matches.Contains(script.Part.Bound));
            scripts.Insert(first < 0 ? scripts.Count : first, new Script(templates, matches[templates.Bound]));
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

    private static bool IsModuleCall(SiteMatch match) => match.Site is { Receiver: Receivers.Angular, Method: "module" };

    /// <summary>Only AngularJS has the loader's own error code.</summary>
    private static bool IsAngularJs(Part part) =>
        part.Source.Text.Contains("'nomod'", StringComparison.Ordinal) || part.Source.Text.Contains("\"nomod\"", StringComparison.Ordinal);

    private static void Link(List<Script> scripts)
    {
        var definers = scripts.SelectMany(script => script.Defines.Select(module => (module, script))).ToLookup(pair => pair.module, pair => pair.script);
        var owners = new Dictionary<string, Script>();
        for (var i = 0; i < scripts.Count; i++)
        {
            var script = scripts[i];
            script.Needs.AddRange(script.Uses.Where(use => !script.Defines.Contains(use.Module) && definers.Contains(use.Module))
                .Select(use => (use, definers[use.Module].First())));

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
        report.Add(script.Part.At(use.Match.Node.Start, "module-order", Severity.Warning,
            $"The module `{use.Module}` is used before {definer.Part.File.Path} defines it, because that file waits for this one in turn.",
            "Move the definition into a file of its own."));
        return script;
    }

    private sealed record Use(string Module, SiteMatch Match);

    private sealed class Script
    {
        public Script(Part part, IEnumerable<SiteMatch> matches)
        {
            Part = part;
            foreach (var match in matches)
            {
                Bootstraps |= match.Site is { Receiver: Receivers.Angular, IsImmediate: true };
                if (IsModuleCall(match))
                {
                    var names = match.Call.Argument(0)?.Values.OfType<StringValue>().Select(name => name.Text).ToList() ?? [];
                    Defines.UnionWith(match.Call.Arguments.Count > 1 ? names : []);
                    Uses.AddRange(names.Select(name => new Use(name, match)));
                }
                else if (match.Callee.Owner?.ModuleName is { } module)
                {
                    Uses.Add(new Use(module, match));
                }
            }
        }

        public Part Part { get; }

        public bool Bootstraps { get; }

        public HashSet<string> Defines { get; } = [];

        public List<Use> Uses { get; } = [];

        public List<(Use Use, Script Definer)> Needs { get; } = [];

        /// <summary>Earlier scripts that stay earlier, unless a module's definition requires otherwise.</summary>
        public List<Script> Follows { get; } = [];

        public bool IsPlaced { get; set; }

        public bool HasItsModules => Needs.TrueForAll(need => need.Definer.IsPlaced);
    }
}
