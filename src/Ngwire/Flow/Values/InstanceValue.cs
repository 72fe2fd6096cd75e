using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>All instances of one constructor, and its prototype: telling those apart would change no answer that matters.</summary>
internal sealed class InstanceValue(FunctionValue constructor) : ObjectValue(constructor.Flow)
{
    public FunctionValue Constructor { get; } = constructor;

    public override Place Place => Constructor.Place;

    public override bool LinkProperty(PropertyCell property)
    {
        if (property.Key == "constructor")
        {
            property.Add(Constructor);
            return true;
        }

        return Constructor.LinkMembers(property, isStatic: false);
    }

    protected override IEnumerable<string> DeclaredKeys() =>
        Constructor.ClassMembers(isStatic: false).Select(member => member.StaticKey ?? Keys.Unknown);

    protected override bool IsEnumerable(string key) => key != "constructor";

    public override void LinkBases(Cell bases) =>
        Members.Read(Constructor.Bases.Build(), "prototype", into: bases.Include(Constructor.Property("prototype").Build()));

    protected override void StartWatching()
    {
        Constructor.Property("prototype").Build();
        NoteMethod(Constructor.Node, Constructor.Frame);
        Constructor.NoteMethods(this, isStatic: false);
    }
}
