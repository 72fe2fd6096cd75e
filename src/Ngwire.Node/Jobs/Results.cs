using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary>Turns what the library answers into JavaScript objects.</summary>
internal static class Results
{
    public static JsValue Rewritten(JsValue code, bool changed, IEnumerable<Diagnostic> diagnostics, SourceMapResult? mapped)
    {
        var js = code.Js;
        var result = js.NewObject()
            .With("code"u8, mapped is null ? code : js.From(mapped.Text))
            .With("changed"u8, js.From(changed))
            .With("diagnostics"u8, Diagnostics(js, diagnostics.Concat(mapped?.Diagnostics ?? [])));
        return mapped is null ? result : result.With("map"u8, js.From(mapped.Json));
    }

    public static JsValue Diagnostics(JsEnvironment js, IEnumerable<Diagnostic> diagnostics) =>
        js.From(diagnostics.Select(diagnostic => WithEnd(js.NewObject(), diagnostic)
            .With("code"u8, js.From(diagnostic.Code))
            .With("severity"u8, js.From(diagnostic.Severity.ToString().ToLowerInvariant()))
            .With("path"u8, js.From(diagnostic.Path))
            .With("line"u8, js.From(diagnostic.Line))
            .With("column"u8, js.From(diagnostic.Column))
            .With("message"u8, js.From(diagnostic.Message))
            .With("help"u8, js.From(diagnostic.Help))));

    private static JsValue WithEnd(JsValue result, Diagnostic diagnostic) => diagnostic.End is var (line, column)
        ? result.With("endLine"u8, result.Js.From(line)).With("endColumn"u8, result.Js.From(column))
        : result;
}
