using System.Text.Json;

namespace Ngwire.TypeScript;

/// <summary>The compiler's checks that decide how an annotation must be written.</summary>
internal sealed record Strictness(bool NoImplicitAny, bool NoImplicitThis, bool NoImplicitOverride)
{
    /// <summary>As the nearest <c>tsconfig.json</c> has it. Where that does not mention <c>strict</c>, it is taken to be on.</summary>
    public static Strictness For(string path)
    {
        string? config = null;
        var folder = path.Length == 0 || path.Contains('\0') ? null : Path.GetFullPath(path);
        while (config is null && (folder = Path.GetDirectoryName(folder)) is not null)
        {
            config = TsConfig.In(folder);
        }

        var layers = config is null ? [] : TsConfig.Layers(config).ToList();
        bool? Flag(string name) => layers.Select(layer => TsConfig.Get(layer.Options, name).ValueKind)
            .Select(kind => kind is JsonValueKind.True or JsonValueKind.False ? kind == JsonValueKind.True : (bool?)null)
            .LastOrDefault(value => value is not null);

        var isStrict = Flag("strict") ?? true;
        return new(Flag("noImplicitAny") ?? isStrict, Flag("noImplicitThis") ?? isStrict, Flag("noImplicitOverride") ?? false);
    }
}
