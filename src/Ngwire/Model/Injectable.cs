using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Model;

/// <summary>A function or class that can reach the injector.</summary>
internal sealed class Injectable
{
    public required Place Place { get; init; }

    public Node Node => Place.Node;

    public BoundFile File => Place.File;

    /// <summary>The function in which it is created.</summary>
    public required FunctionScope Scope { get; init; }

    public required Signature Signature { get; init; }

    /// <summary>The evidence that it is injected: one entry for each way to the injector. Never empty.</summary>
    public required IReadOnlyList<Injection> Injections { get; init; }

    /// <summary>The code that sets its own <c>$inject</c>.</summary>
    public required IReadOnlyList<Annotation> OwnLists { get; init; }

    /// <summary>Every other known use of the function, and the nearest of each kind among the uses of the objects that hold it.</summary>
    public required IReadOnlyList<Use> Uses { get; init; }

    /// <summary>Its parent first.</summary>
    public required IReadOnlyList<Ancestor> Ancestors { get; init; }

    /// <summary>The classes that extend it, directly or not.</summary>
    public required IReadOnlyList<Place> Descendants { get; init; }

    /// <summary>Whether the injector would have to read its parameter names.</summary>
    public required bool LacksAnnotation { get; init; }

    /// <summary>Whether it has a constructor of its own, and would get a parent's <c>$inject</c> all the same.</summary>
    public required bool WouldInheritList { get; init; }

    /// <summary>The most arguments that the project's own code calls it with.</summary>
    public required int MostArguments { get; init; }

    /// <summary>Whether an ancestor has a getter for <c>$inject</c>, which makes an assignment fail.</summary>
    public bool InheritsGetter => Ancestors.SelectMany(ancestor => ancestor.OwnLists)
        .Any(list => list.Writer is MethodDefinition or ObjectProperty { StaticKey: "get" });

    /// <summary>Whether it breaks when minified, be it that an annotation can be written or not.</summary>
    public bool NeedsAnnotation =>
        (LacksAnnotation && (Signature.Parameters.Count > 0 || WouldInheritList))
        || Injections.Any(injection => injection.IsBareBinding
            && (Signature.Nameless is not null || (injection.Binding!.CanBeWrapped && UnboundNames(injection.Binding).Count > 0)));

    /// <summary>The services that a bound copy still asks for.</summary>
    public IReadOnlyList<string> UnboundNames(Binding binding) =>
        [.. ((OwnLists is [{ WrittenNames: { } listed }] ? listed : Signature.Names) ?? []).Skip(binding.BoundCount)];

    /// <summary>Its own name, or that of the variable that it initializes.</summary>
    public string? Name => Node.OwnName?.Name ?? (Node.Parent as VariableDeclarator)?.Id.LastName;
}

/// <summary>A class or constructor that an injectable extends.</summary>
internal sealed record Ancestor(Place Place, IReadOnlyList<Annotation> OwnLists);

/// <summary>A call of a macro, with what its argument holds.</summary>
/// <param name="Call">The call.</param>
/// <param name="File">Its file.</param>
/// <param name="HoldsArray">Whether the argument may be an annotation array already.</param>
/// <param name="Functions">The functions that it may be.</param>
internal sealed record Macro(CallExpression Call, BoundFile File, bool HoldsArray, IReadOnlyList<Injectable?> Functions);

/// <summary>A value that is not registered in the text yet.</summary>
/// <param name="Function">The one function or class that the value is, if the file shows that.</param>
/// <param name="Injectable">The same function, if its kind of registration injects it.</param>
/// <param name="IsOptionsConstructor">Whether it makes a component's options with <c>new</c>, and is not the options itself.</param>
internal sealed record AssumedValue(Node? Function, Injectable? Injectable, bool IsOptionsConstructor);
