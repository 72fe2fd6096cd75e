using System.Collections.ObjectModel;
using Ngwire.Classify;

namespace Ngwire;

/// <summary>How the classes of one type get their registered names. A part that is null keeps the type's default.</summary>
public sealed record NameRule
{
    /// <summary>One of <see cref="ClassifyOptions.Formats"/>, applied to the class's name.</summary>
    public string? Format { get; init; }

    /// <summary>What goes before the formatted name.</summary>
    public string? Prefix { get; init; }

    /// <summary>What goes after the formatted name.</summary>
    public string? Suffix { get; init; }
}

/// <summary>Settings for <see cref="Classifier"/>.</summary>
public sealed record ClassifyOptions
{
    /// <summary>The values that <see cref="NameRule.Format"/> accepts.</summary>
    public static IReadOnlyList<string> Formats => NameFormats.Names;

    /// <summary>The keys that <see cref="Names"/> accepts: <c>controller</c>, <c>service</c> and the other types that have a name.</summary>
    public static IReadOnlyList<string> NamedTypes { get; } = [.. ClassType.All.Where(type => type.Naming is not null).Select(type => type.Key)];

    /// <summary>The module of each class that names none.</summary>
    public string AppName { get; init; } = "app";

    /// <summary>What stands before a type: with <c>Ng</c> or <c>Ng.</c>, only <c>extends Ng.Controller</c> counts.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>Changes to the naming, by type. ng-classify 4.1.1 differs from the defaults in a <c>provider</c> suffix of <c>Provider</c>.</summary>
    public IReadOnlyDictionary<string, NameRule> Names { get; init; } = ReadOnlyDictionary<string, NameRule>.Empty;

    internal void Validate()
    {
        foreach (var (type, rule) in Names)
        {
            if (!NamedTypes.Contains(type))
            {
                throw new ArgumentException($"There is no named type `{type}`. Known: {string.Join(", ", NamedTypes)}.");
            }

            if (rule.Format is { } format && !Formats.Contains(format))
            {
                throw new ArgumentException($"There is no name format `{format}`. Known: {string.Join(", ", Formats)}.");
            }
        }
    }
}
