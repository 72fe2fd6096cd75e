using Ngwire.Projects;

namespace Ngwire.Tests.Projects;

public sealed class FileSearchTests
{
    [Theory]
    [InlineData("src", "src/[id]/page.js src/a.js src/a.spec.js src/ab.ts src/b/c.js")]
    [InlineData("src/[ab].js", "src/a.js")]
    [InlineData("src/[!b-z]*.ts", "src/ab.ts")]
    [InlineData("src/[a-c]/*.js", "src/b/c.js")]
    [InlineData("src/[id]/*.js", "src/[id]/page.js")]
    [InlineData("**/[id]/*.js", "src/[id]/page.js")]
    [InlineData("src/!(*.spec).js", "src/a.js")]
    [InlineData("src/+(a|b).@(js|ts)", "src/a.js src/ab.ts")]
    [InlineData("src/a?(.spec).js", "src/a.js src/a.spec.js")]
    [InlineData("src/*(x|a)b.ts", "src/ab.ts")]
    [InlineData("src/*.min.js", "src/v.min.js")]
    [InlineData("src/[a.js", "")]
    public void An_input_stands_for_its_files(string input, string expected)
    {
        var disk = new MemoryDisk();
        foreach (var name in "a.js a.spec.js ab.ts b/c.js [id]/page.js v.min.js a.d.mts a.css node_modules/x.js out/y.js".Split(' '))
        {
            disk["src/" + name] = "";
        }

        var found = new FileSearch(FileTypes.Scripts, disk) { Outputs = [disk.Full("src/out")] }.Find(input, disk.CurrentFolder);
        Assert.Equal(expected.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(disk.Full),
            found.Files.Select(file => file.FullPath));
    }

    [Theory]
    [InlineData("Src/*/O*.js", "", "Lib/old.js", "")]
    [InlineData("Src/node_modules/*.js", "", "Node_Modules/x.js", "")]
    [InlineData("Src", "src/lib", "App.js Dist/y.js", "App.js Dist/y.js Lib/old.js Node_Modules/x.js")]
    [InlineData("Src", "{app.*,d[a-k]st}", "Lib/old.js", "App.js Dist/y.js Lib/old.js Node_Modules/x.js")]
    [InlineData("Src", "/MEMORY/src/dist", "App.js Lib/old.js", "App.js Dist/y.js Lib/old.js Node_Modules/x.js")]
    [InlineData("Src", "/memory/Lib", "App.js Dist/y.js Lib/old.js", "App.js Dist/y.js Lib/old.js Node_Modules/x.js")]
    public void Letter_case_follows_the_disk(string input, string excluded, string whereIgnored, string whereMinded)
    {
        string Find(bool caseMatters)
        {
            var disk = CapitalisedDisk(caseMatters);
            var search = new FileSearch(FileTypes.Scripts, disk);
            search.Exclusions.Add([excluded], disk.CurrentFolder);
            var files = search.Find(input, disk.CurrentFolder).Files;
            return string.Join(' ', files.Select(file => Path.GetRelativePath(disk.Full("Src"), file.RealPath).Replace('\\', '/')));
        }

        Assert.Equal((whereIgnored, whereMinded), (Find(caseMatters: false), Find(caseMatters: true)));
    }

    [Fact]
    public void A_real_path_is_spelled_as_on_the_disk()
    {
        var disk = CapitalisedDisk(caseMatters: false);
        Assert.Equal(disk.Full("Src/Dist/New.js"), Paths.Real(disk.Full("SRC/dist/New.js"), disk));
        disk.CaseMatters = true;
        Assert.Equal(disk.Full("SRC/dist/New.js"), Paths.Real(disk.Full("SRC/dist/New.js"), disk));
    }

    [Fact]
    public void The_disk_says_whether_letter_case_matters()
    {
        var folder = Directory.CreateTempSubdirectory("ngwire-").FullName;
        try
        {
            File.WriteAllText(Path.Join(folder, "app.js"), "lower");
            File.WriteAllText(Path.Join(folder, "APP.JS"), "upper");
            File.WriteAllText(Path.Join(folder, "other.js"), "");
            var isOneFile = File.ReadAllText(Path.Join(folder, "app.js")) == "upper";
            Assert.All(["app.js", "other.js"], name => Assert.Equal(isOneFile, SystemDisk.Instance.IgnoresCase(Path.Join(folder, name))));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static MemoryDisk CapitalisedDisk(bool caseMatters) => new()
    {
        CaseMatters = caseMatters,
        ["Src/App.js"] = "",
        ["Src/Dist/y.js"] = "",
        ["Src/Lib/old.js"] = "",
        ["Src/Node_Modules/x.js"] = "",
    };
}
