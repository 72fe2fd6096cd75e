using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Check;

/// <summary>What needs no model. The flow takes one core, so this is read on another meanwhile.</summary>
/// <param name="Loose">The names in the app's scripts.</param>
/// <param name="Templates">The HTML files, tied to nothing yet.</param>
internal sealed record SyntaxReading(LooseNames Loose, List<Template> Templates)
{
    public static SyntaxReading Of(IReadOnlyList<BoundFile> scripts, IReadOnlyList<SourceFile> templates)
    {
        var files = scripts.Select(file => file.Source.Page).OfType<SourceText>()
            .Concat(templates.Select(file => new SourceText(file.Path, file.Text)));
        var loose = new LooseNames();
        loose.Add(scripts);
        return new(loose, [.. files.DistinctBy(file => Projects.Paths.Full(file.Path)).Select(Template.Of)]);
    }
}
