using Acornima;

namespace Ngwire.Tests.Annotate;

/// <summary>Short ways to run the annotator in a test.</summary>
internal static class Annotating
{
    public static AnnotateResult Run(string text, AnnotateOptions? options = null) =>
        Annotator.Annotate(new SourceFile("app.js", text), options, TestContext.Current.CancellationToken);

    public static List<AnnotateResult> Run(IReadOnlyList<SourceFile> files, AnnotateOptions? options = null)
    {
        var project = new AnnotationProject(files, options);
        return [.. files.Select(file => project.ResultOf(file.Path))];
    }

    public static AnnotateResult ResultOf(this AnnotationProject project, string path) =>
        project.Annotate(path, TestContext.Current.CancellationToken);

    /// <summary>Stricter than ngwire's own reading, which lets <c>import</c> and <c>return</c> stand anywhere.</summary>
    public static void AssertParses(string text)
    {
        var parser = new Parser(new ParserOptions { ExperimentalESFeatures = ExperimentalESFeatures.Decorators });
        if (Record.Exception(() => parser.ParseScript(text)) is not null)
        {
            parser.ParseModule(text);
        }
    }
}
