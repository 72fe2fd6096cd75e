using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;
using Range = Acornima.Range;

namespace Ngwire.Register;

/// <summary>Reads <c>@module</c>, <c>@controller Name</c> and their kin.</summary>
internal static class TagReader
{
    public static void Read(Survey survey)
    {
        var (file, text) = (survey.File, survey.File.Source.Text);
        if (survey.Options.IgnoreTags)
        {
            return;
        }

        string? module = null;
        Dictionary<int, Placed<Node>>? targets = null;
        foreach (var comment in file.Tree.Comments.Where(comment => text.AsSpan(comment.Start, comment.Length).Contains('@')))
        {
            var tags = Tag.In(text, comment);
            module = tags.FindLast(tag => tag is { Word: "module", HasType: false })?.Name ?? module;
            foreach (var tag in tags.Where(tag => !IsDocumentation(tag, tags)))
            {
                if (RegistrationKind.Find(tag.Word) is { } kind)
                {
                    targets ??= CommentTargets.Find(file, candidate => candidate.Contains('@')).ToDictionary(pair => pair.Comment.Start, pair => pair.Target);
                    var isPlaced = targets.TryGetValue(comment.Start, out var target) && !IsHeader(comment, target.Node, text);
                    Add(survey, tag, kind, module, isPlaced ? Subjects.Behind(target) : null);
                }
                else if (Survey.MisspelledKind(tag.Word) is not null)
                {
                    survey.RefuseType(tag.Word, tag.Offset);
                }
            }
        }
    }

    private static void Add(Survey survey, Tag tag, RegistrationKind kind, string? module, Subject? subject)
    {
        // JSDoc's @constant stands on any variable or property.
        if (kind.Method == "constant" && (subject is null || !RunsOnLoad(subject.Scope)))
        {
            return;
        }

        if (subject is not null)
        {
            survey.Requests.Add(new Request(kind, tag.Name ?? subject.Name, module, subject, tag.Offset) { IsFromTag = true });
        }
        else if (!ExistingRegistrations.In(survey.File, kind).Any() && !ExistingRegistrations.HaveName(survey.File, tag.Name))
        {
            survey.Warn("misplaced-tag", tag.Offset, $"`@{tag.Word}` is not above a named declaration, so it registers nothing.",
                "Put the comment right above a function, a class, a variable with a value, an assignment or an export.");
        }
    }

    private static bool IsDocumentation(Tag tag, List<Tag> all) =>
        tag.HasType || all.Exists(other => other.Word == "ngdoc" || (tag.Word == "constant" && other.Word is "type" or "default" && all.TrueForAll(any => any.Word != "module")));

    /// <summary>Whether a blank line and then another comment lie between the comment and the code.</summary>
    private static bool IsHeader(Range comment, Node target, string text)
    {
        var gap = text.AsSpan(comment.End..target.Start);
        return gap.IndexOf('/') is >= 0 and var next && gap[..next].Count('\n') > 1;
    }

    /// <summary>Whether only wrappers enclose it: functions that are called at once, or handed to one such as <c>define</c>.</summary>
    private static bool RunsOnLoad(FunctionScope scope)
    {
        for (; scope.Outer is not null; scope = scope.Outer)
        {
            if (scope.Node is IFunction && scope.Node.ImmediateCall() is null
                && scope.Node.Parent is not CallExpression { Callee: IFunction or Identifier { Name: "define" or "require" } })
            {
                return false;
            }
        }

        return true;
    }
}
