namespace Ngwire.Projects;

/// <summary>The compiler's checks that decide how an annotation must be written.</summary>
internal sealed record Strictness(bool NoImplicitAny, bool NoImplicitThis, bool NoImplicitOverride)
{
    /// <summary>
    /// A check is on if any of the configs has it on. Where a config does not mention <c>strict</c>, that is taken to be on.
    /// </summary>
    public static Strictness Of(IReadOnlyList<TsConfig> configs)
    {
        bool IsOn(string name) => configs.Count == 0 || configs.Any(config => config.Flag(name) ?? config.Flag("strict") ?? true);
        return new(IsOn("noImplicitAny"), IsOn("noImplicitThis"), configs.Any(config => config.Flag("noImplicitOverride") == true));
    }
}
