namespace Ngwire.Model;

/// <summary>A call of <c>angular.module</c> that creates a module.</summary>
/// <param name="Name">Null if the flow cannot tell it, or finds several.</param>
/// <param name="Place">The first argument.</param>
/// <param name="Requires">The modules that it is known to need.</param>
/// <param name="RequiresMore">Whether its list holds something that the flow cannot name.</param>
internal sealed record ModuleDefinition(string? Name, Place Place, IReadOnlyList<Mention> Requires, bool RequiresMore)
{
    /// <summary>The imports in its list that lead to no input. Each stands for the modules of that package.</summary>
    public IReadOnlyList<string> Packages { get; init; } = [];
}

/// <summary>The modules that a project creates, looks up and loads.</summary>
/// <param name="Definitions">In the order of their places.</param>
/// <param name="Lookups">The calls of <c>angular.module</c> with a name alone.</param>
/// <param name="Loaded">The modules that <c>angular.bootstrap</c> and its kin load.</param>
/// <param name="LoadsMore">Whether the code loads modules that the flow cannot name, outside their definitions.</param>
internal sealed record ModuleList(
    IReadOnlyList<ModuleDefinition> Definitions, IReadOnlyList<Mention> Lookups, IReadOnlyList<Mention> Loaded, bool LoadsMore)
{
    private readonly ILookup<string?, ModuleDefinition> byName = Definitions.ToLookup(module => module.Name);

    public IEnumerable<Mention> Required => Definitions.SelectMany(module => module.Requires).Concat(Loaded);

    public IEnumerable<ModuleDefinition> Named(string? name) => byName[name];
}
