using Acornima.Ast;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Model;

/// <summary>A stretch of a script or of an HTML file. Unlike a <see cref="Place"/>, it needs no node.</summary>
/// <param name="Source">The text.</param>
/// <param name="Start">Its first offset.</param>
/// <param name="End">The offset after it.</param>
/// <param name="Script">Null in HTML.</param>
internal sealed record Spot(SourceText Source, int Start, int End, BoundFile? Script = null)
{
    /// <summary>The line and column after it in its file, counted from 1.</summary>
    public (int Line, int Column) EndPosition =>
        (Source.Page ?? Source).Lines.PositionOf(Source.Offset + Math.Min(End, Source.Text.Length)) is var (line, column)
            ? (line + 1, column + 1)
            : default;

    /// <summary>A function or a class stands for its head, so that an editor does not mark all of its body.</summary>
    public static Spot Of(Place place)
    {
        var body = (place.Node as IFunction)?.Body ?? (Node?)(place.Node as IClass)?.Body;
        return new(place.File.Source, place.Node.Start, Math.Max(place.Node.Start, body?.Start ?? place.Node.End), place.File);
    }
}
