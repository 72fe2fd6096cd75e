using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>Vite's <c>import.meta.glob(patterns, options)</c>: an object with a module, or a function that loads one, for each file.</summary>
internal static class GlobImport
{
    public static void Connect(ValueFlow flow, Placed<CallExpression> placed, ModuleResolver resolver)
    {
        var (call, scope) = placed;
        var options = call.Arguments is [_, ObjectExpression literal] ? literal : null;
        var isEager = call.Callee.StaticKey == "globEager" || options?.Find("eager")?.Value is BooleanLiteral { Value: true };
        var export = options?.Find("import")?.Value.StringValue is { } name and not "*" ? name : null;

        var patterns = call.Arguments.Take(1).SelectMany(first => first is ArrayExpression list ? list.Elements.OfType<Node>() : [first])
            .Select(pattern => pattern.StringValue).OfType<string>().ToLookup(pattern => pattern.StartsWith('!'));
        var units = patterns[false].SelectMany(pattern => FilesOf(pattern, scope.File, resolver))
            .Except(patterns[true].SelectMany(pattern => FilesOf(pattern[1..], scope.File, resolver)))
            .Select(flow.Modules.Of)
            .ToList();

        var (map, modules) = (new ObjectValue(flow), new Cell(flow));
        var loader = new NativeFunction(flow, load => load.Result.Include(modules));
        flow.Modules.AddLoaderCall(call, creation =>
        {
            units.ForEach(unit => modules.Include(export is null ? unit.Namespace : unit.Imported(export)));
            map.Property(Keys.Unknown).Include(isEager ? modules : flow.Holding(loader));
            creation.Result.Add(map);
        });
        units.ForEach(unit => unit.AddEntrance(() =>
        {
            flow.At(call, scope).Build();
            loader.Watch();
        }));
    }

    private static IEnumerable<BoundFile> FilesOf(string pattern, BoundFile importer, ModuleResolver resolver)
    {
        var (folder, rest) = Glob.Split(pattern, name => resolver.FilesUnder(name, importer.Source.Path).Any());
        try
        {
            var glob = new Glob(rest);
            return resolver.FilesUnder(folder, importer.Source.Path)
                .Where(found => found.File != importer && glob.Matches(Glob.Segments(found.Relative)))
                .Select(found => found.File);
        }
        catch (SettingsException)
        {
            // Too many alternatives to list. Following every file in the folder loses no annotation.
            return resolver.FilesUnder(folder, importer.Source.Path).Select(found => found.File).Where(file => file != importer);
        }
    }
}
