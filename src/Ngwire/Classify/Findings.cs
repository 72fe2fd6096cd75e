using Ngwire.CoffeeScript;
using Ngwire.Text;

namespace Ngwire.Classify;

/// <summary>The mistakes in one file's classes.</summary>
internal sealed class Findings(SourceText source)
{
    private readonly List<Diagnostic> diagnostics = [];

    public bool HasError => diagnostics.Exists(diagnostic => diagnostic.Severity == Severity.Error);

    public IReadOnlyList<Diagnostic> InOrder() =>
        diagnostics is [] ? [] : [.. diagnostics.OrderBy(diagnostic => (diagnostic.Line, diagnostic.Column))];

    /// <summary>The compiler drops carriage returns, so it reads such a file as one line, and often as one comment.</summary>
    public void InspectLineEnds()
    {
        if (!source.Text.Contains('\n') && source.Text.AsSpan().Trim().Contains('\r'))
        {
            diagnostics.Add(new Diagnostic(
                "carriage-returns", Severity.Warning, source, 0,
                "The lines end in a carriage return alone, so CoffeeScript reads them as one.", "Save the file with LF or CRLF line ends."));
        }
    }

    public void BadAppName(CoffeeNode argument) => diagnostics.Add(new Diagnostic(
        "invalid-app-name", Severity.Error, source, argument.Start,
        "The app's name must be one plain string or variable.", "Write it like `extends Controller('admin')`."));

    public void UnevenIndent(CoffeeNode statement) => diagnostics.Add(new Diagnostic(
        "uneven-indentation", Severity.Error, source, statement.Start,
        "This line is indented between the class above and its body, so no registration fits before it.",
        "Indent it like the line on which the class starts."));

    public void Unnamed(FoundClass found) => Warn(
        "unnamed-class", found.Node,
        $"This {found.Type.Word} has no name, so it is not registered.", $"Name it: `class Name extends {found.Type.Word}`.");

    public void Inspect(FoundClass found)
    {
        if (found is { DeclaredConstructor: { } unknown, OwnConstructor: null })
        {
            Warn("unknown-constructor", unknown, "The parameters of this constructor cannot be seen, so it gets no dependencies.",
                "Write the function in place: `constructor: ($http) ->`.");
            return;
        }

        InspectResult(found);
        foreach (var parameter in found.OwnConstructor?.MethodParams ?? [])
        {
            InspectParameter(found, parameter);
        }
    }

    private void InspectResult(FoundClass found)
    {
        if (found.Type.Word is not ("Factory" or "Directive" or "Filter") || found.Returns.Count > 0)
        {
            return;
        }

        // With `new`, the instance is the result. That is meant unless the constructor ends in what looks like one.
        var last = found.Constructor is null ? null : Syntax.LastStatementOf(found.Constructor.Body);
        if (found.Type.Word == "Filter" || last is CodeNode or ValueNode { Base: ObjNode } || !found.UsesOwnMembers())
        {
            Warn("nothing-returned", found.Node, $"The {found.Type.Word} `{found.Name}` gives the injector nothing.",
                "A constructor does not return its last expression: write `return` before the result.");
        }
    }

    private void InspectParameter(FoundClass found, ParamNode parameter)
    {
        if (found.Type.Kind is not { IsInjected: true })
        {
            if (parameter.Value is null)
            {
                Warn("parameter-not-injected", parameter, $"Nothing is injected into {found.Type.Word} classes, so this parameter is undefined.",
                    "Remove it, or use a type that is injected, such as Factory.");
            }
        }
        else if (parameter.NameText is null)
        {
            Warn("destructured-parameter", parameter, "A destructured parameter has no name, so the injector cannot find its service.",
                "Name the parameter after the service, and take it apart in the body.");
        }
        else if (parameter.IsSplat && found.Parent is null)
        {
            Warn("splat-parameter", parameter, $"This splat gets one service, `{Syntax.NameOf(parameter)}`.", "List each service as a parameter.");
        }
    }

    private void Warn(string code, CoffeeNode place, string message, string help) =>
        diagnostics.Add(new Diagnostic(code, Severity.Warning, source, place.Start, message, help));
}
