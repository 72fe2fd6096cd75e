using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>One object of options. Making it demands what its questions need, so ask only once the flow is at rest again.</summary>
internal sealed class ViewOptions
{
    private static readonly string[] TemplateKeys = ["template", "templateUrl"];

    private static readonly string[] AllKeys =
    [
        .. TemplateKeys, "controller", "controllerAs", "bindings", "scope", "bindToController", "require", "resolve", "locals", "restrict",
        "replace",
    ];

    private readonly Dictionary<string, Cell> cells = [];

    public ViewOptions(ObjectValue owner)
    {
        var literal = owner as ObjectLiteral;

        // Nothing else gets hold of a literal that is written straight into a call, or returned.
        var isWhole = literal is
        {
            Node.Parent: ReturnStatement or ObjectProperty
            or CallExpression { Callee.LastName: not ("extend" or "assign" or "merge") }
        }
            && literal.Syntax.Properties.All(property => property.StaticKey is not null);
        foreach (var key in AllKeys)
        {
            if (literal?.Syntax.Find(key) is { } written)
            {
                var cell = cells[key] = literal.Frame.At(written.Value);
                (written.Value is Literal or IFunction ? null : cell)?.Demand();
            }
            else if (!isWhole)
            {
                cells[key] = owner.Property(key).Demand();
            }
        }
    }

    public Node? Written(string key) => (cells.GetValueOrDefault(key) as ExpressionCell)?.Node;

    public bool Has(string key) => cells.GetValueOrDefault(key) is ExpressionCell or { Count: > 0 } or PropertyCell { Writers.Count: > 0 };

    public List<string> Strings(string key) => [.. cells.GetValueOrDefault(key)?.Strings() ?? []];

    public bool HasOnlyStrings(string key) => !Has(key) || cells[key].HoldsOnlyStrings();

    public Place? PlaceOf(string key) => cells.GetValueOrDefault(key)?.Place;

    /// <summary>The entries of the object under the key; none if it holds no object. Null if they are not all written out.</summary>
    public List<ObjectProperty>? Entries(string key)
    {
        if (!Has(key) || Written(key) is Literal or ArrayExpression)
        {
            return [];
        }

        // A literal that is an argument may be the target of an `extend`.
        var values = cells[key].Values;
        return values.Count > 0 && values.All(value => value is ObjectLiteral { Node.Parent: not CallExpression } literal
            && literal.Syntax.Properties.All(property => property.StaticKey is not null))
            ? [.. values.SelectMany(value => ((ObjectLiteral)value).Syntax.Properties.Cast<ObjectProperty>())]
            : null;
    }

    public bool HoldsObject(string key) => Has(key) && cells[key].Values is [_, ..] values && values.All(value => value is ObjectLiteral);

    public IEnumerable<TemplateSource> Templates(ImportResolver imports, Place owner) =>
        TemplateKeys.Where(Has).SelectMany(key => SourcesIn(cells[key], isUrl: key == "templateUrl", imports, owner)).Distinct();

    private static IEnumerable<TemplateSource> SourcesIn(Cell cell, bool isUrl, ImportResolver imports, Place owner)
    {
        var place = cell.Place ?? owner;
        List<InlineTemplate> texts = cell is ExpressionCell written
            ? [.. Alternatives(written.Node).Select(node => WrittenText.Of(node, place.File)).OfType<InlineTemplate>()]
            : [];
        var imported = cell.Values.OfType<UnknownObject>().Select(value => value.GapAt(place))
            .Where(gap => gap.Reason == GapReason.DataFile).Select(gap => PathOf(gap, imports)).OfType<string>();
        return (texts.Count > 0 ? texts : cell.Strings().Select(text => new InlineTemplate(text, [(0, place)])))
            .Select(text => isUrl || IsUrl(text.Text) ? UrlOf(text) : (TemplateSource)text)
            .Concat(imported.Select(path => new ImportedTemplate(path)));
    }

    private static IEnumerable<Node> Alternatives(Node value) => value switch
    {
        ConditionalExpression choice => [choice.Consequent, choice.Alternate],
        ArrowFunctionExpression { Body: Expression result } => [result],
        IFunction function => FunctionScope.Of(function).Returned,
        _ => [value],
    };

    /// <summary>Some dialogs take a URL as their <c>template</c>.</summary>
    private static bool IsUrl(string text) => text.EndsWith(".html", StringComparison.Ordinal) && !text.AsSpan().ContainsAny("< \n");

    private static TemplateUrl UrlOf(InlineTemplate text)
    {
        var start = text.Text.Split('?')[0].LastIndexOf(InlineTemplate.Hole) + 1;
        return new TemplateUrl(text.Text[start..], Spot.Of(text.Parts[^1].Literal), IsEnding: start > 0);
    }

    private static string? PathOf(Gap import, ImportResolver imports)
    {
        var (importer, written) = (import.Place.File.Source.Path, Specifiers.PathOf(import.Subject!));
        return imports.Resolve(import.Subject!, importer).Path is { } found ? Paths.Full(found)
            : Specifiers.IsRelative(written) ? Paths.From(Path.GetDirectoryName(Paths.Full(importer))!, written)
            : null;
    }
}
