using System.Text;
using Ngwire.CoffeeScript;
using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Syntax;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Fuzz;

/// <summary>Hands any bytes to one reader. A refusal is fine; an exception or an <c>internal-error</c> is a fault.</summary>
/// <param name="scratch">A folder for readers that need a file.</param>
internal delegate void Target(byte[] input, string scratch);

/// <summary>What the fuzzer and the mutation tests run. Each target has its seed files in <c>fuzz/seeds/NAME</c>.</summary>
internal static class Targets
{
    public static IReadOnlyDictionary<string, Target> All { get; } = new Dictionary<string, Target>
    {
        ["coffeescript"] = (input, _) => ClassifyCoffee(Encoding.UTF8.GetString(input)),
        ["javascript"] = (input, _) => AnnotateAndCheckScript(Encoding.UTF8.GetString(input)),
        ["settings"] = ReadSettings,
        ["source-map"] = (input, _) => ComposeMaps(Encoding.UTF8.GetString(input)),
        ["typescript"] = (input, _) => AnnotateScript(Encoding.UTF8.GetString(input), "app.ts", "app.tsx", "app.jsx"),
    };

    private static void ClassifyCoffee(string text)
    {
        foreach (var path in (string[])["app.coffee", "app.litcoffee"])
        {
            var result = Classifier.Classify(new SourceFile(path, text));
            RequireNoInternalError(result.Diagnostics);
            if (result.Changed && CoffeeTree.Parse(new SourceFile(path, result.Text)).Error is { } error)
            {
                throw new InvalidDataException($"The output does not parse: {error}\n{result.Text}");
            }
        }
    }

    private static void ReadSettings(byte[] input, string scratch)
    {
        var path = Path.Join(scratch, "tsconfig.json");
        File.WriteAllBytes(path, input);
        File.WriteAllBytes(Path.Join(scratch, "package.json"), input);
        var importer = Path.Join(scratch, "main.ts");
        var imports = new ImportResolver([importer], new Dictionary<string, string>());
        Array.ForEach(["app/main", "#app", "./app", "."], specifier => imports.Resolve(specifier, importer));
        try
        {
            Sections.File.Read(path);
        }
        catch (SettingsException)
        {
        }
    }

    private static void ComposeMaps(string text)
    {
        ComposeMap(text);

        // Most damage breaks the JSON, and would never reach the mappings.
        ComposeMap($$"""{ "version": 3, "sources": ["a.ts", null], "names": ["a"], "mappings": "{{text}}" }""");
    }

    private static void ComposeMap(string json)
    {
        var result = Annotator.Annotate(new SourceFile("app.js", "angular.module('a')\n  .run(function ($log) {});\n"));

        // Whatever came in, what goes out is a map.
        SourceMapReader.Read(result.CreateSourceMap(new SourceMapOptions { InputMap = json, MapPath = "out/app.js.map" }).Json);
    }

    private static void AnnotateAndCheckScript(string text)
    {
        AnnotateScript(text, "app.js");
        RequireNoInternalError(Checker.Check([new SourceFile("app.js", text)]));
        RequireNoInternalError(Registrar.Register(new SourceFile("app.js", text), new RegisterOptions { Module = "app" }).Diagnostics);
    }

    private static void AnnotateScript(string text, params string[] paths)
    {
        foreach (var path in paths)
        {
            var result = Annotator.Annotate(new SourceFile(path, text), new AnnotateOptions { Mode = AnnotateMode.Rebuild });
            RequireNoInternalError(result.Diagnostics);
            if (result.Changed && ParsedFile.Of(new SourceFile(path, result.Text)).Error is { } error)
            {
                throw new InvalidDataException($"The output does not parse: {error}\n{result.Text}");
            }
        }
    }

    /// <summary>The library reports an exception in one file instead of throwing it.</summary>
    private static void RequireNoInternalError(IEnumerable<Diagnostic> diagnostics)
    {
        if (diagnostics.FirstOrDefault(found => found.Code == "internal-error") is { } error)
        {
            throw new InvalidOperationException($"{error.Message} {error.Help}");
        }
    }
}
