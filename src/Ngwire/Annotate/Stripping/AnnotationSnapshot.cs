using Ngwire.Model;
using Ngwire.Text;

namespace Ngwire.Annotate;

/// <summary>What <c>annotate</c> makes of a project, apart from the form of each annotation. It serves to compare two versions.</summary>
internal sealed class AnnotationSnapshot
{
    private readonly Dictionary<(string Path, int Offset), (Injectable Function, Outcome Outcome)> functions = [];
    private readonly Dictionary<(string Path, string Code), int> warnings;

    public AnnotationSnapshot(AppModel model, AnnotateOptions options)
    {
        var plan = new AnnotationPlan(model, options);
        foreach (var function in model.Injectables.Where(MayHaveNames))
        {
            functions[(function.File.Source.Path, function.File.Source.Offset + function.Node.Start)] = (function, new Outcome(
                string.Join(',', function.Signature.Names ?? []),
                function.NeedsAnnotation,
                IsUnwritten: plan.EditsOf(function.File).Unwritten.Contains(function.Node),
                Bindings: function.Injections.Count(injection => injection.IsBareBinding),
                IsSure: function.Injections.Any(injection => IsSure(injection, function))));
        }

        warnings = model.Files.SelectMany(file => plan.EditsOf(file).Diagnostics).CountBy(found => (found.Path, found.Code)).ToDictionary();
    }

    /// <summary>The functions that fare differently once the edits are made, each with what it then is, if it is still injected.</summary>
    public List<(Injectable Before, Injectable? After)> Changes(AnnotationSnapshot later, Func<string, EditList> editsOf)
    {
        var changes = new List<(Injectable, Injectable?)>();
        foreach (var file in functions.GroupBy(entry => entry.Key.Path))
        {
            var edits = editsOf(file.Key).InOrder;
            var (passed, growth) = (0, 0);
            foreach (var ((path, offset), before) in file.OrderBy(entry => entry.Key.Offset))
            {
                for (; passed < edits.Count && edits[passed].End <= offset; passed++)
                {
                    growth += edits[passed].Text.Length - (edits[passed].End - edits[passed].Start);
                }

                var after = later.functions.GetValueOrDefault((path, offset + growth));
                if (after.Outcome != before.Outcome)
                {
                    changes.Add((before.Function, after.Function));
                }
            }
        }

        return changes;
    }

    /// <summary>Whether it has functions or warnings beyond those of an earlier one.</summary>
    public bool Exceeds(AnnotationSnapshot earlier) =>
        functions.Count > earlier.functions.Count || warnings.Any(kind => kind.Value > earlier.warnings.GetValueOrDefault(kind.Key));

    private static bool MayHaveNames(Injectable function) =>
        function.NeedsAnnotation || function.Signature is { Parameters.Count: > 0 } or { IsOpenEnded: true };

    /// <summary>A guess can lapse with the next edit, and a build does not see the tests. Neither replaces a marker.</summary>
    private static bool IsSure(Injection injection, Injectable function) => injection.Evidence switch
    {
        Evidence.Likeness or Evidence.Signature => false,
        Evidence.Marker => true,
        _ => !injection.Origin.IsInTest || function.Place.IsInTest,
    };

    private sealed record Outcome(string Names, bool NeedsAnnotation, bool IsUnwritten, int Bindings, bool IsSure);
}
