using System.Text;

namespace Ngwire.Text.SourceMaps;

/// <summary>Gives an edited file its map: builds it, leads it through the input's own map, and swaps the comment.</summary>
internal static class SourceMapper
{
    public static SourceMapResult Create(
        SourceText source, EditList edits, SourceMapOptions options, CommentStyle style = CommentStyle.Slashes)
    {
        var outputFolder = MapUrl.FolderOf(options.OutputPath ?? "");
        var sourcesFolder = options.SourceRoot is not null ? "." : options.MapPath is { } path ? MapUrl.FolderOf(path) : outputFolder;
        var (text, map, warning) = Map(source, edits, sourcesFolder, options.InputMap, style);

        var json = SourceMapWriter.Write(map, Path.GetFileName(options.OutputPath), options.SourceRoot);
        if (source.IsPage)
        {
            return new SourceMapResult(text, json, [NoCommentInPage(source)]);
        }

        var url = options.MapPath is null
            ? "data:application/json;charset=utf-8;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(json))
            : MapUrl.InComment(outputFolder, options.MapPath);
        var newLine = source.NewLineAt(source.Text.Length);
        var gap = text is "" or [.., '\n' or '\r'] ? "" : newLine;
        return new SourceMapResult(text + gap + MapComment.Format(url, style) + newLine, json, warning is null ? [] : [warning]);
    }

    /// <summary>The edited text without its old comment, and its map to the earliest sources, which are named from the folder.</summary>
    public static (string Text, SourceMap Map, Diagnostic? Warning) Map(
        SourceText source, EditList edits, string sourcesFolder, string? inputMap, CommentStyle style)
    {
        var comment = source.IsPage ? null : MapComment.Find(source, style);
        if (comment is not null)
        {
            edits = WithoutComment(source, edits, comment);
        }

        // A map's comment, or the next script of a bundle, will follow this text.
        var endMark = DosEndMark.StartIn(source.Text);
        if (endMark < source.Text.Length && edits.InOrder.All(edit => edit.End <= endMark))
        {
            edits = new EditList([.. edits.InOrder, Edit.Delete(endMark, source.Text.Length)]);
        }

        var text = edits.ApplyTo(source.Text);
        var map = EditMap.Create(source, edits, MapUrl.Relative(sourcesFolder, source.Path));
        if (inputMap is null && comment is null or { Url: "" })
        {
            return (text, map, null);
        }

        try
        {
            var codeFolder = MapUrl.FolderOf(source.Path);
            var (earlier, folder) = inputMap is null
                ? IncomingMap.Load(comment!.Url, codeFolder)
                : (SourceMapReader.Read(inputMap), codeFolder);
            return (text, map.Through(earlier.Moved(folder, sourcesFolder)), null);
        }
        catch (FormatException error)
        {
            return (text, map, UnusableMap(source, inputMap is null ? comment : null, error.Message));
        }
    }

    private static EditList WithoutComment(SourceText source, EditList edits, MapComment comment)
    {
        if (edits.InOrder.Any(edit => edit.Start < comment.End && edit.End > comment.Start))
        {
            return edits;
        }

        // A line end goes only if nothing follows it, so that the map also fits the text that still has the old comment.
        var endsFile = source.Text.AsSpan(comment.End).IsWhiteSpace() && edits.InOrder.All(edit => edit.Start < comment.End);
        return new EditList([.. edits.InOrder, Edit.Delete(comment.Start, endsFile ? source.Text.Length : comment.End)]);
    }

    private static Diagnostic NoCommentInPage(SourceText page) => new(
        "unlinked-source-map", Severity.Info, page.Path, "A page cannot link to a source map, so it gets no map comment.", help: "");

    private static Diagnostic UnusableMap(SourceText source, MapComment? comment, string reason)
    {
        const string Code = "unusable-source-map";
        const string Help = "The new map leads to this file instead. To reach the earlier sources, generate this file's map again.";
        var message = $"The file's source map cannot be used: {reason}.";
        return comment is null
            ? new Diagnostic(Code, Severity.Warning, source.Path, message, Help)
            : new Diagnostic(Code, Severity.Warning, source, comment.Start, message, Help);
    }
}
