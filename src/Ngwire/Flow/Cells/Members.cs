using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>Keys that no program can spell.</summary>
internal static class Keys
{
    /// <summary>Every element of an array.</summary>
    public const string Element = "\0element";

    /// <summary>What is stored under keys that cannot be named. Only <see cref="All"/> reads it.</summary>
    public const string Unknown = "\0unknown";

    /// <summary>Every property's value.</summary>
    public const string All = "\0all";

    public static bool IsIndex(string key) => key.Length > 0 && char.IsAsciiDigit(key[0]);
}

/// <summary>Reads and writes a property on every object that a cell holds.</summary>
internal static class Members
{
    public static Cell Read(Cell? owners, string key, Cell into)
    {
        if (owners is not null)
        {
            into.Needs(owners);
            owners.Each(new PropertyRead(key, into));
        }

        return into;
    }

    public static Cell Read(Cell owners, string key) => Read(owners, key, new Cell(owners.Flow));

    /// <summary>Reads the key of a member expression or of a pattern's property.</summary>
    public static void Read(Cell owners, Node keyed, Frame frame, Cell into)
    {
        if (keyed.StaticKey is { } key)
        {
            Read(owners, key, into);
        }
        else
        {
            ReadComputed(owners, keyed, frame, into);
        }
    }

    private static void ReadComputed(Cell owners, Node keyed, Frame frame, Cell into)
    {
        var keys = frame.At(keyed is MemberExpression member ? member.Property : ((IProperty)keyed).Key);
        var place = new Place(frame.File, keyed);
        into.Needs(keys).Needs(owners);
        owners.Each(value => into.Include((value as IArray)?.Elements.Build()));

        // `node = node[key]` walks a path, and would seem to give everything that lies below.
        if (keyed is MemberExpression { Object: Identifier walker, Parent: AssignmentExpression step }
            && Reference.VariableOf(step.Left) == Reference.VariableOf(walker))
        {
            frame.Flow.Gaps.Record(new Gap(GapReason.UnknownKey, place), lost: owners, incomplete: into);
            return;
        }

        var few = UpTo(FlowLimits.ComputedReadOwners, owners, place);
        EachKey(keys, Keys.All, key => Read(few, key, into));

        // A key that no code gives comes from outside, as from a template, and may be any.
        into.WhenDemanded(() => frame.Flow.Solver.Finally(() => Read(keys.Count == 0 ? few : null, Keys.All, into)));
    }

    public static void Write(Cell owners, MemberExpression member, TargetCell stored)
    {
        if (member.StaticKey is { } key)
        {
            Write(owners, key, stored, member, stored.Frame);
            return;
        }

        owners = UpTo(FlowLimits.ComputedWriteOwners, owners, stored.Place);
        Write(owners, Keys.Unknown, stored, member, stored.Frame);
        WriteNamedKeys(owners, stored.Frame.At(member.Property), stored, member, stored.Frame);
    }

    /// <summary>
    /// Several keys, several objects and several values would combine in every way. So it waits until the cells are at rest, and takes
    /// more than one key only for a single object of the project's own, which is what a registry looks like.
    /// </summary>
    public static void WriteNamedKeys(Cell owners, Cell keys, Cell stored, Node writer, Frame frame) =>
        EachKey(keys.Demand(), otherwise: null, key => owners.Each(owner => frame.Flow.Solver.Schedule(() =>
        {
            if ((owners.Count == 1 && owner is not GlobalObject) || keys.Values.Count(value => value is StringValue) == 1)
            {
                (owner as ObjectValue)?.Property(key).Write(stored, writer, frame);
            }
        })));

    public static void Write(Cell owners, string key, Cell? stored, Node writer, Frame frame) =>
        owners.Each(value => (value as ObjectValue)?.Property(key).Write(stored, writer, frame));

    /// <summary>The first objects that the cell holds. The others are lost, at the place given.</summary>
    public static Cell UpTo(Limit limit, Cell owners, Place place)
    {
        var first = new Cell(owners.Flow).Needs(owners);
        owners.Each(new LimitedCopy(limit, place, first));
        return first;
    }

    /// <summary>Gives each string that the cell holds, and <paramref name="otherwise"/> once if it holds more or something else.</summary>
    public static void EachKey(Cell keys, string? otherwise, Action<string> use)
    {
        var named = 0;
        keys.Each(value =>
        {
            if (value is StringValue key && named++ < FlowLimits.NamedKeys)
            {
                use(key.Text);
            }
            else if (otherwise is { } fallback)
            {
                otherwise = null;
                use(fallback);
            }
        });
    }

    private sealed class PropertyRead(string key, Cell result) : Derivation(result)
    {
        public override void Accept(Value value) => Result.Include((value as ObjectValue)?.Property(key).Build());
    }

    private sealed class LimitedCopy(Limit limit, Place place, Cell result) : Derivation(result)
    {
        private int taken;

        public override void Accept(Value value)
        {
            if (value is ObjectValue owner && taken++ >= limit.Value)
            {
                Result.Flow.Gaps.Record(GapLog.Reached(limit, place), owner, incomplete: Result);
            }
            else if (value is ObjectValue)
            {
                Result.Add(value);
            }
        }
    }
}
