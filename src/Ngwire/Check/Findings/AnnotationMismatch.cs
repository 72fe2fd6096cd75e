using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

internal sealed class AnnotationMismatch : Rule
{
    private const string Help = "List the names in the order of the parameters. `ngwire annotate -ar --force` rewrites annotations from them.";
    private const int MinifiedLength = 2;

    public override string Code => "annotation-mismatch";

    public override string Summary => "Names and parameters are swapped or shifted, or there are too few names.";

    public override string Explanation => """
        The injector passes services by position and never looks at an annotated function's parameters. A parameter that is named after
        one service but stands in the place of another gets the wrong one, and a parameter past the end of the list is `undefined`.

        A parameter with a name of its own (`'$http'` as `http`) is fine, and so are spare names at the end of the list. A parameter
        without a name in the list is a warning if the function never reads it, assigns to it, or is also called directly. It is
        not reported if another site gives the same function a full list.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).run(['$log', '$http', function ($http, $log) {}]);",
        "angular.module('app', []).run(['$http', '$log', function ($http, $log) {}]);");

    public override IEnumerable<Finding> Find(Project project) => project.App.Consumers
        .Where(consumer => consumer is { Annotation: not null, Injection.Binding: null })
        .Select(consumer => Misplaced(consumer, consumer.Annotation!) ?? Unlisted(consumer, consumer.Annotation!))
        .OfType<Finding>();

    private static Finding? Misplaced(Consumer consumer, Annotation annotation)
    {
        var names = annotation.Names!.Select(name => name?.Name).ToList();
        var parameters = consumer.Signature.Parameters.Select(Signature.ServiceOf).ToList();
        var mayBeMinified = !parameters.TrueForAll(names.Contains);
        for (var position = 0; position < Math.Min(parameters.Count, names.Count); position++)
        {
            if (names[position] is not { } given || given == parameters[position])
            {
                continue;
            }

            // Either this parameter's service stands elsewhere, or this name's parameter does.
            var claimant = IsListedElsewhere(position) ? position : parameters.IndexOf(given);
            if (claimant >= 0 && IsListedElsewhere(claimant))
            {
                return new Finding(PlaceOf(consumer, position), Severity.Error,
                    $"The parameter `{parameters[position]}` gets `{given}`: the annotation{Source(annotation)} is out of step with the parameters.", Help);
            }
        }

        return null;

        bool IsListedElsewhere(int position)
        {
            var (parameter, own) = (parameters[position], names.ElementAtOrDefault(position));
            return own != parameter && !(mayBeMinified && parameter.Length <= MinifiedLength) && names.Where((name, other) =>
                other != position && name is not null && parameters.ElementAtOrDefault(other) != name
                && (name == parameter || (Plain(name) == Plain(parameter) && own is not null && !Resembles(own, parameter)
                    && other < parameters.Count && !Resembles(name, parameters[other])))).Any();
        }
    }

    private static Finding? Unlisted(Consumer consumer, Annotation annotation)
    {
        var unlisted = consumer.Signature.Parameters.Index().Skip(annotation.Names!.Count)
            .Where(parameter => parameter.Item is Identifier { Name: not "undefined" }).ToList();
        if (unlisted.Count == 0 || IsFilledElsewhere(consumer))
        {
            return null;
        }

        var needed = unlisted.FindIndex(parameter => Reference.VariableOf(parameter.Item) is { IsRead: true } variable && variable.Writes.Count() == 1);
        var (position, node) = unlisted[Math.Max(0, needed)];
        var isCalledWithIt = consumer.Injectable.MostArguments > position;
        return new Finding(PlaceOf(consumer, position), needed >= 0 && !isCalledWithIt ? Severity.Error : Severity.Warning,
            $"The annotation{Source(annotation)} names no service for `{Signature.NameOf(node)}`, so it is undefined.",
            "Add the service's name to the list, or remove the parameter.");
    }

    /// <summary>Two sites that share a function may each give it a list of their own, which makes the last parameters optional.</summary>
    private static bool IsFilledElsewhere(Consumer consumer) => consumer.Injectable.Injections.Any(injection =>
        injection.IsInArray && injection.Annotation?.Names?.Count >= consumer.Signature.Parameters.Count);

    private static string Source(Annotation annotation) => annotation.IsInherited ? $" inherited from {annotation.Place}" : "";

    private static Place PlaceOf(Consumer consumer, int position) => new(consumer.Signature.File, consumer.Signature.Parameters[position]);

    private static string Plain(string name) => name.Trim('$', '_').ToUpperInvariant();

    private static bool Resembles(string name, string parameter) =>
        Plain(name).Contains(Plain(parameter), StringComparison.Ordinal) || Plain(parameter).Contains(Plain(name), StringComparison.Ordinal);
}
