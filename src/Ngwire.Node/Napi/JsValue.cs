using System.Runtime.InteropServices;
using static Ngwire.Node.Napi.NodeApi;

namespace Ngwire.Node.Napi;

/// <summary>A JavaScript value. Reading it as the wrong type throws an <see cref="ArgumentException"/> that calls it by its name.</summary>
internal readonly unsafe record struct JsValue(JsEnvironment Js, nint Handle, string Name = "value")
{
    public JsType Type
    {
        get
        {
            JsType type;
            Ensure(TypeOf(Js.Handle, Handle, &type));
            return type;
        }
    }

    public bool IsMissing => Type is JsType.Undefined or JsType.Null;

    public bool IsFalse => Type == JsType.Boolean && !AsBoolean();

    public bool IsArray
    {
        get
        {
            byte result;
            Ensure(NodeApi.IsArray(Js.Handle, Handle, &result));
            return result != 0;
        }
    }

    public JsValue Named(string name) => this with { Name = name };

    public ArgumentException MustBe(string expected) => new($"`{Name}` must be {expected}.");

    public bool AsBoolean()
    {
        byte result;
        return GetBoolean(Js.Handle, Handle, &result) == 0 ? result != 0 : throw MustBe("true or false");
    }

    public int AsInteger()
    {
        int result;
        return GetInteger(Js.Handle, Handle, &result) == 0 ? result : throw MustBe("a number");
    }

    public string AsString()
    {
        nuint length;
        if (GetString(Js.Handle, Handle, null, 0, &length) != 0)
        {
            throw MustBe("a string");
        }

        return string.Create(checked((int)length), this, static (characters, value) =>
        {
            // Node ends the text with a zero, and so does .NET, just past the span.
            fixed (char* buffer = characters)
            {
                Ensure(GetString(value.Js.Handle, value.Handle, (ushort*)buffer, (nuint)characters.Length + 1, null));
            }
        });
    }

    /// <summary>The object that was given to <see cref="JsEnvironment.Hold"/>.</summary>
    public T AsHeld<T>()
    {
        nint data;
        Ensure(GetExternal(Js.Handle, Handle, &data));
        return (T)GCHandle.FromIntPtr(data).Target!;
    }

    public List<T> AsList<T>(Func<JsValue, T> read)
    {
        uint length;
        if (GetLength(Js.Handle, Handle, &length) != 0)
        {
            throw MustBe("an array");
        }

        var items = new List<T>();
        for (var index = 0u; index < length; index++)
        {
            nint item;
            Ensure(GetElement(Js.Handle, Handle, index, &item));
            items.Add(read(new JsValue(Js, item, $"{Name}[{index}]")));
        }

        return items;
    }

    public List<string> AsStrings() => AsList(item => item.AsString());

    /// <summary>An object's properties, without those that are null or undefined. A missing object has none.</summary>
    public List<(string Key, JsValue Value)> AsEntries()
    {
        if (IsMissing)
        {
            return [];
        }

        if (Type != JsType.Object || IsArray)
        {
            throw MustBe("an object");
        }

        nint keys;
        Ensure(GetKeys(Js.Handle, Handle, &keys));
        return new JsValue(Js, keys).AsList(Entry).FindAll(entry => !entry.Value.IsMissing);
    }

    public Dictionary<string, string> AsStringsByKey() => AsEntries().ToDictionary(entry => entry.Key, entry => entry.Value.AsString());

    /// <summary>Sets a property, and gives the object back. The name is a literal, and so ends with a zero.</summary>
    public JsValue With(ReadOnlySpan<byte> name, JsValue value)
    {
        fixed (byte* key = name)
        {
            Ensure(SetProperty(Js.Handle, Handle, key, value.Handle));
        }

        return this;
    }

    public JsValue Call(JsValue argument)
    {
        nint result;
        var handle = argument.Handle;
        Ensure(NodeApi.Call(Js.Handle, Js.Undefined().Handle, Handle, 1, &handle, &result));
        return new JsValue(Js, result);
    }

    private (string Key, JsValue Value) Entry(JsValue key)
    {
        nint value;
        Ensure(GetProperty(Js.Handle, Handle, key.Handle, &value));
        var name = key.AsString();
        return (name, new JsValue(Js, value, $"{Name}.{name}"));
    }
}
