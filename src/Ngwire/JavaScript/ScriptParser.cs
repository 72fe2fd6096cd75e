using Acornima;
using Ngwire.Text;
using Range = Acornima.Range;

namespace Ngwire.JavaScript;

/// <summary>Reads JavaScript without being told whether it is a script or a module.</summary>
internal static class ScriptParser
{
    /// <exception cref="SourceSyntaxException">The text is not JavaScript, or nests too deeply.</exception>
    public static SyntaxTree Parse(SourceText source)
    {
        try
        {
            return Parse(source, asModule: false);
        }
        catch (ParseErrorException scriptError)
        {
            // Only a module may await at its top level, and only a script may call a variable `await`.
            try
            {
                return Parse(source, asModule: true);
            }
            catch (ParseErrorException moduleError)
            {
                var furthest = moduleError.Error.Index > scriptError.Error.Index ? moduleError.Error : scriptError.Error;
                throw new SourceSyntaxException(new Diagnostic("syntax-error", Severity.Error, source, furthest.Index,
                    $"{furthest.Description.TrimEnd('.')}.", "Fix the syntax, or leave the file out with --exclude."));
            }
        }
    }

    private static SyntaxTree Parse(SourceText source, bool asModule)
    {
        var comments = new List<Range>();
        var parser = new Parser(new ParserOptions
        {
            AllowReturnOutsideFunction = true,
            AllowImportExportEverywhere = true,
            AllowTopLevelUsing = true,
            CheckPrivateFields = false,
            ExperimentalESFeatures = ExperimentalESFeatures.Decorators,
            OnComment = (in comment) => comments.Add(comment.Range),

            // No pattern is ever run, so none is validated.
            OnRegExp = (in _) => RegExpParseResult.ForSuccess(),
        });
        try
        {
            return new SyntaxTree(source, asModule ? parser.ParseModule(source.Text) : parser.ParseScript(source.Text), comments);
        }
        catch (InsufficientExecutionStackException)
        {
            throw new SourceSyntaxException(new Diagnostic("too-deep", Severity.Error, source.Path,
                "The code nests too deeply to be read.", "Leave the file out with --exclude."));
        }
    }
}
