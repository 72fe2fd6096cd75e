using Ngwire.Text;

namespace Ngwire.Classify;

/// <summary>The code that registers one class, and the changes to the class itself.</summary>
internal sealed class Registration
{
    // `new` drops a primitive result, and a CoffeeScript 2 class cannot be called without it. So the constructor leaves it here too.
    private const string ResultSlot = "$result";

    private readonly string? name;
    private readonly bool needsNew;
    private readonly bool keepsResult;

    public Registration(FoundClass found, ClassifyOptions options)
    {
        Class = found;
        name = found.Type.NameFor(found.Name!, options);
        needsNew = found.Type.IsInvoked && found.UsesOwnMembers();
        keepsResult = (found.Type.Word is "Constant" or "Value" || (found.Type.Word == "Factory" && needsNew)) && found.MayReturnPrimitive();
    }

    public FoundClass Class { get; }

    public bool IsApp => Class.Type == ClassType.App;

    /// <summary>The start of a chain on the class's module.</summary>
    public string Module => $"angular.module({Class.App})";

    /// <summary>For an App, the start of a chain; for the others, a link of one.</summary>
    /// <param name="reference">The code that stands for the class.</param>
    public string Call(string reference) => IsApp
        ? $"angular.module({Class.App}, new {reference}())"
        : $".{Class.Type.Key}({(name is null ? "" : Syntax.Quote(name) + ", ")}{Value(reference)})";

    public IEnumerable<Edit> ClassEdits()
    {
        var node = Class.Node;
        if (Class.Parent is null)
        {
            yield return Edit.Delete(node.Variable?.End ?? node.Start + "class".Length, node.Extends!.End);
        }

        foreach (var returned in keepsResult ? Class.Returns : [])
        {
            var afterKeyword = returned.Start + "return".Length;
            yield return Edit.Insert(afterKeyword, $" @constructor.{ResultSlot} =");
        }
    }

    private string Value(string reference)
    {
        if (Class.Type.Kind is not { IsInjected: true })
        {
            return Construct(reference, "");
        }

        var rest = reference == "args" ? "rest..." : "args...";
        var arrow = reference.StartsWith('@') || reference.StartsWith("this.", StringComparison.Ordinal) ? "=>" : "->";
        var function = needsNew ? $"({rest}) {arrow} {Construct(reference, rest)}" : reference;
        return $"[{string.Concat(Class.Dependencies.Select(dependency => Syntax.Quote(dependency) + ", "))}{function}]";
    }

    private string Construct(string reference, string arguments) =>
        keepsResult ? $"(new {reference}({arguments}); {reference}.{ResultSlot})" : $"new {reference}({arguments})";
}
