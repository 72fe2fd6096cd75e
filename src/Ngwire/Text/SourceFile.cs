namespace Ngwire;

/// <summary>One input: its text, and the path that imports and messages know it by.</summary>
/// <param name="Path">Absolute, or relative to the current folder. The extension picks the language.</param>
/// <param name="Text">The decoded text, without a byte-order mark.</param>
public sealed record SourceFile(string Path, string Text);
