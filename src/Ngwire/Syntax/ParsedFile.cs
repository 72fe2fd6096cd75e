using Ngwire.Html;
using Ngwire.JavaScript;
using Ngwire.Text;

namespace Ngwire.Syntax;

/// <summary>A file as code, or the reason why it is none.</summary>
internal sealed record ParsedFile(SourceText Source, BoundFile? Bound, Diagnostic? Error)
{
    public static ParsedFile Of(SourceFile file)
    {
        var source = new SourceText(file.Path, file.Text);
        return FileGuard.Run(file.Path, () => Read(source), error => new ParsedFile(source, Bound: null, error));
    }

    /// <summary>The file itself or, for a page, each of its inline scripts. There is always at least one.</summary>
    public static List<ParsedFile> AllIn(SourceFile file) => FileGuard.Run<List<ParsedFile>>(
        file.Path,
        () => Pages.IsPage(file) ? ScriptsIn(new SourceText(file.Path, file.Text) { IsPage = true }) : [Of(file)],
        error => [new ParsedFile(new SourceText(file.Path, file.Text), Bound: null, error)]);

    /// <summary>Takes a first look at the tree. If that trips a bug, the file counts as unreadable.</summary>
    public ParsedFile Surveyed(Action<BoundFile> survey) => Bound is null ? this : FileGuard.Run(
        Source.Path,
        () =>
        {
            survey(Bound);
            return this;
        },
        error => new ParsedFile(Source, Bound: null, error));

    private static List<ParsedFile> ScriptsIn(SourceText page) =>
    [
        .. Pages.ScriptsOf(page).DefaultIfEmpty(new SourceText(page.Path, "") { Page = page }).Select(Read)
            .Select(script => script with { Error = script.Error?.WithHelp(Pages.SyntaxHelp) }),
    ];

    private static ParsedFile Read(SourceText source)
    {
        try
        {
            return new ParsedFile(source, new BoundFile(EarlyBinding.Parse(source)), Error: null);
        }
        catch (SourceSyntaxException error)
        {
            return new ParsedFile(source, Bound: null, error.Diagnostic);
        }
    }
}
