namespace Ngwire.Scripting;

/// <summary>A plugin failed, so no result can be trusted to be complete.</summary>
public sealed class PluginException : Exception
{
    internal PluginException(Diagnostic diagnostic)
        : base(diagnostic.ToString())
    {
        Diagnostic = diagnostic;
    }

    /// <summary>What went wrong, placed in the plugin's file.</summary>
    public Diagnostic Diagnostic { get; }
}
