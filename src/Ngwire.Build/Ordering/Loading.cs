using Acornima.Ast;
using Ngwire.Model;

namespace Ngwire.Build;

internal enum SharedKind
{
    Module,

    /// <summary>A global variable, with or without a value. To read one that is not declared is an error.</summary>
    Declaration,

    /// <summary>The value of a global or of a member below it, such as <c>Shop.models</c>.</summary>
    Value,
}

/// <summary>Something that one script makes and others use.</summary>
internal readonly record struct Shared(SharedKind Kind, string Name)
{
    public override string ToString() => Kind == SharedKind.Module ? $"the module `{Name}`" : $"the global `{Name}`";
}

/// <summary>What one script does while it loads. Doubt counts towards leaving the order as it is.</summary>
internal sealed class Loading
{
    public static Shared Angular { get; } = new(SharedKind.Value, Receivers.Angular);

    /// <summary>All that it may define.</summary>
    public HashSet<Shared> Provides { get; } = [];

    /// <summary>What it surely uses before it has defined that itself, with the place in the script that leads there.</summary>
    public OrderedDictionary<Shared, Node> Needs { get; } = [];

    public bool Bootstraps { get; set; }

    /// <summary>Whether it defines a module or adds to one.</summary>
    public bool TouchesModules { get; set; }
}
