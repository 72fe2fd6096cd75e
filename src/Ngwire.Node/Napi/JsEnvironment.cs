using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Ngwire.Projects;
using static Ngwire.Node.Napi.NodeApi;

namespace Ngwire.Node.Napi;

/// <summary>Makes values in one thread's JavaScript world. They last until the present call returns.</summary>
internal readonly unsafe record struct JsEnvironment(nint Handle)
{
    public JsValue Undefined()
    {
        nint result;
        Ensure(CreateUndefined(Handle, &result));
        return new JsValue(this, result);
    }

    public JsValue From(bool value)
    {
        nint result;
        Ensure(CreateBoolean(Handle, value ? (byte)1 : (byte)0, &result));
        return new JsValue(this, result);
    }

    public JsValue From(int value)
    {
        nint result;
        Ensure(CreateInteger(Handle, value, &result));
        return new JsValue(this, result);
    }

    // Text crosses as UTF-16, which keeps offsets and lone surrogates as they are.
    public JsValue From(string value)
    {
        nint result;
        fixed (char* text = value)
        {
            Ensure(CreateString(Handle, (ushort*)text, (nuint)value.Length, &result));
        }

        return new JsValue(this, result);
    }

    public JsValue From(IEnumerable<JsValue> items)
    {
        nint result;
        Ensure(CreateArray(Handle, &result));
        var index = 0u;
        foreach (var item in items)
        {
            Ensure(SetElement(Handle, result, index++, item.Handle));
        }

        return new JsValue(this, result);
    }

    public JsValue NewObject()
    {
        nint result;
        Ensure(CreateObject(Handle, &result));
        return new JsValue(this, result);
    }

    /// <summary>An opaque value that keeps the object alive for as long as JavaScript holds it.</summary>
    public JsValue Hold(object target)
    {
        nint result;
        Ensure(CreateExternal(Handle, GCHandle.ToIntPtr(GCHandle.Alloc(target)), &Release, 0, &result));
        return new JsValue(this, result);
    }

    /// <summary>Makes the exception the outcome of the present call. An error that JavaScript has thrown meanwhile stays instead.</summary>
    public void Throw(Exception exception)
    {
        var isWrongCall = exception is SettingsException or (ArgumentException and not ArgumentOutOfRangeException);
        var text = exception is SettingsException refusal ? $"{PlaceOf(refusal.Diagnostic)}{refusal.Message} {refusal.Diagnostic.Help}"
            : isWrongCall ? exception.Message
            : exception is RegexMatchTimeoutException slow ? $"The pattern `{slow.Pattern}` took more than a second for one match. Simplify it."
            : $"ngwire failed unexpectedly. Please report this with the input.\n{exception}";
        nint message, error;
        fixed (char* characters = text)
        {
            _ = CreateString(Handle, (ushort*)characters, (nuint)text.Length, &message) == 0
                && (isWrongCall ? CreateTypeError(Handle, 0, message, &error) : CreateError(Handle, 0, message, &error)) == 0
                && NodeApi.Throw(Handle, error) == 0;
        }
    }

    private static string PlaceOf(Diagnostic refusal) =>
        refusal.Code == "usage" ? "" : refusal.Line == 0 ? $"{refusal.Path}: " : $"{refusal.Path}:{refusal.Line}:{refusal.Column}: ";

    [UnmanagedCallersOnly]
    private static void Release(nint env, nint data, nint hint) => GCHandle.FromIntPtr(data).Free();
}
