using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>In a <c>script</c> element, <c>&lt;!--</c> can hide the end tag. Minifiers drop the escape that prevents that.</summary>
internal static class CommentOpeners
{
    private const string Opener = "<!--";

    public static MappedCode Escape(MappedCode code)
    {
        if (!code.Text.Contains(Opener, StringComparison.Ordinal) || ParsedFile.Of(new("bundle.js", code.Text)).Bound is not { } file)
        {
            return code;
        }

        List<Edit> edits = [];
        foreach (var node in file.Tree.Program.AllNodes().Where(IsText))
        {
            for (var at = node.Start; (at = code.Text.IndexOf(Opener, at, node.End - at, StringComparison.Ordinal)) >= 0; at++)
            {
                edits.Add(Edit.Insert(at + 1, "\\"));
            }
        }

        var list = new EditList(edits);
        return new MappedCode(list.ApplyTo(code.Text), EditMap.Create(file.Source, list, file.Source.Path).Through(code.Map));
    }

    // A tag may read the spelling of its template.
    private static bool IsText(Node node) => node is StringLiteral or TemplateElement { Parent.Parent: not TaggedTemplateExpression };
}
