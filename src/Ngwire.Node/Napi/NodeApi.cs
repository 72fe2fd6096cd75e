using System.Runtime.InteropServices;

namespace Ngwire.Node.Napi;

/// <summary>What <c>napi_typeof</c> answers.</summary>
internal enum JsType
{
    Undefined,
    Null,
    Boolean,
    Number,
    String,
    Symbol,
    Object,
    Function,
    External,
    BigInt,
}

/// <summary>A Node-API call failed. Nearly always JavaScript has thrown, and that error is waiting to reach the caller.</summary>
internal sealed class NodeApiException(int status) : Exception($"A Node-API call failed with status {status}.");

/// <summary>The functions of Node-API that the addon calls. The process that loads it exports them, whatever its file is named.</summary>
internal static unsafe class NodeApi
{
    private const string Host = "node";

    static NodeApi() => NativeLibrary.SetDllImportResolver(
        typeof(NodeApi).Assembly, (name, _, _) => name == Host ? NativeLibrary.GetMainProgramHandle() : 0);

    public static void Ensure(int status)
    {
        if (status != 0)
        {
            throw new NodeApiException(status);
        }
    }

    [DllImport(Host, EntryPoint = "napi_typeof")]
    public static extern int TypeOf(nint env, nint value, JsType* result);

    [DllImport(Host, EntryPoint = "napi_is_array")]
    public static extern int IsArray(nint env, nint value, byte* result);

    [DllImport(Host, EntryPoint = "napi_get_value_bool")]
    public static extern int GetBoolean(nint env, nint value, byte* result);

    [DllImport(Host, EntryPoint = "napi_get_value_int32")]
    public static extern int GetInteger(nint env, nint value, int* result);

    [DllImport(Host, EntryPoint = "napi_get_value_string_utf16")]
    public static extern int GetString(nint env, nint value, ushort* buffer, nuint size, nuint* length);

    [DllImport(Host, EntryPoint = "napi_get_value_external")]
    public static extern int GetExternal(nint env, nint value, nint* result);

    [DllImport(Host, EntryPoint = "napi_get_property")]
    public static extern int GetProperty(nint env, nint target, nint key, nint* result);

    [DllImport(Host, EntryPoint = "napi_get_property_names")]
    public static extern int GetKeys(nint env, nint target, nint* result);

    [DllImport(Host, EntryPoint = "napi_get_array_length")]
    public static extern int GetLength(nint env, nint array, uint* result);

    [DllImport(Host, EntryPoint = "napi_get_element")]
    public static extern int GetElement(nint env, nint array, uint index, nint* result);

    [DllImport(Host, EntryPoint = "napi_set_named_property")]
    public static extern int SetProperty(nint env, nint target, byte* name, nint value);

    [DllImport(Host, EntryPoint = "napi_set_element")]
    public static extern int SetElement(nint env, nint array, uint index, nint value);

    [DllImport(Host, EntryPoint = "napi_get_undefined")]
    public static extern int CreateUndefined(nint env, nint* result);

    [DllImport(Host, EntryPoint = "napi_get_boolean")]
    public static extern int CreateBoolean(nint env, byte value, nint* result);

    [DllImport(Host, EntryPoint = "napi_create_int32")]
    public static extern int CreateInteger(nint env, int value, nint* result);

    [DllImport(Host, EntryPoint = "napi_create_string_utf16")]
    public static extern int CreateString(nint env, ushort* text, nuint length, nint* result);

    [DllImport(Host, EntryPoint = "napi_create_object")]
    public static extern int CreateObject(nint env, nint* result);

    [DllImport(Host, EntryPoint = "napi_create_array")]
    public static extern int CreateArray(nint env, nint* result);

    [DllImport(Host, EntryPoint = "napi_create_external")]
    public static extern int CreateExternal(nint env, nint data, delegate* unmanaged<nint, nint, nint, void> release, nint hint, nint* result);

    [DllImport(Host, EntryPoint = "napi_create_function")]
    public static extern int CreateFunction(nint env, byte* name, nuint length, delegate* unmanaged<nint, nint, nint> body, nint data, nint* result);

    [DllImport(Host, EntryPoint = "napi_create_error")]
    public static extern int CreateError(nint env, nint code, nint message, nint* result);

    [DllImport(Host, EntryPoint = "napi_create_type_error")]
    public static extern int CreateTypeError(nint env, nint code, nint message, nint* result);

    [DllImport(Host, EntryPoint = "napi_get_cb_info")]
    public static extern int GetCall(nint env, nint call, nuint* count, nint* arguments, nint* receiver, nint* data);

    [DllImport(Host, EntryPoint = "napi_call_function")]
    public static extern int Call(nint env, nint receiver, nint function, nuint count, nint* arguments, nint* result);

    [DllImport(Host, EntryPoint = "napi_throw")]
    public static extern int Throw(nint env, nint error);
}
