using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Tests.Projects;

namespace Ngwire.Tests.Configuration;

public sealed class SettingValuesTests
{
    private readonly MemoryDisk disk = new();

    [Fact]
    public void A_host_makes_options_of_the_nearest_settings_file()
    {
        disk["ngwire.json"] = """{ "annotate": { "force": true } }""";
        disk["app/ngwire.json"] = """{ "annotate": { "singleQuotes": true, "alias": { "@": "src" } }, "build": { "bare": true } }""";
        var values = new SettingValues();
        values.FallBackOn(Nearest("app/src/deep")?["annotate"]);
        var options = AnnotateSettings.Read(values);
        Assert.Equal((true, false, disk.Full("app/src")), (options.SingleQuotes, options.Force, disk.Full(options.Aliases["@"])));
    }

    [Fact]
    public void A_host_learns_of_a_fault_with_its_place()
    {
        Assert.Null(Nearest("app"));
        disk["ngwire.json"] = """{ "check": { "fromat": "json" } }""";
        var refusal = Assert.Throws<SettingsException>(() => Nearest("app")).Diagnostic;
        Assert.Equal(("ngwire.json", 14, "Did you mean `format`?"), (refusal.Path, refusal.Column, refusal.Help));
    }

    private JsonItem? Nearest(string folder) => new SettingsFile(Sections.All, disk).Nearest(disk.Full(folder));
}
