using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>Tells scripts that a page can load from those that need a bundler.</summary>
internal static class PlainScripts
{
    private const string Code = "needs-bundler";
    private const string Help = "`build` joins plain scripts. Bundle this app with webpack, Vite, Rollup or esbuild and ngwire's bundler plugin, "
        + "or run `ngwire annotate` before the bundler. If the file is no part of the app, leave it out with --exclude.";

    public static void Require(IReadOnlyList<Part> parts, BuildReport report)
    {
        var problems = Cores.Map(parts, ProblemOf).OfType<Diagnostic>().ToList();

        // In an app of modules every file has this fault, and once says it all.
        var modules = problems.FindAll(problem => problem.Code == Code);
        report.Add(problems.Where(problem => problem.Code != Code || problem == modules[0]));
        if (modules.Count > 1)
        {
            report.Add(new Diagnostic(Code, Severity.Info, modules[1].Path, $"This file needs a bundler too. In all, {modules.Count} do.", ""));
        }
    }

    /// <summary>Specs often lie beside the code, and on a page the first one would stop the whole bundle.</summary>
    public static Diagnostic? WarnOfTest(Part part) => part.Bound.Free.GetValueOrDefault("describe")?.Reads
        .FirstOrDefault(use => use.Parent is CallExpression { Arguments: [_, IFunction] } && RunsAlways(use)) is { } call
        ? part.At(call.Node.Start, "test-in-bundle", Severity.Warning, "This looks like a test. On a page without `describe`, the bundle stops here.",
            "Leave tests out, as with --exclude '*.spec.js'.")
        : null;

    private static Diagnostic? ProblemOf(Part part)
    {
        if (part.HasExtension(".ts", ".mts", ".cts", ".tsx", ".jsx"))
        {
            return new Diagnostic(Code, Severity.Error, part.File.Path, $"This file is {(part.HasExtension(".jsx") ? "JSX" : "TypeScript")}.", Help);
        }

        return part.Parsed switch
        {
            { Error: { } error } => part.Locate(error),
            { Bound.ImportsAndExports: [_, ..] statements } =>
                part.At(statements.Min(statement => statement.Node.Start), Code, Severity.Error, "This file is an ES module.", Help),
            _ => CommonJsIn(part.Bound) is { } use ? part.At(use.Start, Code, Severity.Error, "This file is a CommonJS module.", Help) : null,
        };
    }

    /// <summary>A file that asks whether there is a module system, as UMD wrappers do, also works without one.</summary>
    private static Node? CommonJsIn(BoundFile file)
    {
        var uses = ((string[])["module", "exports", "require"]).SelectMany(name => file.Free.GetValueOrDefault(name)?.Reads ?? []).ToList();
        return uses.Exists(use => use.Parent is UnaryExpression) ? null : uses
            .Where(use => RunsAlways(use) && use.Variable.Name switch
            {
                "module" => use.Parent!.StaticKey == "exports",
                "require" => use.Parent is CallExpression { Arguments: [StringLiteral] },
                _ => use.Parent is MemberExpression or CallExpression,
            })
            .MinBy(use => use.Node.Start)?.Node;
    }

    /// <summary>Inside other functions, <c>require</c> may be an AMD loader's.</summary>
    private static bool RunsAlways(Reference use)
    {
        for (var node = use.Parent; node is not null; node = node.Parent)
        {
            if (node is IfStatement or TryStatement or ConditionalExpression || (node is IFunction && node.ImmediateCall() is null))
            {
                return false;
            }
        }

        return true;
    }
}
