using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Register;

/// <summary>One registration that a file asks for.</summary>
/// <param name="Kind">What it registers.</param>
/// <param name="Name">Unused by the kinds that take none.</param>
/// <param name="Module">Null if nothing names one.</param>
/// <param name="Subject">The value.</param>
/// <param name="Offset">Where the file asks for it.</param>
internal sealed record Request(RegistrationKind Kind, string Name, string? Module, Subject Subject, int Offset)
{
    public bool IsFromTag { get; init; }

    /// <summary>The services that metadata lists.</summary>
    public IReadOnlyList<string>? Inject { get; init; }
}

/// <summary>A value that later statements can name.</summary>
/// <param name="Path">Such as <c>Cart</c> or <c>module.exports</c>.</param>
/// <param name="Value">The code that creates it, if the file shows that.</param>
/// <param name="Statement">After this statement, the path holds the value.</param>
/// <param name="Scope">The function that the statement runs in.</param>
internal sealed record Subject(string Path, Node? Value, Node Statement, FunctionScope Scope)
{
    /// <summary>What it is called when a tag gives no name.</summary>
    public string Name { get; init; } = Path;

    /// <summary>Whether it is a default export that has yet to be given <see cref="Path"/> as its name.</summary>
    public bool IsAnonymous { get; init; }
}
