namespace Ngwire.Model;

internal enum ViewKind
{
    /// <summary>No site is known to get the object, but its keys are those of a view.</summary>
    Likeness,
    Component,
    Directive,
    Route,
    State,
    Dialog,
}

/// <summary>The options that join a template to a controller and a scope.</summary>
/// <param name="Kind">What takes the options.</param>
/// <param name="Place">The object, or the class whose instance it is.</param>
internal sealed record View(ViewKind Kind, Place Place)
{
    /// <summary>The names under which a component or a directive is registered.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    public IReadOnlyList<TemplateSource> Templates { get; init; } = [];

    /// <summary>The functions and classes that its controller may be.</summary>
    public IReadOnlyList<Place> Controllers { get; init; } = [];

    /// <summary>The strings that name its controller, without <c>as alias</c>.</summary>
    public IReadOnlyList<Mention> ControllerNames { get; init; } = [];

    /// <summary>Whether it has a controller, be that known or not.</summary>
    public bool HasController { get; init; }

    /// <summary>The names under which the scope may have the controller. Null if the flow cannot tell them.</summary>
    public IReadOnlyList<string>? Aliases { get; init; } = [];

    /// <summary>Whether its scope inherits nothing.</summary>
    public bool IsIsolated { get; init; }

    /// <summary>Null if they are not all written out.</summary>
    public IReadOnlyList<AttributeBinding>? Bindings { get; init; } = [];

    /// <summary>The keys of <c>require</c>, <c>resolve</c> and <c>locals</c>, which a library may copy onto the controller.</summary>
    public IReadOnlyList<string>? GivenMembers { get; init; } = [];

    /// <summary>The <c>restrict</c> of a directive, if it is written out.</summary>
    public string? Restrict { get; init; }

    /// <summary>Whether the template's root takes the element's place, and its attributes.</summary>
    public bool ReplacesElement { get; init; }
}

/// <summary>An entry such as <c>size: '&lt;?pageSize'</c>.</summary>
/// <param name="Member">The name on the controller or the scope.</param>
/// <param name="Mode">One of <c>@</c>, <c>&lt;</c>, <c>=</c> and <c>&amp;</c>.</param>
/// <param name="Attribute">In camel case.</param>
internal sealed record AttributeBinding(string Member, char Mode, string Attribute);

/// <summary>Where a view's template comes from.</summary>
internal abstract record TemplateSource;

/// <summary>HTML in a script.</summary>
/// <param name="Text">With <see cref="Hole"/> for each part that is computed.</param>
/// <param name="Parts">The offset in the text at which each string of the script starts. Never empty.</param>
internal sealed record InlineTemplate(string Text, IReadOnlyList<(int Offset, Place Literal)> Parts) : TemplateSource
{
    public const char Hole = '\uE000';
}

/// <summary>A URL that AngularJS looks up in its cache, or fetches.</summary>
/// <param name="Url">As it is written.</param>
/// <param name="Spot">Where.</param>
/// <param name="IsEnding">Whether something computed stands before it.</param>
internal sealed record TemplateUrl(string Url, Spot Spot, bool IsEnding = false) : TemplateSource;

/// <summary>A file that a bundler turns into a template, or into its URL.</summary>
internal sealed record ImportedTemplate(string FullPath) : TemplateSource;
