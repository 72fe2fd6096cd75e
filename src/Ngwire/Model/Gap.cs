namespace Ngwire.Model;

/// <summary>Why the flow could not follow a value any further.</summary>
internal enum GapReason
{
    /// <summary>An import names nothing that exists.</summary>
    UnresolvedImport,

    /// <summary>An import names a file that is not among the inputs.</summary>
    OutsideFile,

    /// <summary>One of the flow's limits was reached.</summary>
    Limit,

    /// <summary>A global that no input defines.</summary>
    UndefinedGlobal,

    /// <summary>A call of code that is not among the inputs.</summary>
    UnknownCall,

    /// <summary>A method of an array or a collection for which the flow has no model.</summary>
    UnmodelledMethod,

    /// <summary>A property whose key is computed.</summary>
    UnknownKey,

    /// <summary>A property of an object that the inputs do not create.</summary>
    UnknownOwner,

    /// <summary>A parameter of a function that code out of sight calls.</summary>
    UnknownCaller,

    /// <summary>An import names a package.</summary>
    Package,

    /// <summary>An import names a template, a style sheet or other data.</summary>
    DataFile,

    /// <summary>A library gets the value in a place for which the site table has no row.</summary>
    Library,

    /// <summary>A function that treats an array otherwise than a function: it merges them by index, or flattens them.</summary>
    ArraysMixed,

    /// <summary>A promise, of whose methods only <c>then</c> and its kin are followed.</summary>
    Promise,

    /// <summary>Syntax that moves values in ways that the flow does not follow, such as <c>yield</c> or JSX.</summary>
    UnmodelledSyntax,
}

/// <summary>A place where the flow lost a value, or where one that it knows nothing of comes in.</summary>
/// <param name="Reason">The kind of loss.</param>
/// <param name="Place">The code that causes it.</param>
/// <param name="Subject">The import's specifier, the name of the global or the method, or the limit's description.</param>
internal sealed record Gap(GapReason Reason, Place Place, string? Subject = null)
{
    /// <summary>A clause for messages, such as "the import `./a` leads to no file".</summary>
    public string Cause => Reason switch
    {
        GapReason.UnresolvedImport => $"the import `{Subject}` leads nowhere",
        GapReason.OutsideFile => $"the import `{Subject}` is not among the inputs",
        GapReason.Package => $"`{Subject}` is a package",
        GapReason.DataFile => $"`{Subject}` is not a script",
        GapReason.Limit => $"the limit on {Subject} was reached",
        GapReason.UndefinedGlobal => $"no input defines the global `{Subject}`",
        GapReason.UnknownCall => Subject is null ? "a call leads to unknown code" : $"the call of `{Subject}` leads to unknown code",
        GapReason.UnmodelledMethod => $"the method `{Subject}` is not followed",
        GapReason.Library => "a library gets it",
        GapReason.ArraysMixed => $"`{Subject}` would take an array apart",
        GapReason.Promise => "it goes into a promise",
        GapReason.UnknownKey => "a key is computed",
        GapReason.UnknownOwner => "an object comes from unknown code",
        GapReason.UnknownCaller => "a function's callers are unknown",
        _ => "this syntax is not followed",
    };
}
