using Acornima.Ast;
using Ngwire.Syntax;

namespace Ngwire.Model;

/// <summary>The parameters that receive a function's services.</summary>
/// <param name="File">The file that declares them: a base class's, if the constructor is inherited.</param>
/// <param name="Parameters">Their nodes, without a marker parameter.</param>
internal sealed record Signature(BoundFile File, IReadOnlyList<Node> Parameters)
{
    /// <summary>Whether the arguments go on to a constructor that is not known, or to none.</summary>
    public bool IsOpenEnded { get; init; }

    public bool HasMarkerParameter { get; init; }

    /// <summary>The first rest or destructured parameter.</summary>
    public Node? Nameless => Parameters.FirstOrDefault(parameter => NameOf(parameter) is null);

    /// <summary>The service names; null if a parameter has none.</summary>
    public IReadOnlyList<string>? Names => Nameless is null ? [.. Parameters.Select(ServiceOf)] : null;

    public static string? NameOf(Node parameter) => (((parameter as AssignmentPattern)?.Left ?? parameter) as Identifier)?.Name;

    /// <summary>The service that a parameter asks for; empty for one without a name.</summary>
    public static string ServiceOf(Node parameter) => ServiceName(NameOf(parameter) ?? "");

    /// <summary>The injector drops one pair of underscores, so that tests can write <c>_$http_</c>.</summary>
    public static string ServiceName(string parameter) => parameter is ['_', _, .., '_'] ? parameter[1..^1] : parameter;
}
