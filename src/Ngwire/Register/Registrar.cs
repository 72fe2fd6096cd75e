using Ngwire.Html;
using Ngwire.Register;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire;

/// <summary>Turns comment tags, export metadata and file names into registrations. It reads the code and never runs it.</summary>
public static class Registrar
{
    /// <summary>Writes the registrations that one file asks for, with their annotations.</summary>
    public static RegisterResult Register(SourceFile file, RegisterOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        var parsed = ParsedFile.Of(file);
        return parsed.Error is { } error && Pages.IsPage(file)
            ? Unchanged(parsed.Source, [error.WithHelp("`register` does not read pages. Move the script to a file of its own.")])
            : Register(parsed, options ?? new RegisterOptions(), cancellation);
    }

    internal static RegisterResult Register(ParsedFile parsed, RegisterOptions options, CancellationToken cancellation) =>
        FileGuard.Run(parsed.Source.Path, () => Write(parsed, options, cancellation), error => Unchanged(parsed.Source, [error]));

    private static RegisterResult Write(ParsedFile parsed, RegisterOptions options, CancellationToken cancellation)
    {
        if (parsed.Bound is not { } bound)
        {
            return Unchanged(parsed.Source, [parsed.Error!]);
        }

        var survey = new Survey(bound, options);
        TagReader.Read(survey);
        ExportReader.Read(survey);
        if (survey.HasErrors || survey.Requests.Count == 0)
        {
            return Unchanged(parsed.Source, survey.Diagnostics);
        }

        var result = new RegistrationWriter(survey, cancellation).Write();
        if (!survey.HasErrors && ParsedFile.Of(new SourceFile(parsed.Source.Path, result.Text)).Error is { } error)
        {
            survey.Fail("invalid-template", survey.Requests[0].Offset, $"The registration is not valid code: {error.Message}",
                "Check the templates in the settings.");
        }

        return survey.HasErrors ? Unchanged(parsed.Source, survey.Diagnostics) : result;
    }

    private static RegisterResult Unchanged(SourceText source, IEnumerable<Diagnostic> diagnostics) =>
        new(source, new EditList([]), [.. diagnostics.OrderBy(found => (found.Line, found.Column))], added: 0);
}
