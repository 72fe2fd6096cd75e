using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire;

/// <summary>A function or class, as <see cref="FunctionMatcher.Where"/> sees it.</summary>
public sealed class FunctionInfo
{
    private readonly Placed<Node> definition;

    internal FunctionInfo(Placed<Node> definition)
    {
        this.definition = definition;
    }

    /// <summary>Its file's path, as it was given.</summary>
    public string Path => definition.Scope.File.Source.Path;

    /// <summary>Its own name, then those of the variables and properties that it is assigned to.</summary>
    public IReadOnlyList<string> Names => [.. Definitions.NamesOf(definition.Node)];

    /// <summary>The names of its parameters, or its constructor's. A rest or destructured parameter has an empty one.</summary>
    public IReadOnlyList<string> Parameters =>
        definition.Node.Signature is { } function ? [.. function.Params.Select(parameter => Signature.NameOf(parameter) ?? "")] : [];

    /// <summary>Where it lies in its file's text.</summary>
    public Range Range => definition.Node.Start..definition.Node.End;

    /// <summary>Its source text.</summary>
    public string Text => definition.Scope.File.TextOf(definition.Node).ToString();
}
