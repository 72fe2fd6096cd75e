using Ngwire.Classify;
using Ngwire.CoffeeScript;
using Ngwire.Text;

namespace Ngwire;

/// <summary>Turns CoffeeScript classes that extend <c>Controller</c>, <c>Service</c> and their kin into AngularJS registrations.</summary>
public static class Classifier
{
    /// <summary>Classifies one file. Safe to call from many threads.</summary>
    /// <exception cref="ArgumentException">The options name an unknown type or format.</exception>
    public static ClassifyResult Classify(SourceFile file, ClassifyOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        (options ??= new ClassifyOptions()).Validate();
        cancellation.ThrowIfCancellationRequested();
        var tree = CoffeeTree.Parse(file);
        cancellation.ThrowIfCancellationRequested();
        return FileGuard.Run(file.Path, () => Classify(tree, options), error => new ClassifyResult(tree.Source, new EditList([]), [error]));
    }

    private static ClassifyResult Classify(CoffeeTree tree, ClassifyOptions options)
    {
        var findings = new Findings(tree.Source);
        findings.InspectLineEnds();
        if (!tree.Succeeded)
        {
            return new ClassifyResult(tree.Source, new EditList([]), [.. findings.InOrder(), tree.Error]);
        }

        var classes = new ClassFinder(tree, options, findings).Find();
        var registrations = classes.ConvertAll(found => new Registration(found, options));
        classes.ForEach(findings.Inspect);
        var edits = new RegistrationWriter(tree.Source, tree.Root, registrations, findings).Write();
        return new ClassifyResult(tree.Source, new EditList(findings.HasError ? [] : edits), findings.InOrder()) { Added = registrations.Count };
    }
}
