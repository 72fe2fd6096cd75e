namespace Ngwire.Projects;

internal enum ImportSyntax
{
    /// <summary><c>import</c>, <c>export ... from</c> or <c>import()</c>.</summary>
    Import,

    Require,

    /// <summary>A dependency of <c>define</c>. The loader's base is unknown, so a bare name may lie in any folder above.</summary>
    Amd,
}

internal enum TargetKind
{
    /// <summary>One of the project's files.</summary>
    Input,

    /// <summary>A package that is installed or declared, a built-in of Node, a URL, or a module that the bundler leaves out.</summary>
    Package,

    /// <summary>A file that exists, but is not code or not among the inputs.</summary>
    OtherFile,

    Nowhere,
}

/// <summary>Where an import leads.</summary>
/// <param name="Kind">What lies there.</param>
/// <param name="Path">An input's path as it was given, or another file's full, real path. Otherwise null.</param>
internal readonly record struct ImportTarget(TargetKind Kind, string? Path = null);
