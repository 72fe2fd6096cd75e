using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>Decides, for a whole project, which annotations to add, remove and rewrite.</summary>
internal sealed class AnnotationPlan
{
    private readonly AppModel model;
    private readonly AnnotateOptions options;
    private readonly Renaming renaming;
    private readonly Dictionary<BoundFile, FileEdits> edits;
    private readonly Dictionary<BoundFile, AnnotationWriter> writers = [];

    /// <param name="model">The project.</param>
    /// <param name="options">What to do.</param>
    /// <param name="wanted">The functions to work on; all by default.</param>
    public AnnotationPlan(AppModel model, AnnotateOptions options, IEnumerable<Injectable>? wanted = null)
    {
        this.model = model;
        this.options = options;
        renaming = new Renaming(options.Rename);
        edits = model.Files.ToDictionary(file => file, file => new FileEdits(file, options));
        foreach (var (file, warning) in options.Mode == AnnotateMode.Remove ? [] : GapWarnings.Of(model))
        {
            EditsOf(file).Diagnostics.Add(warning);
        }

        foreach (var diagnostic in model.Diagnostics)
        {
            EditsOf(model.Files.First(file => file.Source.Path == diagnostic.Path)).Diagnostics.Add(diagnostic);
        }

        var expanded = options.Mode == AnnotateMode.Remove ? [] : ExpandMarkers();
        foreach (var injectable in (wanted ?? model.Injectables).OrderBy(HoistingOrder))
        {
            Revise(injectable);
            if (options.Mode != AnnotateMode.Remove && injectable.NeedsAnnotation && !expanded.Contains(injectable.Node))
            {
                Add(injectable);
            }
        }

        foreach (var registration in options.Rename.Count > 0 ? model.Registrations : [])
        {
            renaming.ApplyTo(registration, EditsOf(registration.Place.File));
        }

        foreach (var file in edits.Values)
        {
            file.Finish();
        }
    }

    public FileEdits EditsOf(BoundFile file) => edits[file];

    /// <summary>The order in which ng-annotate lists hoisted annotations: commented ones first, then by where each site ends.</summary>
    private static (int, int) HoistingOrder(Injectable injectable) => (
        injectable.Injections.Min(found => found.IsMarkedByComment ? found.Origin.Node.Start - int.MaxValue : found.Origin.Node.End),
        injectable.Node.Start);

    private AnnotationWriter WriterOf(BoundFile file) =>
        writers.GetValueOrDefault(file) ?? (writers[file] = new(EditsOf(file), model.Strictness.GetValueOrDefault(file)));

    /// <summary>Returns the expressions that a macro's array now annotates.</summary>
    private HashSet<Node> ExpandMarkers()
    {
        foreach (var function in model.MarkerParameters)
        {
            MarkerExpansion.DropParameter((IFunction)function.Node, EditsOf(function.File));
        }

        return [.. model.Macros.Where(Expand).Select(macro => macro.Call.Arguments[0])];
    }

    private bool Expand(Macro macro)
    {
        var file = EditsOf(macro.File);
        if (macro is { HoldsArray: true, Functions: [] })
        {
            MarkerExpansion.Expand(macro, names: null, file);
            return true;
        }

        if (macro is { HoldsArray: false, Functions: [{ } injectable] }
            && (injectable.OwnLists is [{ WrittenNames: { } listed }] ? Renamed(listed) : NamesFor(injectable)) is { } names)
        {
            MarkerExpansion.Expand(macro, names, file);
            return true;
        }

        file.Warn("unexpanded-macro", macro.Call,
            "This call of the macro stays, because its argument is not one function with named parameters.",
            "Give it exactly one function or class.");
        return false;
    }

    private void Add(Injectable injectable)
    {
        if (NamesFor(injectable) is not { } names)
        {
            return;
        }

        foreach (var injection in injectable.Injections)
        {
            if (injection is { IsBareBinding: true, Binding: { CanBeWrapped: true } binding })
            {
                WriterOf(binding.Call.File).WrapUse(binding.Call.Node, Renamed(injectable.UnboundNames(binding)));
            }
        }

        if (injectable.LacksAnnotation && (names.Count > 0 || injectable.WouldInheritList))
        {
            WriterOf(injectable.File).Write(injectable, names);
            foreach (var argument in ArgumentsRunBeforeItsFile(injectable))
            {
                WriterOf(argument.File).WrapUse(argument.Node, names);
            }
        }
    }

    /// <summary>In an import cycle, a declared function can be injected before any statement of its own file has run.</summary>
    private IEnumerable<Place> ArgumentsRunBeforeItsFile(Injectable injectable) => injectable.Node is not FunctionDeclaration ? []
        : injectable.Injections.Select(injection => injection.ArgumentRunAtLoad).OfType<Place>()
            .Where(argument => argument.File != injectable.File && model.Loads(injectable.File, argument.File));

    private List<string> Renamed(IEnumerable<string> names) => [.. names.Select(renaming.Of)];

    private List<string>? NamesFor(Injectable injectable)
    {
        if (injectable.Signature.Nameless is not { } parameter)
        {
            return Renamed(injectable.Signature.Names!);
        }

        EditsOf(injectable.Signature.File).Warn("nameless-parameter", parameter,
            $"This {(parameter is RestElement ? "rest" : "destructured")} parameter names no service, so its function is not annotated.",
            "Give each service a plain parameter, or write the annotation by hand.");
        return null;
    }

    private void Revise(Injectable injectable)
    {
        if (options.Mode == AnnotateMode.Add && options.Rename.Count == 0)
        {
            return;
        }

        foreach (var annotation in AnnotationEditor.Of(injectable))
        {
            var file = EditsOf(annotation.File);
            if (!file.Claim(annotation.List))
            {
                continue;
            }

            if (options.Mode == AnnotateMode.Add || !MayDiscard(annotation, injectable))
            {
                foreach (var name in annotation.List.Elements.Take(annotation.Names.Count))
                {
                    renaming.ApplyTo(name!, file);
                }
            }
            else if (options.Mode == AnnotateMode.Remove)
            {
                file.Removed += annotation.Remove(file) ? 1 : 0;
            }
            else if (NamesFor(injectable) is { } names && (!names.SequenceEqual(annotation.Names) || !HasWantedQuotes(annotation)))
            {
                annotation.Rewrite(file, names);
                file.Removed++;
                file.Added++;
            }
        }
    }

    private bool HasWantedQuotes(AnnotationEditor annotation) => annotation.List.Elements.Take(annotation.Names.Count)
        .All(name => annotation.File.Source.Text[name!.Start] == (options.SingleQuotes ? '\'' : '"'));

    /// <summary>An annotation may go if the parameters hold all its names in order, or if a marker vouches for them.</summary>
    private bool MayDiscard(AnnotationEditor annotation, Injectable injectable)
    {
        var parameters = injectable.Signature.Names ?? [];
        var matched = 0;
        foreach (var parameter in parameters)
        {
            var next = annotation.Names.ElementAtOrDefault(matched);
            matched += next == parameter || next == renaming.Of(parameter) ? 1 : 0;
        }

        if (matched == annotation.Names.Count || options.Force)
        {
            return true;
        }

        var isMarked = injectable.Injections.Any(injection => injection.Evidence == Evidence.Marker);
        EditsOf(annotation.File).Warn("unrestorable-annotation", annotation.List,
            $"The parameters cannot restore the name `{annotation.Names[matched]}`, "
                + (isMarked ? "and it is dropped because the function has a marker." : "so the annotation stays."),
            isMarked ? "If the name was right, restore it and take the marker off."
                : "Name the parameter after its service, or pass --force.");
        return isMarked;
    }
}
