using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Register;

/// <summary>What one file asks for, and what is wrong with that.</summary>
internal sealed class Survey(BoundFile file, RegisterOptions options)
{
    private const int ShortestGuessedWord = 6;

    public BoundFile File { get; } = file;

    public RegisterOptions Options { get; } = options;

    public List<Request> Requests { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The statement that holds the metadata. It goes, because the export may be a primitive or be used as a map.</summary>
    public Node? Metadata { get; set; }

    public bool HasErrors => Diagnostics.Exists(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>The kind that a word misses by one slip. A different ending, as in <c>provides</c> or <c>services</c>, is another word.</summary>
    public static string? MisspelledKind(string word) => word.Length < ShortestGuessedWord ? null : RegistrationKind.All
        .Select(kind => kind.Method).FirstOrDefault(method => method.Length > ShortestGuessedWord && IsOneSlipFrom(word, method));

    public void Fail(string code, int offset, string message, string help) =>
        Diagnostics.Add(new Diagnostic(code, Severity.Error, File.Source, offset, message, help));

    public void Warn(string code, int offset, string message, string help) =>
        Diagnostics.Add(new Diagnostic(code, Severity.Warning, File.Source, offset, message, help));

    public void RefuseType(string type, int offset) => Fail("unknown-type", offset, $"`{type}` is not a type of registration.",
        MisspelledKind(type) is { } meant ? $"Did you mean `{meant}`?"
        : $"Use one of: {string.Join(", ", RegistrationKind.All.Select(kind => kind.Method).Union(Options.ExportTemplates.Keys))}.");

    private static bool IsOneSlipFrom(ReadOnlySpan<char> word, ReadOnlySpan<char> right) =>
        word.CommonPrefixLength(right) is > 0 and var same && same < right.Length - 1 && EditDistance.Between(word, right, limit: 1) == 1;
}
