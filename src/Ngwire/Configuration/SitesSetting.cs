using System.Text.Json;
using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The user's own rows of the site table. It has no flag.</summary>
internal sealed class SitesSetting(string key, string summary) : RowsSetting<InjectionSite>(key, summary, [])
{
    protected override IReadOnlyList<string> RowKeys => ["call", "argument", "property"];

    protected override string Example => """{ "call": "registry.activity", "argument": 2, "property": "controller" }""";

    protected override IEnumerable<InjectionSite> FromRow(JsonItem row)
    {
        var (call, argument) = (Required(row, "call"), Required(row, "argument"));
        if (call.Kind != JsonValueKind.String || !InjectionSite.IsCall(call.Text))
        {
            throw call.Mismatch("names joined by dots, such as \"registry.activity\"");
        }

        if (argument.Kind != JsonValueKind.Number || !int.TryParse(argument.Text, out var position) || position < 1)
        {
            throw argument.Mismatch("a whole number, counted from 1");
        }

        return row["property"] is not { } properties
            ? [new InjectionSite(call.Text, position)]
            : Strings(properties).Select(property => InjectionSite.IsProperty(property.Text)
                ? new InjectionSite(call.Text, position, property.Text)
                : throw property.Mismatch("keys joined by dots, such as \"resolve.*\""));
    }
}
