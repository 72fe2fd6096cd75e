using Ngwire.Cli.Commands;

namespace Ngwire.Cli;

/// <summary>The calls that end each help text. The command reference shows the same ones, and a test runs them all.</summary>
internal static class Examples
{
    private static readonly (string Call, string Purpose)[] FirstSteps =
    [
        ("annotate src --diff", "preview the annotations"),
        ("annotate src -o dist", "write annotated copies"),
        ("check src", "find faults in the wiring"),
        ("help annotate", "show a command's flags"),
    ];

    public static IReadOnlyList<(string Call, string Purpose)> All { get; } =
    [
        ("annotate src --diff", "preview"),
        ("annotate src -o dist", "write annotated copies"),
        ("annotate src --write", "change the files in place"),
        ("annotate src --check", "fail if an annotation is missing"),
        ("annotate src --remove --write", "take the annotations off"),
        ("annotate src --strip-markers --write", "drop the needless ngInject markers"),
        ("annotate src/app.js", "print one file's result"),
        ("classify src --diff", "preview"),
        ("classify src -o build --app-name shop", "register the classes in the module shop"),
        ("register src --module shop -o dist", "from comment tags and metadata"),
        ("register src --module shop --by-file-name --diff", "from file names too, as a preview"),
        ("templates src -o dist/templates.js", "one script for all HTML files"),
        ("templates src --prefix /views/ --module shop", "print it, with names like /views/cart.html"),
        ("build src/index.html -o dist", "a whole site, from its page"),
        ("build src -o dist/app.js", "scripts and templates as one minified file"),
        ("build src -o dist/app.js --minifier none", "the same, readable"),
        ("check src", "print the findings"),
        ("check src --format sarif", "the same, for code scanning"),
        ("graph src", "the whole app, as Mermaid"),
        ("graph src --focus stock --format dot", "one service and its neighbours, for Graphviz"),
        ("why src --at src/app.js:3", "the function on that line"),
        ("why src --at stock", "a function or a service, by name"),
        ("ast src/cart.coffee", "one file's tree"),
        ("ast src --find Class", "the place of every class"),
    ];

    /// <summary>The last section of a command's help, or of the program's.</summary>
    public static string For(ICommand? command) =>
        $"Examples:\n{string.Concat(LinesOf(command?.Section.Name).Select(line => $"  {line}\n"))}".ReplaceLineEndings();

    public static IEnumerable<string> LinesOf(string? command)
    {
        var examples = command is null ? FirstSteps : [.. All.Where(example => example.Call.Split(' ')[0] == command)];
        var width = examples.Max(example => example.Call.Length);
        return examples.Select(example => $"{CommandLine.Name} {example.Call.PadRight(width)}  # {example.Purpose}");
    }
}
