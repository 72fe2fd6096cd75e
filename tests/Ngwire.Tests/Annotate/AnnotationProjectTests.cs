namespace Ngwire.Tests.Annotate;

public sealed class AnnotationProjectTests
{
    private static readonly SourceFile App = new("app.js", "import { start } from './start';\nangular.module('a').run(start);\n");
    private static readonly SourceFile Start = new("start.js", "export function start($log) {}\n");
    private static readonly string AnnotatedStart = "start.$inject = [\"$log\"];\n" + Start.Text;

    [Theory]
    [InlineData("angular.noop();\nmodule.exports = function (API_URL) {};", 1)]
    [InlineData("(function () {\n  angular.noop();\n  module.exports = function (API_URL) {};\n})();", 0)]
    public void An_only_file_is_part_of_an_app_if_it_exports_at_its_top_level(string text, int added) =>
        Assert.Equal(added, Annotating.Run([new SourceFile("only.js", text)], new AnnotateOptions { IsWholeProject = true })[0].Added);

    [Fact]
    public void A_new_file_changes_the_result_of_another()
    {
        var project = new AnnotationProject([Start]);
        Assert.False(project.ResultOf(Start.Path).Changed);
        project.Update(App);
        Assert.Equal(AnnotatedStart, project.ResultOf(Start.Path).Text);
    }

    [Fact]
    public void A_new_text_replaces_the_old()
    {
        var project = new AnnotationProject([App, Start]);
        var before = project.ResultOf(Start.Path);
        project.Update(Start with { Text = "export function start($q) {}\n" });
        Assert.StartsWith("start.$inject = [\"$q\"];", project.ResultOf(Start.Path).Text);
        project.Update(App with { Text = "import { start } from './start';\nstart();\n" });
        Assert.False(project.ResultOf(Start.Path).Changed);
        Assert.Equal(AnnotatedStart, before.Text);
    }

    [Fact]
    public void A_removed_file_takes_its_sites_with_it()
    {
        var project = new AnnotationProject([App, Start]);
        Assert.True(project.ResultOf(Start.Path).Changed);
        project.Remove(App.Path);
        project.Remove("never-there.js");
        Assert.False(project.ResultOf(Start.Path).Changed);
        Assert.Throws<ArgumentException>(() => project.ResultOf(App.Path));
    }

    [Fact]
    public void Only_a_changed_file_is_parsed_again()
    {
        var parsed = 0;
        var project = new AnnotationProject([App, Start]) { FileParsed = () => Interlocked.Increment(ref parsed) };
        project.ResultOf(App.Path);
        project.Update(Start with { });
        project.Update(App with { Text = App.Text + "\n" });
        Assert.Equal(AnnotatedStart, project.ResultOf(Start.Path).Text);
        Assert.Equal(3, parsed);
    }

    [Fact]
    public void A_syntax_error_lasts_until_it_is_mended()
    {
        var project = new AnnotationProject([App, Start with { Text = "\nexport function (" }]);
        var broken = project.ResultOf(Start.Path);
        Assert.False(broken.Changed);
        Assert.StartsWith("start.js:2:17: error syntax-error: ", Assert.Single(broken.Diagnostics).ToString());
        project.Update(Start);
        Assert.Equal(AnnotatedStart, project.ResultOf(Start.Path).Text);
    }

    [Fact]
    public void A_cancelled_project_can_be_asked_again()
    {
        var project = new AnnotationProject([App, Start]);
        Assert.ThrowsAny<OperationCanceledException>(() => project.Annotate(Start.Path, new CancellationToken(canceled: true)));
        Assert.Equal(AnnotatedStart, project.ResultOf(Start.Path).Text);
    }

    [Fact]
    public void Threads_may_ask_and_update_at_once()
    {
        var project = new AnnotationProject([App, Start]);
        Parallel.For(0, 50, i =>
        {
            project.Update(App with { Text = $"{App.Text}// {i}" });
            Assert.Equal(AnnotatedStart, project.ResultOf(Start.Path).Text);
        });
    }

    [Theory]
    [InlineData(AnnotateMode.Add, 1, 0)]
    [InlineData(AnnotateMode.Remove, 0, 1)]
    [InlineData(AnnotateMode.Rebuild, 2, 1)]
    public void A_result_counts_its_annotations(AnnotateMode mode, int added, int removed)
    {
        var result = Annotating.Run("angular.module('a').run(function (a) {}).run(['a', function (a, b) {}]);", new() { Mode = mode });
        Assert.Equal((added, removed), (result.Added, result.Removed));
    }

    [Fact]
    public void Wrong_arguments_are_refused()
    {
        Assert.Contains("start.js", Assert.Throws<ArgumentException>(() => new AnnotationProject([Start, Start])).Message);
        Assert.Contains("`nope`", Assert.Throws<ArgumentException>(() => new AnnotationProject([], new() { Enable = ["nope"] })).Message);
    }
}
