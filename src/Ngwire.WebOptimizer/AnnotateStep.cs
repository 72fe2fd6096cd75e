using System.Collections;
using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using WebOptimizer;

namespace Ngwire.WebOptimizer;

/// <summary>Annotates the files of one asset.</summary>
internal sealed partial class AnnotateStep : IProcessor
{
    private readonly AnnotateOptions options;
    private readonly string cacheKey;

    public AnnotateStep(AnnotateOptions options)
    {
        // Wrong options fail at start-up, not at the first request.
        _ = Annotator.Annotate(new SourceFile("empty.js", ""), options);
        this.options = options;

        // Sites and matchers do not show what they hold, so the app's build stands for them.
        var app = options.Matching is { Sites: [], Matchers: [] } ? null : Assembly.GetEntryAssembly()?.ManifestModule;
        cacheKey = $"ngwire {typeof(Annotator).Module.ModuleVersionId} {app?.ModuleVersionId} {Describe(options)}";
    }

    // WebOptimizer's disk cache outlives the process, so the key names the library's build and every option.
    public string CacheKey(HttpContext context, IAssetContext config) => cacheKey;

    public Task ExecuteAsync(IAssetContext context)
    {
        var logger = context.HttpContext.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger("Ngwire");
        List<SourceFile> files =
        [
            .. context.Content.Where(file => !file.Key.EndsWith(".min.js", StringComparison.OrdinalIgnoreCase))
                .Select(file => new SourceFile(file.Key, Encoding.UTF8.GetString(file.Value).TrimStart('\uFEFF'))),
        ];
        var project = new AnnotationProject(files, options);
        foreach (var file in files)
        {
            var result = project.Annotate(file.Path);
            foreach (var diagnostic in result.Diagnostics)
            {
                var level = LevelOf(diagnostic.Severity);
                LogFinding(logger, level, diagnostic, diagnostic.Help);
            }

            // The minifier has no guard of its own, and a stack overflow would end the server.
            if (result.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Code == "too-deep") is { } tooDeep)
            {
                throw new InvalidDataException(tooDeep.ToString());
            }

            if (result.Changed)
            {
                context.Content[file.Path] = Encoding.UTF8.GetBytes(result.Text);
            }
        }

        return Task.CompletedTask;
    }

    private static LogLevel LevelOf(Severity severity) =>
        severity switch { Severity.Error => LogLevel.Error, Severity.Warning => LogLevel.Warning, _ => LogLevel.Information };

    // A record's own text leaves out what its lists hold.
    private static string Describe(object? value) => value switch
    {
        null or string => $"\"{value}\"",
        IEnumerable items => $"[{string.Join(',', items.Cast<object>().Select(Describe))}]",
        _ when value.GetType().Assembly == typeof(Annotator).Assembly && !value.GetType().IsEnum =>
            Describe(value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance).Select(part => part.GetValue(value))),
        _ => $"{value}",
    };

    [LoggerMessage(Message = "{Finding} {Help}")]
    private static partial void LogFinding(ILogger logger, LogLevel level, Diagnostic finding, string help);
}
