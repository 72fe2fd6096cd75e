using Ngwire.Syntax;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>One input on its way into the bundle: its text so far, and the way back from that text to the input.</summary>
internal sealed class Part
{
    private static readonly string[] CoffeeExtensions = [".coffee", ".litcoffee", ".coffee.md"];

    private readonly SourceText input;
    private readonly SourceMap toSources;
    private SourceMap? toInput;
    private ParsedFile? parsed;

    private Part(SourceText input, SourceMap toSources)
    {
        this.input = input;
        this.toSources = toSources;
        Source = input;
    }

    public SourceText Source { get; private set; }

    public Listing Listing { get; private init; }

    public SourceFile File => new(Source.Path, Source.Text);

    public ParsedFile Parsed => parsed ??= ParsedFile.Of(File);

    /// <summary>For use once the text is known to parse.</summary>
    public BoundFile Bound => Parsed.Bound!;

    /// <summary>Such a file has lost its parameter names, so it goes in as it is.</summary>
    public bool IsMinified => HasExtension(".min.js");

    /// <summary>Whether it is a library, whose faults its user cannot mend.</summary>
    public bool IsVendor => IsMinified
        || (Listing != Listing.Found && input.Path.Split('/', '\\').Any(folder => folder is "node_modules" or "bower_components"));

    public bool IsCoffee => HasExtension(CoffeeExtensions);

    /// <summary>Takes off the file's own map comment, and follows it.</summary>
    public static Part Of(ScriptInput script, string mapFolder, BuildReport report)
    {
        var file = script.File;
        var style = EndsInAny(file.Path, CoffeeExtensions) ? CommentStyle.Hash : CommentStyle.Slashes;
        var (text, map, warning) = SourceMapper.Map(new SourceText(file.Path, file.Text), new EditList([]), mapFolder, inputMap: null, style);
        report.Add(warning is null ? [] : [warning]);
        return new Part(new SourceText(file.Path, text), map) { Listing = script.Listing };
    }

    public static Part OfTemplates(IReadOnlyList<Template> templates, List<Alias> aliases, TemplateOptions options, string mapFolder)
    {
        // The script has a line for each template, after one that opens the run block.
        var text = TemplateScript.Create(templates.Select(template => template.File with { Path = template.Name }), options, aliases);
        return new Part(new SourceText("<templates>", text), new SourceMap(
            [.. templates.Select(template => new MapSource(MapUrl.Relative(mapFolder, template.File.Path), template.File.Text))],
            [],
            [.. templates.Select((_, i) => new Mapping(i + 1, 0, i, 0, 0))]));
    }

    /// <summary>Code that comes from no source.</summary>
    public static Part OfCode(string name, string text) => new(new SourceText(name, text), new SourceMap([], [], []));

    /// <summary>For a page that loads one script twice.</summary>
    public Part Copy() => (Part)MemberwiseClone();

    public bool HasExtension(params string[] extensions) => EndsInAny(input.Path, extensions);

    public void Apply(EditList edits)
    {
        if (edits.InOrder.Count > 0)
        {
            Become(new MappedCode(edits.ApplyTo(Source.Text), EditMap.Create(Source, edits, Source.Path)));
        }
    }

    /// <param name="code">Its map leads to the text so far.</param>
    public void Become(MappedCode code)
    {
        toInput = toInput is null ? code.Map : code.Map.Through(toInput);
        Source = new SourceText(input.Path, code.Text);
        parsed = null;
    }

    /// <summary>The text so far, mapped to the earliest sources.</summary>
    public MappedCode ToMappedCode() => new(Source.Text, toInput?.Through(toSources) ?? toSources);

    public Diagnostic Locate(Diagnostic diagnostic) => Locate(diagnostic, diagnostic.Severity);

    /// <summary>Moves a diagnostic from the text so far to the input, which is what the user can open.</summary>
    public Diagnostic Locate(Diagnostic diagnostic, Severity severity)
    {
        var (line, column) = (diagnostic.Line - 1, diagnostic.Column - 1);
        if (toInput is not null && line >= 0)
        {
            var found = toInput.Find(line, column) ?? toInput.Mappings.Cast<Mapping?>().LastOrDefault(mapping => mapping!.Value.Line <= line);
            (line, column) = found is { Source: not Mapping.None } origin ? (origin.SourceLine, origin.SourceColumn) : (-1, 0);
        }

        return line < 0 || line >= input.Lines.LineCount
            ? new Diagnostic(diagnostic.Code, severity, input.Path, diagnostic.Message, diagnostic.Help)
            : new Diagnostic(diagnostic.Code, severity, input, input.Lines.StartOf(line) + column, diagnostic.Message, diagnostic.Help);
    }

    /// <summary>A diagnostic at an offset in the text so far.</summary>
    public Diagnostic At(int offset, string code, Severity severity, string message, string help) =>
        Locate(new Diagnostic(code, severity, Source, offset, message, help));

    private static bool EndsInAny(string path, string[] extensions) =>
        Array.Exists(extensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));
}
