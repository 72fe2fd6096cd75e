using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Annotate;

/// <summary>Carries a file's result over an edit that the analysis does not see.</summary>
internal static class MovedResult
{
    /// <summary>Null if the edit may change where an annotation goes, how it is laid out, or what a message says.</summary>
    public static AnnotateResult? Of(AnnotateResult result, StatementEdit edit)
    {
        var (edits, source) = (result.Edits.InOrder, edit.After.File.Source);
        if (result.Diagnostics.Count > 0 || Array.Exists([result.Original.Text, source.Text], MaySilence)
            || (edits.Count > 0 && !(KeepsLayout(edit) && KeepsHoisting(edit) && edits.All(written => StandsClear(written, edit)))))
        {
            return null;
        }

        var moved = edits.Select(written => written.End <= edit.Before.Room.Start
            ? written
            : written with { Start = written.Start + edit.Growth, End = written.End + edit.Growth });
        return new AnnotateResult(source, new EditList(moved), [], result.Added, result.Removed);
    }

    private static bool MaySilence(string text) => text.Contains(Silencers.Word, StringComparison.Ordinal);

    /// <summary>Code at the end of a block's last statement stays there, as long as nothing that follows could continue it.</summary>
    private static bool StandsClear(Edit written, StatementEdit edit)
    {
        var room = edit.Before.Room;
        return written.End < room.Start || written.Start > room.End
            || (written.End == room.Start && edit.Before is { First: > 0, Next: null }
                && StartsWithWord(edit.Before) && StartsWithWord(edit.After));
    }

    private static bool StartsWithWord(StatementRun run) =>
        run.Statements is not [var first, ..] || run.File.Source.Text[first.Start] is '$' or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    private static bool KeepsLayout(StatementEdit edit)
    {
        var (before, after) = (edit.Before.File.Source, edit.After.File.Source);
        return OnlyLineEndOf(before.Text) is { } lineEnd && lineEnd == OnlyLineEndOf(after.Text)
            && before.IndentAt(edit.Before.Room.End) == after.IndentAt(edit.After.Room.End)
            && StatementWriter.IndentUnitOf(before.Text) == StatementWriter.IndentUnitOf(after.Text);
    }

    private static string? OnlyLineEndOf(ReadOnlySpan<char> text) => !text.Contains('\r') ? "\n"
        : text.Count("\r\n") is var pairs && pairs == text.Count('\r') && pairs == text.Count('\n') ? "\r\n"
        : null;

    private static bool KeepsHoisting(StatementEdit edit) =>
        HoistingTargets(edit.Before).Select(edit.Move).SequenceEqual(HoistingTargets(edit.After).Cast<int?>());

    private static IEnumerable<int> HoistingTargets(StatementRun run) =>
        from statement in run.Siblings
        let function = statement as FunctionDeclaration ?? statement.ChildNodes.FirstOrDefault() as FunctionDeclaration
        where function is not null
        select run.Siblings[StatementWriter.FirstAfterPreamble(run.Siblings, function)].Start;
}
