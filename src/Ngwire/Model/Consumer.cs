using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Model;

/// <summary>Which of AngularJS's two injectors runs a function.</summary>
internal enum Phase
{
    Unknown,
    Config,
    Run,
}

/// <summary>A function at one site, with the names that it asks for there.</summary>
internal sealed class Consumer(Injectable injectable, Injection injection)
{
    public Injectable Injectable { get; } = injectable;

    public Injection Injection { get; } = injection;

    public Signature Signature => Injectable.Signature;

    /// <summary>Null if there is none, or if its length is not plain to see.</summary>
    public Annotation? Annotation => Injection.Annotation is { Names: not null } known ? known : null;

    // The injector does not read a parameter that has a default.
    public IEnumerable<Mention> Needs => Annotation?.Names!.OfType<Mention>()
        ?? (Injection.IsNamedByParameters ? Signature.Parameters : []).OfType<Identifier>()
            .Select(parameter => new Mention(Signature.ServiceOf(parameter), new Place(Signature.File, parameter)));

    /// <summary>The call, unless only a marker or a doubtful call leads to the function.</summary>
    public SiteCall? Site => Injection.IsCertain ? Injection.Site : null;

    /// <summary>Null if anything may be a local.</summary>
    public Locals? Locals => Site is null ? null : Injection.Shape.Locals;

    // Config blocks have an `$injector` too.
    public Phase Phase => Locals is null ? Phase.Unknown
        : Injection.Shape.IsConfig ? Phase.Config
        : Site!.Row.Receiver == "$injector" ? Phase.Unknown
        : Phase.Run;

    /// <summary>Whether it may get locals that <see cref="HasLocal"/> does not know.</summary>
    public bool HasHiddenLocals => Locals is null or { HasMore: true } || Injection.LocalsObjects.Contains(null);

    /// <summary>Whether the name is surely a local here.</summary>
    public bool HasLocal(string name) =>
        Locals is not null && (Locals.Names.Contains(name) || Injection.LocalsObjects.Any(literal => literal?.Find(name) is not null));
}
