using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Annotate;

/// <summary>Gives services new names, where they are registered and where they are asked for.</summary>
internal sealed class Renaming(IReadOnlyDictionary<string, string> newNames)
{
    private const string ProviderSuffix = "Provider";

    public string Of(string name) => newNames.GetValueOrDefault(name)
        ?? (name.EndsWith(ProviderSuffix, StringComparison.Ordinal) && newNames.TryGetValue(name[..^ProviderSuffix.Length], out var service)
            ? service + ProviderSuffix
            : name);

    public void ApplyTo(Registration registration, FileEdits edits)
    {
        if (registration.Place.Node is ObjectProperty { StaticKey: { } key } entry
            && newNames.TryGetValue(key, out var renamed) && edits.Claim(entry))
        {
            edits.Replace(entry.Key.Start, entry.Key.End, edits.Quote(renamed) + (entry.Shorthand ? $": {key}" : ""));
        }
        else
        {
            ApplyTo(registration.Place.Node, edits);
        }
    }

    public void ApplyTo(Node literal, FileEdits edits)
    {
        if (literal.StringValue is { } name && Of(name) != name && edits.Claim(literal))
        {
            var quote = edits.Source.Text[literal.Start];
            edits.Replace(literal.Start, literal.End, StringLiterals.Quote(Of(name), quote == '\'' ? quote : '"'));
        }
    }
}
