using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;

namespace Ngwire.Matching;

/// <summary>A pattern or a matcher picked the function. Code that the flow cannot see may call it too, so it must stay a function.</summary>
internal sealed class Choice(Node node, BoundFile file) : Origin(node, file)
{
    public override bool IsCertain => false;
}
