using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Annotate;
using Ngwire.Model;
using Ngwire.Text;

namespace Ngwire.Register;

/// <summary>Decides the code of each registration.</summary>
internal sealed partial class RegistrationWriter(Survey survey, CancellationToken cancellation)
{
    private readonly Dependencies dependencies = new(survey.File, survey.Requests, cancellation);
    private readonly HashSet<Node> annotated = [];
    private readonly string squeezedText = Squeeze(survey.File.Source.Text);

    private RegisterOptions Options => survey.Options;

    private FileEdits Edits => dependencies.Edits;

    [GeneratedRegex(@"\[\s*\{inject\}\s*(module\.exports)\s*\]")]
    private static partial Regex ArrayAroundExport { get; }

    [GeneratedRegex(@"[\s'""`;]+")]
    private static partial Regex Layout { get; }

    public RegisterResult Write()
    {
        var placer = new StatementPlacer(Edits);
        var added = 0;
        foreach (var request in survey.Requests)
        {
            try
            {
                added += Write(request, placer) ? 1 : 0;
            }
            catch (FormatException error)
            {
                survey.Fail("invalid-template", request.Offset, error.Message, "Put the placeholder in quotes, or choose a plain name.");
            }
        }

        if (added == 0 && survey.Metadata is null)
        {
            return new RegisterResult(Edits.Source, new EditList([]), survey.Diagnostics, added);
        }

        placer.Finish(survey.Metadata);
        var result = Edits.ToResult();
        var diagnostics = survey.Diagnostics.Concat(result.Diagnostics).OrderBy(found => (found.Line, found.Column));
        return new RegisterResult(result.Original, result.Edits, [.. diagnostics], added) { Annotations = result.Added };
    }

    /// <summary>A formatter may have changed these since the last run.</summary>
    private static string Squeeze(string code) => Layout.Replace(code, "");

    private static string ExportTemplateOf(RegistrationKind kind) => kind switch
    {
        { TakesName: false } => ".{type}([ {inject}module.exports ]);",
        { IsInjected: false } => ".{type}('{name}', module.exports );",
        _ => ".{type}('{name}', [ {inject}module.exports ] );",
    };

    private bool Write(Request request, StatementPlacer placer)
    {
        if (ExistingRegistrations.Hold(survey.File, request) || ModuleOf(request) is not { } module)
        {
            return false;
        }

        var assumed = dependencies.ValueOf(request);
        var function = assumed?.Injectable;
        var names = request.Kind.IsInjected && function is not null && request.Inject is null ? NamesOf(function) : request.Inject;
        var moduleCode = CodeTemplate.Fill(Options.ModuleTemplate, new("%name%", module), new("{moduleName}", module));
        var value = ValueOf(request, assumed);

        // Where a parent class has a getter for `$inject`, an assignment would throw.
        var needsArray = names is not null && function is { InheritsGetter: true };
        var code = request.IsFromTag
            ? TagCode(request, moduleCode, needsArray ? $"[{string.Join(", ", names!.Select(Edits.Quote).Append(value))}]" : value)
            : moduleCode + ExportCode(request, names, value);
        if (HasOwnTemplate(request) && squeezedText.Contains(Squeeze(code), StringComparison.Ordinal))
        {
            return false;
        }

        placer.Add(request.Subject, module, code);
        if (names is not null && (names.Count > 0 || function?.Node is IClass { SuperClass: not null }) && annotated.Add(function?.Node ?? request.Subject.Statement))
        {
            Edits.Added++;
            if (request.IsFromTag && !needsArray)
            {
                placer.Add(request.Subject, module, $"{request.Subject.Path}.{Annotation.Key} = [{Edits.QuoteAll(names)}];");
            }
        }

        return true;
    }

    private bool HasOwnTemplate(Request request) => !request.IsFromTag ? Options.ExportTemplates.ContainsKey(request.Kind.Method)
        : new RegisterOptions() is var standard && (Options.InjectableTemplate, Options.RunnableTemplate) != (standard.InjectableTemplate, standard.RunnableTemplate);

    /// <summary>Empty if the templates need no name; null if one is missing.</summary>
    private string? ModuleOf(Request request)
    {
        // JSDoc has a @constant too, so a guess is not enough for that tag.
        var isDoubtful = Options.LikelyModule is not null && request is { IsFromTag: true, Kind.Method: "constant" };
        if ((request.Module ?? Options.Module ?? (isDoubtful ? null : Options.LikelyModule?.Value)) is { Length: > 0 } module)
        {
            return module;
        }

        var template = request.Kind.TakesName ? Options.InjectableTemplate : Options.RunnableTemplate;
        if ((request.IsFromTag && !template.Contains("%module%", StringComparison.Ordinal))
            || !(Options.ModuleTemplate.Contains("%name%", StringComparison.Ordinal) || Options.ModuleTemplate.Contains("{moduleName}", StringComparison.Ordinal)))
        {
            return "";
        }

        if (!isDoubtful)
        {
            survey.Fail("missing-module", request.Offset, $"No module is named for this {request.Kind.Method}.",
                request.IsFromTag ? "Add `@module NAME` to this comment or an earlier one, or pass --module NAME." : "Pass --module NAME.");
        }

        return null;
    }

    /// <summary>Null if the function has its annotation, or cannot get one.</summary>
    private IReadOnlyList<string>? NamesOf(Injectable function)
    {
        var signature = function.Signature;
        if (!function.LacksAnnotation || signature.IsOpenEnded)
        {
            return null;
        }

        if (signature.Nameless is { } parameter)
        {
            survey.Warn("nameless-parameter", parameter.Start, "This parameter names no service, so its function is not annotated.",
                "Give each service a plain parameter, or write the annotation by hand.");
        }

        return signature.Names;
    }

    private string ValueOf(Request request, AssumedValue? assumed)
    {
        var isOptions = request.Kind.Method == "component" && assumed is { IsOptionsConstructor: true };
        if (assumed?.Function is ArrowFunctionExpression && (isOptions || request.Kind.Method is "service" or "provider"))
        {
            survey.Fail("not-a-constructor", request.Offset, $"A {request.Kind.Method} is made with `new`, which an arrow function does not allow.",
                isOptions ? "Make it an object of options." : "Make it a function or a class, or register it as a factory.");
        }
        else if (isOptions && assumed!.Injectable?.Signature.Parameters is [var first, ..])
        {
            survey.Fail("component-parameters", first.Start, "Nothing is injected into a component itself, only into its controller.",
                "Register an object of options that has this function as its `controller`.");
        }

        return isOptions ? $"new {request.Subject.Path}()" : request.Subject.Path;
    }

    private string TagCode(Request request, string module, string value) => CodeTemplate.Fill(
        request.Kind.TakesName ? Options.InjectableTemplate : Options.RunnableTemplate,
        new("%module%", module, IsCode: true), new("%type%", request.Kind.Method), new("%name%", request.Name), new("%value%", value, IsCode: true));

    private string ExportCode(Request request, IReadOnlyList<string>? names, string value)
    {
        // An array without names would tell the injector that the function needs nothing.
        var template = Options.ExportTemplates.GetValueOrDefault(request.Kind.Method) ?? ExportTemplateOf(request.Kind);
        return CodeTemplate.Fill(
            names is null ? ArrayAroundExport.Replace(template, "$1") : template,
            new("{type}", request.Kind.Method), new("{name}", request.Name),
            new("{inject}", string.Concat(names?.Select(name => Edits.Quote(name) + ", ") ?? []), IsCode: true),
            new(Subjects.CommonJsExport, value, IsCode: true));
    }
}
