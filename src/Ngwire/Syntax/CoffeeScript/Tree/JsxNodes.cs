namespace Ngwire.CoffeeScript;

/// <summary>A JSX element or fragment.</summary>
public sealed class JsxElementNode : CoffeeNode
{
    internal JsxElementNode(string tagName, IReadOnlyList<CoffeeNode> attributes, IReadOnlyList<CoffeeNode> content)
    {
        TagName = tagName;
        Attributes = attributes;
        Content = content;
    }

    /// <inheritdoc/>
    public override string Type => "JSXElement";

    /// <summary>The tag; empty for a fragment.</summary>
    public string TagName { get; }

    /// <summary><see cref="JsxAttributeNode"/> and <see cref="SplatNode"/> items.</summary>
    public IReadOnlyList<CoffeeNode> Attributes { get; }

    /// <summary>Text literals, elements, and a block for each <c>{...}</c>.</summary>
    public IReadOnlyList<CoffeeNode> Content { get; }

    /// <inheritdoc/>
    public override string NameText => TagName;

    internal override void ListChildren(ChildList children) => children.Add("attributes", Attributes).Add("content", Content);
}

/// <summary>An attribute of a JSX element.</summary>
public sealed class JsxAttributeNode : CoffeeNode
{
    internal JsxAttributeNode(string name, CoffeeNode? value)
    {
        Name = name;
        Value = value;
    }

    /// <inheritdoc/>
    public override string Type => "JSXAttribute";

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>A string literal, or the block of its <c>{...}</c>.</summary>
    public CoffeeNode? Value { get; }

    /// <inheritdoc/>
    public override string NameText => Name;

    internal override void ListChildren(ChildList children) => children.Add("value", Value);
}
