using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Register;

/// <summary>Reads what a file's metadata and its name, <c>name.type.js</c>, say about its export.</summary>
internal static class ExportReader
{
    public static void Read(Survey survey)
    {
        if (StemOf(survey) is not { } stem)
        {
            return;
        }

        var suffix = Path.GetExtension(stem).TrimStart('.');
        var namedKind = KindOf(suffix, survey.Options);
        var name = namedKind is null ? stem : Path.GetFileNameWithoutExtension(stem);
        if (Metadata.Read(survey) is { } metadata)
        {
            ReadMetadata(survey, metadata, namedKind, name);
        }
        else if (survey is { Options.ByFileName: true, Requests: [], HasErrors: false } && name.Length > 0)
        {
            var meant = namedKind ?? RegistrationKind.Find(Survey.MisspelledKind(suffix) ?? "");
            if (meant is null || ExistingRegistrations.AreIn(survey.File, meant) || PassesExportOn(survey.File))
            {
                return;
            }

            if (namedKind is null)
            {
                survey.RefuseType(suffix, 0);
            }
            else if (SubjectOf(survey, namedKind, name, 0) is { } subject)
            {
                survey.Requests.Add(new Request(namedKind, Usable(name, namedKind), Module: null, subject, 0));
            }
        }
    }

    private static void ReadMetadata(Survey survey, Metadata metadata, RegistrationKind? namedKind, string name)
    {
        var offset = metadata.Statement.Start;
        var kind = metadata.Type is { } type ? KindOf(type.StringValue!, survey.Options) : namedKind;
        if (kind is null && metadata.Type is not null)
        {
            survey.RefuseType(metadata.Type.StringValue!, metadata.Type.Start);
        }
        else if (kind is null)
        {
            survey.Fail("invalid-metadata", offset, "The metadata has no `type`.", "Add one, or name the file `name.type.js`.");
        }
        else if (metadata.Name is null && kind.TakesName && survey.File.Source.Path is "" or ['<', .., '>'])
        {
            survey.Fail("invalid-metadata", offset, "The metadata has no `name`, and there is no file to take it from.", "Add a name.");
        }
        else if (SubjectOf(survey, kind, name, offset, metadata.Statement) is { } subject)
        {
            survey.Metadata = metadata.Statement;
            survey.Requests.Add(new Request(kind, metadata.Name ?? Usable(name, kind), metadata.Module, subject, offset) { Inject = metadata.Inject });
        }
    }

    /// <summary>The file's name without its ending; null if it has the wrong one.</summary>
    private static string? StemOf(Survey survey)
    {
        var name = Path.GetFileName(survey.File.Source.Path);
        return survey.Options.Extension is not { } ending ? Path.GetFileNameWithoutExtension(name)
            : name.EndsWith(ending, StringComparison.OrdinalIgnoreCase) ? name[..^ending.Length].TrimEnd('.')
            : null;
    }

    private static RegistrationKind? KindOf(string type, RegisterOptions options) => RegistrationKind.Find(type)
        ?? (options.ExportTemplates.TryGetValue(type, out var template) ? new RegistrationKind(type, IsInjected: template.Contains("{inject}", StringComparison.Ordinal)) : null);

    /// <summary>Markup could never reach a directive, component or filter with a dash in its name.</summary>
    private static string Usable(string name, RegistrationKind kind) =>
        kind.Method is "directive" or "component" or "filter" ? Subjects.CamelCase(name) : name;

    /// <summary>A template of the user's own may have registered it, in a way that only this shows.</summary>
    private static bool PassesExportOn(BoundFile file) => file.Calls.Exists(call => call.Scope == file.TopLevel
        && call.Node.Arguments is [StringLiteral, .., var last]
        && (last is ArrayExpression { Elements: [.., { } inner] } ? inner : last) is var value && Subjects.PathOf(value) == Subjects.CommonJsExport);

    private static Subject? SubjectOf(Survey survey, RegistrationKind kind, string name, int offset, Node? metadata = null)
    {
        var file = survey.File;
        var block = metadata?.Parent ?? file.Tree.Program;
        var scope = ScopeOf(block, file);
        var statements = block.ChildNodes.ToList();
        var all = statements.Where(statement => statement != metadata).Select(statement => Subjects.Of(statement, scope)).OfType<Subject>().ToList();
        var whole = all.FindLast(subject => subject.Path is Subjects.CommonJsExport or "exports.default" || subject.Statement is ExportDefaultDeclaration);
        var listed = statements.OfType<ExportNamedDeclaration>().Where(export => export.Source is null).SelectMany(export => export.Specifiers).ToList();
        whole ??= all.Find(subject => listed.Exists(item => item.Exported.LastName == "default" && item.Local.LastName == subject.Path));

        var isCommonJs = file.Free.ContainsKey("exports") || all.Exists(subject => subject.Path.StartsWith(Subjects.CommonJsExport, StringComparison.Ordinal));
        if (whole is null && isCommonJs && (!kind.IsInjected || kind.Method == "provider" || metadata is not null))
        {
            whole = new Subject(Subjects.CommonJsExport, Value: null, statements[^1], scope);
        }

        var exported = all.FindAll(subject => subject.Statement is ExportDeclaration || listed.Exists(item => item.Local.LastName == subject.Path)
            || subject.Path.StartsWith("exports.", StringComparison.Ordinal) || subject.Path.StartsWith("module.exports.", StringComparison.Ordinal));
        if ((whole ?? Choose(exported.Count > 0 ? exported : all.FindAll(subject => !subject.Path.Contains('.')), kind, name)) is { } found)
        {
            // At the end, so that the rest of the file has finished the value.
            return found.IsAnonymous ? found : found with { Statement = statements[^1] };
        }

        survey.Fail("nothing-to-register", offset, $"It is not clear what this file's {kind.Method} is.",
            $"Make it the default export or `module.exports`, or put `/** @{kind.Method} */` above it.");
        return null;
    }

    /// <summary>The one that is called like the file, else the only function among them, else the only one.</summary>
    private static Subject? Choose(List<Subject> subjects, RegistrationKind kind, string name)
    {
        var wanted = Subjects.CamelCase(name);
        var named = subjects.FindAll(subject => subject.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)
            || subject.Name.Equals(wanted + kind.Method, StringComparison.OrdinalIgnoreCase));
        var fitting = (named.Count > 0 ? named : subjects).FindAll(subject => subject.Value!.IsFunctionOrClass == kind.IsInjected);
        return named is [var only] ? only : fitting is [var fit] ? fit : subjects is [var single] ? single : null;
    }

    private static FunctionScope ScopeOf(Node node, BoundFile file)
    {
        for (var outer = node; outer is not null; outer = outer.Parent)
        {
            if (outer is IFunction function)
            {
                return FunctionScope.Of(function);
            }
        }

        return file.TopLevel;
    }
}
