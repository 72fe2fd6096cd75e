using System.CommandLine;

namespace Ngwire.Cli.Settings;

/// <summary>One thing that a user can set, by a flag, by a key in ngwire.json, or by both.</summary>
internal abstract class Setting(string? key, string description, string[] flags)
{
    /// <summary>Its key in a command's section; null if it is a flag only.</summary>
    public string? Key { get; } = key;

    public string Description { get; } = description;

    /// <summary>The flag's name and then its aliases; none if it is a key only.</summary>
    public string[] Flags { get; } = flags;

    /// <summary>What help calls the flag's value.</summary>
    public string? Placeholder { get; init; }

    public virtual Symbol? CreateSymbol()
    {
        if (Flags.Length == 0)
        {
            return null;
        }

        var option = CreateOption(Flags[0], Flags[1..]);
        option.Description = Description;
        option.HelpName = Placeholder;
        return option;
    }

    /// <exception cref="StopException">The value does not fit.</exception>
    public abstract void Check(JsonItem value);

    protected abstract Option CreateOption(string name, string[] aliases);
}

internal abstract class Setting<T>(string? key, string description, string[] flags) : Setting(key, description, flags)
{
    public abstract T Default { get; }

    /// <exception cref="StopException">The value does not fit.</exception>
    public abstract T FromWords(string[] words);

    /// <exception cref="StopException">The value does not fit.</exception>
    public abstract T FromJson(JsonItem value);

    public sealed override void Check(JsonItem value) => FromJson(value);
}
