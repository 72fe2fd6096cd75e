using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Annotate;

/// <summary>Collects what is to become of one file.</summary>
internal sealed class FileEdits(BoundFile file, AnnotateOptions options)
{
    private readonly List<(Edit Edit, int Rank)> edits = [];
    private readonly HashSet<Node> claimed = [];
    private Temporaries? temporaries;

    public BoundFile File { get; } = file;

    public SourceText Source => File.Source;

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Set when the first line is deleted. Its line break goes too, but only after all lines that are deleted with it.</summary>
    public bool LosesFirstLine { get; set; }

    public Temporaries Temporaries => temporaries ??= new(this);

    /// <summary>The functions that were put into an array where they stand.</summary>
    public HashSet<Node> InArrayForm { get; } = [];

    /// <summary>The functions that stand where no annotation can go.</summary>
    public HashSet<Node> Unwritten { get; } = [];

    public int Added { get; set; }

    public int Removed { get; set; }

    /// <summary>False if the node already has its edit: one array or statement may annotate several functions.</summary>
    public bool Claim(Node node) => claimed.Add(node);

    public void Insert(int offset, string text) => edits.Add((Edit.Insert(offset, text), 0));

    public void Replace(int start, int end, string text) => edits.Add((new Edit(start, end, text), 0));

    /// <summary>Ranges that end or start together nest properly, and statements land outside them.</summary>
    public void Surround(Node node, string before, string after) => Surround(node.Start, node.End, before, after);

    public void Surround(int start, int end, string before, string after)
    {
        edits.Add((Edit.Insert(start, before), int.MaxValue - end));
        edits.Add((Edit.Insert(end, after), -1 - start));
    }

    public void Warn(string code, Node at, string message, string help) =>
        Diagnostics.Add(new Diagnostic(code, Severity.Warning, Source, at.Start, message, help));

    public string Quote(string text) => StringLiterals.Quote(text, options.SingleQuotes ? '\'' : '"');

    /// <summary><c>"a", "b"</c></summary>
    public string QuoteAll(IEnumerable<string> names) => string.Join(", ", names.Select(Quote));

    /// <summary>Makes the edits that depend on all the others.</summary>
    public void Finish() => temporaries?.Declare();

    /// <summary>It changes nothing, so any thread may call it once the plan is made.</summary>
    public AnnotateResult ToResult()
    {
        var diagnostics = Diagnostics.DistinctBy(found => (found.Path, found.Line, found.Column, found.Code))
            .OrderBy(found => (found.Line, found.Column));
        var inOrder = edits.OrderBy(edit => edit.Rank).Select(edit => edit.Edit).Concat(FirstLineBreak());
        return new(Source, new EditList(inOrder), [.. diagnostics], Added, Removed);
    }

    private Edit[] FirstLineBreak()
    {
        if (!LosesFirstLine)
        {
            return [];
        }

        var end = edits.Select(entry => entry.Edit).Where(edit => edit.Text.Length == 0).OrderBy(edit => edit.Start)
            .Aggregate(0, (reached, edit) => edit.Start == reached ? edit.End : reached);
        var newLine = Source.NewLineAt(end);
        var rest = Source.Text.AsSpan(end);

        // ng-annotate leaves the first line empty where a `$inject` stood above a comment.
        var staysEmpty = rest.StartsWith(newLine + "//") && !Source.Text.StartsWith("var ", StringComparison.Ordinal);
        return rest.StartsWith(newLine) && !staysEmpty && !edits.Exists(entry => entry.Edit.Start <= end && entry.Edit.End > end)
            ? [Edit.Delete(end, end + newLine.Length)] : [];
    }
}
