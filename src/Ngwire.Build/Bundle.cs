using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>A script and its source map, ready to be saved side by side.</summary>
internal sealed record Bundle(string Path, string Code, string Map)
{
    public string MapPath => Path + ".map";

    /// <param name="path">Where the script goes.</param>
    /// <param name="code">The script.</param>
    /// <param name="mapFolder">The folder that the code's map was made for.</param>
    public static Bundle Of(string path, MappedCode code, string mapFolder)
    {
        var (name, folder) = (System.IO.Path.GetFileName(path), MapUrl.FolderOf(path));
        var comment = MapComment.Format(MapUrl.Escape(name + ".map"), CommentStyle.Slashes);
        var map = folder == mapFolder ? code.Map : code.Map.Moved(mapFolder, folder);
        return new Bundle(path, $"{code.Text}{(code.Text.EndsWith('\n') ? "" : "\n")}{comment}\n", SourceMapWriter.Write(map, name));
    }
}
