using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.Annotate;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Register;

/// <summary>Asks the analysis about registrations that are not in the text yet.</summary>
internal sealed class Dependencies
{
    private readonly AppModel model;

    public Dependencies(BoundFile file, IReadOnlyList<Request> requests, CancellationToken cancellation)
    {
        var options = new AnnotateOptions { ExplicitOnly = true, SingleQuotes = true };
        var assumptions = requests.Where(request => request.Subject.Value is not null)
            .Select(request => (new Placed<Node>(request.Subject.Value!, request.Subject.Scope), request.Kind));
        model = new Analyser(options.ToAnalysisOptions() with { Assumptions = [.. assumptions] }).Analyse([file], cancellation);

        // The plan is left with what the registered values hand to the injector in turn: a `$get`, a directive's controller.
        var registered = model.Assumed.Values.Select(value => value.Function).ToHashSet();
        var inner = model.Injectables.Where(injectable => !registered.Contains(injectable.Node)
            && injectable.Injections.Any(injection => injection.Evidence == Evidence.Assumption));
        Edits = new AnnotationPlan(model, options, inner).EditsOf(file);
    }

    /// <summary>The annotations of the functions inside the registered values.</summary>
    public FileEdits Edits { get; }

    public AssumedValue? ValueOf(Request request) => request.Subject.Value is { } value ? model.Assumed[value] : null;
}
