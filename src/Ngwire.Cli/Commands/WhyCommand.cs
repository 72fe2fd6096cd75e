using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Text;
using Ngwire.Why;

namespace Ngwire.Cli.Commands;

internal sealed class WhyCommand : ICommand
{
    public Section Section => Sections.Why;

    public void Run(Call call)
    {
        var at = call.Get(WhySettings.At) ?? throw StopException.WrongCall("No function is given.", "Add --at FILE:LINE, or --at NAME.");
        var place = Question.PlaceIn(at);
        var ((answers, problems, names), unread) = AppReader.Analyse(call, (files, options) =>
        {
            var question = place is var (file, line) ? new Question(Name: null, Input(file, files).Equals, line) : new Question(at);
            return question.Ask(files, options.Annotate, options.FileParsed, CancellationToken.None);
        });
        call.Reporter.Report(unread.Concat(problems));
        if (answers.Count == 0)
        {
            throw place is not null
                ? StopException.WrongCall($"There is no function at {at}.", "Give the line of a function or class.")
                : StopException.WrongCall($"No function is named or registered as `{at}`.",
                    Spelling.Nearest(at, names) is { } nearest ? $"Did you mean `{nearest}`?" : "Give its place as FILE:LINE.");
        }

        call.Terminal.Print(ExplanationText.Of(answers));
    }

    private static string Input(string path, List<SourceFile> files)
    {
        var real = Paths.Real(path);
        return files.Find(file => Paths.Real(file.Path) == real)?.Path
            ?? throw StopException.WrongCall($"`{path}` is not among the inputs.", "Give the folder that holds the whole app.");
    }
}
