namespace Ngwire.Tests.Annotate;

/// <summary>A project that is edited at random must give what a fresh one gives, and name exactly the results that changed.</summary>
public sealed class RandomEditTests
{
    private const int Files = 6;
    private const int Edits = 60;

    private static readonly string[] Texts =
    [
        "export function job(word) {}",
        "export function job(word, mark) {}\n// a comment",
        "export class job { constructor(word) {} }",
        "export { job } from './OTHER';",
        "import { job as base } from './OTHER';\nexport class job extends base {}",
        "import { job } from './OTHER';\nangular.module('app', []).service('job', job);",
        "import { job } from './OTHER';\nangular.module('app').run(job);\njob('called');",
        "export const job = { controller: function (word) {} };",
        "import { job } from './OTHER';\nangular.module('app').component('box', job);",
        "export function job( {",
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void An_edited_project_equals_a_fresh_one(int seed)
    {
        var random = new Random(seed);
        var files = new Dictionary<string, SourceFile>();
        var project = new AnnotationProject([]);
        var before = new Dictionary<string, string>();
        for (var edit = 0; edit < Edits; edit++)
        {
            var path = $"f{random.Next(Files)}.js";
            if (random.Next(8) == 0)
            {
                files.Remove(path);
                project.Remove(path);
            }
            else
            {
                project.Update(files[path] = new(path, Texts[random.Next(Texts.Length)].Replace("OTHER", $"f{random.Next(Files)}")));
            }

            var now = Outcomes(new AnnotationProject(files.Values), files);
            Assert.Equal(now, Outcomes(project, files));
            Assert.Equal(now.Keys.Where(name => before.GetValueOrDefault(name) != now[name]).Order(),
                project.TakeChangedPaths(TestContext.Current.CancellationToken).Order());
            before = now;
        }
    }

    private static Dictionary<string, string> Outcomes(AnnotationProject project, Dictionary<string, SourceFile> files) =>
        files.Keys.Select(project.ResultOf)
            .ToDictionary(result => result.Path, result => $"{files[result.Path].Text}\0{result.Text}\0{string.Join('\n', result.Diagnostics)}");
}
