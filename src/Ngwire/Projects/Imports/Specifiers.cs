namespace Ngwire.Projects;

/// <summary>What the text of an import says by itself.</summary>
internal static class Specifiers
{
    private static readonly string[] NodeBuiltIns =
    [
        "assert", "async_hooks", "buffer", "child_process", "cluster", "console", "constants", "crypto", "dgram", "diagnostics_channel",
        "dns", "domain", "events", "fs", "http", "http2", "https", "inspector", "module", "net", "os", "path", "perf_hooks", "process",
        "punycode", "querystring", "readline", "repl", "stream", "string_decoder", "sys", "timers", "tls", "trace_events", "tty", "url",
        "util", "v8", "vm", "wasi", "worker_threads", "zlib",
    ];

    /// <summary>Without webpack's <c>loader!</c> prefixes and a <c>?query</c>, and with forward slashes.</summary>
    public static string PathOf(string specifier)
    {
        var path = specifier[(specifier.LastIndexOf('!') + 1)..];
        return (path.IndexOf('?') is >= 0 and var query ? path[..query] : path).Replace('\\', '/').Replace('\0', '_');
    }

    public static bool IsRelative(string specifier) => specifier is "." or ".." or ['.', '/', ..] or ['.', '.', '/', ..];

    /// <summary><c>@shop/stock/service</c> is <c>./service</c> in <c>@shop/stock</c>.</summary>
    public static (string Package, string Subpath) SplitPackage(string specifier)
    {
        var end = specifier.IndexOf('/', specifier.StartsWith('@') ? specifier.IndexOf('/') + 1 : 0);
        return end < 0 ? (specifier, ".") : (specifier[..end], "." + specifier[end..]);
    }

    /// <summary>
    /// Whether Node, the network or a bundler's plugin provides it: <c>fs</c>, <c>node:fs</c>, a URL, <c>virtual:icons</c>.
    /// </summary>
    public static bool IsBuiltIn(string specifier)
    {
        var package = SplitPackage(specifier).Package;
        return NodeBuiltIns.Contains(package) || package.IndexOf(':') > 1 || specifier.StartsWith("//", StringComparison.Ordinal);
    }
}
