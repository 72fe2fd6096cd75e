using Ngwire.Node.Napi;

namespace Ngwire.Node.Jobs;

/// <summary>Reads files from arguments.</summary>
internal static class Sources
{
    public static SourceFile One(string path, JsValue text) => new(path, text.AsString());

    /// <summary>An object with the text of each path.</summary>
    public static List<SourceFile> Many(JsValue files) => files.Named("files").AsEntries().ConvertAll(file => One(file.Key, file.Value));
}
