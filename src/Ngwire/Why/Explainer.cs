using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.Annotate;
using Ngwire.Model;

namespace Ngwire.Why;

/// <summary>One statement about a function, with the code that shows it.</summary>
internal sealed record Remark(string Text, IReadOnlyList<Place> Places);

/// <summary>Why one function is annotated, or why not.</summary>
internal sealed record Explanation(Place Function, string Verdict, IReadOnlyList<Remark> Remarks);

/// <summary>Puts into words what the model and the plan hold on a function.</summary>
internal sealed class Explainer(AppModel model, AnnotationPlan plan)
{
    private readonly Dictionary<Node, Injectable> injectables = model.Injectables.ToDictionary(injectable => injectable.Node);

    public Explanation Of(Place function)
    {
        var subject = Definitions.NamesOf(function.Node).FirstOrDefault() is { } name ? $"`{name}`"
            : function.Node is IClass ? "This class" : "This function";
        return injectables.TryGetValue(function.Node, out var injectable)
            ? new(function, $"{subject} is injected.", [.. injectable.Injections.Select(WayOf).DistinctBy(Key), FormOf(injectable)])
            : new(function, $"{subject} is not injected.", [.. WhyNot(function)]);
    }

    private static string Key(Remark remark) => remark.Text + string.Join(' ', remark.Places);

    private static Remark WayOf(Injection injection) => new(injection.Evidence switch
    {
        Evidence.Site => $"It reaches `{injection.Site!.Row.Path}`:",
        Evidence.Marker => "A marker says so:",
        Evidence.Convention => "A macro, a plugin or a convention says so:",
        Evidence.Rule => "A name pattern or a matcher picks it:",
        Evidence.ListRead => "Code reads its `$inject`:",
        Evidence.Signature => "Its parameters name services, and code that ngwire does not see can get at it:",
        _ => "It stands where AngularJS code has an injected function:",
    }, [.. injection.Way, EndOf(injection.Origin)]);

    /// <summary>A call in a chain starts where the chain does, so its method's name is the better place.</summary>
    private static Place EndOf(Place origin) =>
        origin.Node is CallExpression { Callee: MemberExpression callee } ? origin with { Node = callee.Property } : origin;

    private static string Describe(Use use)
    {
        var subject = use.IsOfHolder ? "something that holds it" : "it";
        return use.Kind switch
        {
            UseKind.Called => "it is called",
            UseKind.Inspected => "other code takes it for a function",
            UseKind.Exported => $"{subject} is exported",
            UseKind.Global => $"{subject} is global",
            UseKind.Shared => $"a template or the users of a service can get at {subject}",
            _ => $"{subject} reaches a gap: {use.Gap!.Cause}",
        };
    }

    private Remark FormOf(Injectable injectable)
    {
        if (!injectable.NeedsAnnotation)
        {
            var lists = injectable.Injections.Select(injection => injection.Annotation).OfType<Annotation>().Concat(injectable.OwnLists);
            return injectable.LacksAnnotation
                ? new("It has no parameters, so it needs no annotation.", [])
                : new("It is annotated already.", [.. lists.Select(list => list.Place).Distinct()]);
        }

        if (injectable.Signature.Nameless is { } parameter)
        {
            return new("It gets no annotation, because this parameter names no service:", [new(injectable.Signature.File, parameter)]);
        }

        var edits = plan.EditsOf(injectable.File);
        return !injectable.LacksAnnotation ? new("Its bound copy gets the array form.", [])
            : edits.InArrayForm.Contains(injectable.Node) ? new("It gets the array form, because no other use needs a function.", [])
            : edits.Unwritten.Contains(injectable.Node) ? new("It gets no annotation, because it stands where none can go.", [])
            : WhyNoArray(injectable);
    }

    private static Remark WhyNoArray(Injectable injectable)
    {
        const string Lead = "It gets `$inject`, because";
        if (!ArrayForm.CanStandInArray(injectable.Node))
        {
            return new($"{Lead} a declaration or a method cannot stand in an array.", []);
        }

        if (injectable.Injections.FirstOrDefault(injection => !ArrayForm.AcceptsArray(injection)) is { } refusing)
        {
            var reason = refusing.IsMarkedStatement ? "its marker stands on a statement" : "an array is not known to work here";
            return new($"{Lead} {reason}:", [EndOf(refusing.Origin)]);
        }

        return ArrayForm.Obstacle(injectable) is { } use
            ? new($"{Lead} {Describe(use)}:", [use.Place])
            : new($"{Lead} that is the plainer form where it stands.", []);
    }

    private IEnumerable<Remark> WhyNot(Place function)
    {
        var uses = model.TracedUses[function.Node].ToList();
        var unseen = uses.FindAll(use => use.Kind is not (UseKind.Called or UseKind.Inspected));
        foreach (var same in (unseen.Count > 0 ? unseen : uses).GroupBy(Describe))
        {
            yield return new($"{char.ToUpperInvariant(same.Key[0])}{same.Key[1..]}:", [.. same.Select(use => use.Place)]);
        }

        yield return new(unseen.Count > 0
            ? "If code that ngwire does not see injects it, add that code to the inputs, or mark the function with /* @ngInject */."
            : "It reaches no site and no gap, or a marker says that it is not injected.", []);
    }
}
