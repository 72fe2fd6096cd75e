using Ngwire.Cli;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Tests.Configuration;

/// <summary>Keeps the schema, Node's types and the docs' tables in step with the declared settings.</summary>
public sealed class ReferenceTests
{
    private static IEnumerable<Setting> AllSettings => Sections.All.SelectMany(section => section.Settings).Append(InputSettings.Config);

    [Fact]
    public void Each_section_has_its_command() => Assert.Equal(Sections.All, CommandLine.Commands.Select(command => command.Section));

    [Fact]
    public void The_schema_describes_what_the_reader_accepts() => Repository.AssertCurrent("ngwire.schema.json", Schema.Write());

    [Fact]
    public void The_types_describe_what_Node_accepts() =>
        Repository.AssertCurrent("packages/ngwire/types/settings.d.ts", NodeTypes.Write());

    [Fact]
    public void Every_flag_and_key_is_documented()
    {
        var page = Current("docs/reference/commands.md");
        var settings = AllSettings.Except(ClassifySettings.ByType).ToList();
        Assert.All(settings.SelectMany(setting => setting.Flags), flag => Assert.Matches($"`{flag}[ `]", page));
        Assert.All(settings.Select(setting => setting.Key).OfType<string>(), key => Assert.Contains($"| `{key}`", page));
    }

    [Fact]
    public void Every_option_of_Node_is_documented()
    {
        var page = Current("docs/reference/node.md");
        var options = NodeTypes.Jobs.SelectMany(job => job.Settings).Except(ClassifySettings.ByType);
        Assert.All(options, setting => Assert.Contains($"`{setting.Key}`", page));
    }

    private static string Current(string path)
    {
        var page = SettingTables.Fill(File.ReadAllText(Repository.PathOf(path)));
        Repository.AssertCurrent(path, page);
        return page;
    }
}
