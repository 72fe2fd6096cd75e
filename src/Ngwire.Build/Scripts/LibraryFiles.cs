using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>Tells libraries from the app's own scripts. A page lists both alike.</summary>
internal static partial class LibraryFiles
{
    private const int BannerLength = 600;
    private const int LargeInNodes = 2_000;

    [GeneratedRegex(@"\A\s*(?:/\*(?:(?!\*/).)*?|(?://[^\n]*\n\s*)*//[^\n]*?)(?:\bv|\bversion:? |\s)\d+\.\d+\.\d",
        RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex BannerWithVersion { get; }

    [GeneratedRegex(@"\bangular\b|ngInject|\$(?:inject|scope|rootScope|http|q|timeout)\b")]
    private static partial Regex AngularWord { get; }

    /// <summary>Whether the file holds AngularJS itself. Before 1.2 its errors had no codes.</summary>
    public static bool HoldsAngular(BoundFile file) => AngularSigns.IsFramework(file)
        || ((string[])["Unknown provider: ", "Circular dependency", "No module: "]).All(file.Source.Text.Contains);

    /// <summary>Whether it was installed, or is a published release.</summary>
    public static bool IsLibrary(Part part) =>
        part.IsVendor || BannerWithVersion.IsMatch(part.Source.Text.AsSpan(0, Math.Min(BannerLength, part.Source.Text.Length)));

    /// <summary>
    /// Whether it is AngularJS alone, or a large library that knows nothing of it. Such a file has nothing to annotate, and its generic
    /// helpers would stir the app's values together until the analysis runs out of steps.
    /// </summary>
    public static bool NeedsNoAnalysis(Part part) => HoldsAngular(part.Bound)
        ? part.Bound.Functions.Count(function => function.Depth == 1) == 1
        : part.Bound.TopLevel.Size > LargeInNodes && IsLibrary(part) && !AngularWord.IsMatch(part.Source.Text)
            && !RegistrationCalls.In(part.Bound)
                .Any(call => call.Node.Arguments is [{ StringValue: not null }, IFunction or ArrayExpression]);
}
