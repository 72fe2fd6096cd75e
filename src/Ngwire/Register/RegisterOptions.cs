using System.Collections.ObjectModel;

namespace Ngwire;

/// <summary>Settings for <see cref="Registrar"/>.</summary>
public sealed record RegisterOptions
{
    /// <summary>The module for whatever has no <c>@module</c> tag above it and no <c>module</c> in its metadata.</summary>
    public string? Module { get; init; }

    /// <summary>Whether <c>name.type.js</c> registers what it exports, without any metadata.</summary>
    public bool ByFileName { get; init; }

    /// <summary>Whether comment tags are only comments.</summary>
    public bool IgnoreTags { get; init; }

    /// <summary>The property of <c>exports</c> that holds metadata. Null leaves metadata alone.</summary>
    public string? MetadataKey { get; init; } = "@ng";

    /// <summary>When set, metadata and names count only in files with this ending, such as <c>.ng.js</c>. It is no part of the name.</summary>
    public string? Extension { get; init; }

    /// <summary>The code that gets a module. Both <c>%name%</c> and <c>{moduleName}</c> stand for its name.</summary>
    public string ModuleTemplate { get; init; } = "angular.module('%name%')";

    /// <summary>The code for a tag that registers a name.</summary>
    public string InjectableTemplate { get; init; } = "%module%.%type%('%name%', %value%);";

    /// <summary>The code for <c>@config</c> and <c>@run</c>.</summary>
    public string RunnableTemplate { get; init; } = "%module%.%type%(%value%);";

    /// <summary>
    /// By type, the code that follows the module for metadata and file names, such as
    /// <c>.{type}('{name}', [ {inject}module.exports ] );</c>. A key may also be a type of your own.
    /// </summary>
    public IReadOnlyDictionary<string, string> ExportTemplates { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>A guess at <see cref="Module"/>, asked for only when it is needed.</summary>
    internal Lazy<string?>? LikelyModule { get; init; }
}
