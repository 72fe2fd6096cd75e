namespace Ngwire.Projects;

/// <summary>Makes the error for a value that does not fit, placed where the value came from.</summary>
internal delegate SettingsException Refusal(string message, string help);

/// <summary>How many words a setting takes on the command line.</summary>
internal enum FlagArity
{
    None,
    One,
    Repeated,
}

/// <summary>
/// One thing that a user can set. This declaration gives its flag, its key in ngwire.json, its entry in the schema, its Node option and
/// type, and its rows in the docs.
/// </summary>
internal abstract class Setting(string? key, string summary, string[] flags)
{
    /// <summary>Its key in a command's section; null if it is a flag only.</summary>
    public string? Key { get; } = key;

    /// <summary>What it does, with code in backticks.</summary>
    public string Summary { get; } = summary;

    /// <summary>The summary as plain text, for help.</summary>
    public string Description => Summary.Replace("`", "", StringComparison.Ordinal);

    /// <summary>What only the docs say, in Markdown. Links start from docs/reference.</summary>
    public string? Details { get; init; }

    /// <summary>The flag's name and then its aliases; none if it is a key only.</summary>
    public string[] Flags { get; } = flags;

    /// <summary>What help calls the flag's value.</summary>
    public string? Placeholder { get; init; }

    public virtual FlagArity Arity => FlagArity.Repeated;

    /// <exception cref="SettingsException">The value does not fit.</exception>
    public abstract void Check(JsonItem value);
}

internal abstract class Setting<T>(string? key, string summary, string[] flags) : Setting(key, summary, flags)
{
    public abstract T Default { get; }

    /// <summary>The value of the words after a flag. A kind of setting that never has a flag leaves this out.</summary>
    /// <exception cref="SettingsException">The value does not fit.</exception>
    public virtual T FromWords(string[] words) => throw new NotSupportedException($"`{Key}` has no flag.");

    /// <exception cref="SettingsException">The value does not fit.</exception>
    public abstract T FromJson(JsonItem value);

    public sealed override void Check(JsonItem value) => FromJson(value);
}
