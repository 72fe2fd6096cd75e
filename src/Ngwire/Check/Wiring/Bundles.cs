using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>Which files end up in one page, as far as imports tell. One folder often holds several apps.</summary>
internal sealed class Bundles(AppModel model)
{
    private readonly Dictionary<BoundFile, HashSet<BoundFile>> loaders = [];

    private ILookup<BoundFile, BoundFile> Importers => field ??= model.Files.Where(file => !Place.IsTest(file))
        .SelectMany(file => model.Imports[file].Select(imported => (imported, file))).ToLookup(pair => pair.imported, pair => pair.file);

    /// <summary>Whether no file loads both. A plain script may be loaded with anything.</summary>
    public bool AreApart(BoundFile one, BoundFile other) => IsLinked(one) && IsLinked(other) && !LoadersOf(one).Overlaps(LoadersOf(other));

    private bool IsLinked(BoundFile file) => Importers.Contains(file) || model.Imports.Contains(file);

    /// <summary>The file, and all that import it, directly or not.</summary>
    private HashSet<BoundFile> LoadersOf(BoundFile file)
    {
        if (!loaders.TryGetValue(file, out var found))
        {
            loaders[file] = found = [];
            var pending = new Stack<BoundFile>([file]);
            while (pending.TryPop(out var next))
            {
                foreach (var importer in found.Add(next) ? Importers[next] : [])
                {
                    pending.Push(importer);
                }
            }
        }

        return found;
    }
}
