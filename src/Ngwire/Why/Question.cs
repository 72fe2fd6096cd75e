using System.Globalization;
using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.Annotate;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Why;

/// <summary>Which functions the user asks about: those on a line of a file, or those of a name.</summary>
/// <param name="Name">The name of a function or of something registered; null for a place.</param>
/// <param name="IsFile">Whether a path is the file in question.</param>
/// <param name="Line">Counted from 1.</param>
internal sealed record Question(string? Name, Predicate<string>? IsFile = null, int Line = 0)
{
    /// <summary>Splits <c>FILE:LINE</c> or <c>FILE:LINE:COLUMN</c>. Null for anything else, which is a name.</summary>
    public static (string File, int Line)? PlaceIn(string text)
    {
        var colon = text.LastIndexOf(':');
        return colon > 0 && int.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? PlaceIn(text[..colon]) ?? (text[..colon], number)
            : null;
    }

    /// <summary>The explanations; what kept files from being read; and the names that could have been asked for.</summary>
    public (List<Explanation> Answers, List<Diagnostic> Problems, IEnumerable<string> Names) Ask(
        IEnumerable<SourceFile> files, AnnotateOptions options, Action? fileParsed, CancellationToken cancellation)
    {
        options = options with { Mode = AnnotateMode.Add };
        var parsed = new ProjectFiles(files).Parse(fileParsed, cancellation);
        var scripts = parsed.Select(file => file.Bound).OfType<BoundFile>().ToList();
        var definitions = scripts.Where(file => IsFile?.Invoke(file.Source.Path) ?? true).SelectMany(Definitions.In).ToList();
        var picked = Name is null ? OnLine(definitions) : definitions.FindAll(found => Definitions.NamesOf(found.Node).Contains(Name));

        var model = new Analyser(options.ToAnalysisOptions() with { Traced = picked }).Analyse(scripts, cancellation);
        var registered = model.Consumers.Where(consumer => Name is not null && consumer.Injection.RegisteredName == Name);
        var explainer = new Explainer(model, new AnnotationPlan(model, options));
        return (
            [.. picked.Select(PlaceOf).Union(registered.Select(consumer => consumer.Injectable.Place)).Order().Select(explainer.Of)],
            [.. parsed.Select(file => file.Error).OfType<Diagnostic>(), .. model.ConfigWarnings],
            model.Registrations.Select(found => found.Name).Concat(definitions.SelectMany(found => Definitions.NamesOf(found.Node))));
    }

    private static Place PlaceOf(Placed<Node> definition) => new(definition.Scope.File, definition.Node);

    /// <summary>Those that start on the line, or else the innermost one around it.</summary>
    private List<Placed<Node>> OnLine(List<Placed<Node>> definitions) =>
        definitions.FindAll(definition => PlaceOf(definition).Line == Line) is [_, ..] starting
            ? starting
            : [.. definitions.Where(definition => PlaceOf(definition).Line < Line && Line <= PlaceOf(definition).LastLine).TakeLast(1)];
}
