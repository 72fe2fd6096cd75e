using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// Takes a function for injected because its parameters name services, and code that the flow cannot see can get at it. That covers
/// libraries that no table lists, events, and builds that hand over one file at a time.
/// </summary>
internal static class SignatureEvidence
{
    /// <summary>Whether the function's place and form leave it open that it is injected. This needs no other file.</summary>
    public static bool MayApply(FunctionScope function) => function.Node is IFunction { Params: [_, ..] parameters }
        && IsInInjectablePlace(function.Definition)
        && parameters.All(parameter => parameter.Range.Length > 0 && Signature.NameOf(parameter) is not null)
        && !LooksLikeLink(function.Definition, parameters) && !IsOnlyCalledByName(function.Definition);

    public static void AddTo(AnalysisRun run, IReadOnlyList<FileSurvey> surveys)
    {
        var isAlone = IsPartAlone(run);
        if (!surveys.Any(AngularSigns.AreUnmistakableIn)
            && !(isAlone && surveys.SelectMany(survey => survey.SignatureCandidates).Any(TelltaleForms.SaysAngular)))
        {
            return;
        }

        var registered = run.Names.Where(named => named.Match.Site.Registers is not ("controller" or "decorator"))
            .SelectMany(named => named.Names.Strings().Select(name => name + Registration.SuffixOf(named.Match.Site.Registers!)))
            .ToHashSet();
        var candidates = surveys.SelectMany(survey => survey.SignatureCandidates)
            .Where(function => run.Options.ModulePattern is null || !IsGivenToModuleMethod(function.Definition, run))
            .Where(function => NamesServices(function, registered, isAlone, run) || (isAlone && TelltaleForms.LooksRegistered(function)))
            .Where(function => run.Injector.Find(function.Definition) is null)
            .ToList();
        var functions = (isAlone ? candidates : WithoutCalledMethods(candidates, run))
            .ConvertAll(function => run.Flow.Open(function.Outer!).Function(function.Definition));
        if (functions.Count == 0)
        {
            return;
        }

        functions.ForEach(function => function.Watch());
        run.Settle();
        var finder = new UseFinder(run, new GapMap(run.Flow));
        foreach (var function in functions.FindAll(function => IsOpenToInjection(function, finder, isAlone, run)))
        {
            var hint = new Hint(Evidence.Signature, function.Node, function.Frame.File);
            run.Shapes.Apply(Marker.Shape, run.Flow.Holding(function), hint, names: null);
        }

        run.Settle();
    }

    /// <summary>Whether a name is one that only AngularJS code gives a parameter.</summary>
    public static bool SaysAngular(string parameter) =>
        parameter.StartsWith('$') && KnownNames.IsLibraryService(parameter) && !KnownNames.AmbiguousServices.Contains(parameter);

    /// <summary>
    /// A method that the project calls by its name is an ordinary one. Following it would mean following every object that has it, which in
    /// an app's data model is most of the app. A function that is written into a call's arguments stays, whatever its key.
    /// </summary>
    private static List<FunctionScope> WithoutCalledMethods(List<FunctionScope> candidates, AnalysisRun run)
    {
        var names = candidates.SelectMany(function => Definitions.NamesOf(function.Definition))
            .Where(name => name is not ("$get" or "default") && !Outlets.FunctionKeys.Contains(name)).ToHashSet();
        run.SoughtMethods.UnionWith(names);
        var called = (names.Count == 0 ? [] : run.Surveys).SelectMany(survey => survey.CalledMethods.FindAll(names.Contains)).ToHashSet();
        return candidates.FindAll(function =>
            !IsStoredAsMember(function.Definition) || !Definitions.NamesOf(function.Definition).Any(called.Contains));
    }

    private static bool IsStoredAsMember(Node definition) =>
        (Reference.VariableOf(NameOf(definition))?.Reads.Select(read => read.Node) ?? []).Append(definition).All(mention =>
        {
            while (mention.Parent is ObjectProperty or ObjectExpression or ArrayExpression)
            {
                mention = mention.Parent!;
            }

            return mention.IsCallee || mention.Parent is not (CallExpression or NewExpression or ExportSpecifier or ExportDeclaration);
        }) && definition.Parent?.Parent?.Parent is not ExportDeclaration;

    private static Node? NameOf(Node definition) => (definition.Parent as VariableDeclarator)?.Id ?? definition.OwnName;

    private static bool IsOnlyCalledByName(Node definition) => definition is Declaration or { Parent: VariableDeclarator }
        && Reference.VariableOf(NameOf(definition)) is { Owner.Outer: not null } variable
        && variable.Reads.All(read => read.Node.IsCallee);

    /// <summary>Whether one file of an app is all that is given. An only file that exports something has its users elsewhere.</summary>
    private static bool IsPartAlone(AnalysisRun run) => run.IsLoneFile || (run.Files is [var only]
        && (only.ImportsAndExports.Exists(part => part.Node is ExportDeclaration) || IsReadAtTop("exports", only)
            || IsReadAtTop("module", only)));

    /// <summary>A wrapper that exports from inside a function holds a whole library, with other people's code in it.</summary>
    private static bool IsReadAtTop(string name, BoundFile file) =>
        file.Free.GetValueOrDefault(name)?.Reads.Any(read => read.Scope == file.TopLevel) == true;

    private static bool IsInInjectablePlace(Node definition) => definition.Parent switch
    {
        CallExpression call => call.Callee != definition && !KnownNames.PlainCallers.Contains(call.Callee.WithoutSequence.LastName ?? ""),
        MemberExpression => false,
        ClassProperty member => member.StaticKey is "$get" or "controller" || member.Static,
        ObjectProperty property => property.Kind == PropertyKind.Init,

        // A provider sets `$get` on itself.
        AssignmentExpression { Left: MemberExpression { StaticKey: "$get", Object: Identifier owner } } =>
            Reference.VariableOf(owner)!.Kind != VariableKind.Free,
        AssignmentExpression { Left: MemberExpression member } when IsMethodOwner(member.Object) =>
            member.StaticKey is "$get" or "controller",
        _ => definition is not IClass type || !type.Decorators.Any(IsOfModernAngular),
    };

    /// <summary>There the user's pattern has decided already.</summary>
    private static bool IsGivenToModuleMethod(Node definition, AnalysisRun run) =>
        definition.Parent is CallExpression { Callee: MemberExpression { StaticKey: { } method } }
        && run.Matcher.Table.LeadsToSite(Receivers.Module, method);

    private static bool IsMethodOwner(Node owner) => (owner is ThisExpression && Reference.VariableOf(owner)!.Home is not Program)
        || owner.LastName is "prototype" || KnownNames.ViewObjects.Contains(owner.LastName ?? "");

    private static bool IsOfModernAngular(Decorator decorator) =>
        Reference.VariableOf((decorator.Expression as CallExpression)?.Callee)?.FirstWrite?.Parent?.Parent is ImportDeclaration import
        && import.Source.Value.StartsWith("@angular/", StringComparison.Ordinal);

    private static bool LooksLikeLink(Node definition, in NodeList<Node> parameters)
    {
        var startsWithScope = Signature.NameOf(parameters[0]) is "$scope" or "scope";
        var takesElement = parameters.Count > 1 && Signature.NameOf(parameters[1]).AsSpan().TrimStart('$').StartsWith("el");
        return definition is IFunction && (KnownNames.LinkKeys.Contains(definition.Parent!.StaticKey ?? "") || (startsWithScope
            && ((takesElement && definition.Parent is ReturnStatement or ArrowFunctionExpression)
                || Definitions.NamesOf(definition).Any(IsNameOfLink))));
    }

    private static bool IsNameOfLink(string name) =>
        name.Contains("link", StringComparison.OrdinalIgnoreCase) && !name.EndsWith("trl", StringComparison.Ordinal)
        && !name.EndsWith("ontroller", StringComparison.Ordinal);

    /// <summary>
    /// One of the project's names may be any word, such as <c>user</c>, so it takes two of them, all the parameters, or one
    /// that ends in <c>Service</c>.
    /// </summary>
    private static bool NamesServices(FunctionScope function, HashSet<string> registered, bool isAlone, AnalysisRun run)
    {
        var parameters = ((IFunction)function.Node).Params;
        var services = 0;
        foreach (var parameter in parameters)
        {
            var name = Signature.ServiceOf(parameter);
            if (name.StartsWith('$') && (KnownNames.IsLibraryService(name) || run.Matcher.Table.IsService(name)))
            {
                return true;
            }

            var isService = registered.Contains(name) || KnownNames.IsLibraryService(name)
                || (name.EndsWith("Provider", StringComparison.Ordinal) && registered.Contains(name[..^"Provider".Length]))
                || (isAlone && TelltaleForms.IsNamedLikeService(name));
            if (isService && name.EndsWith("Service", StringComparison.Ordinal))
            {
                return true;
            }

            services += isService ? 1 : 0;
        }

        return services >= 2 || services == parameters.Count;
    }

    private static bool IsOpenToInjection(FunctionValue function, UseFinder finder, bool isAlone, AnalysisRun run)
    {
        if (run.Injector.Find(function.Node) is not null || function.WithCopies.SelectMany(copy => copy.Holders).Any(RulesOutSignature))
        {
            return false;
        }

        var uses = finder.Of(function).Where(use => !IsCallOnUndeclaredService(use.Gap?.Place.Node))
            .ToLookup(use => use.IsOfHolder, use => use.Kind);
        var (own, ofHolders) = (uses[false].ToHashSet(), uses[true].ToHashSet());
        var isExported = own.Contains(UseKind.Exported) || own.Contains(UseKind.Global);
        if (own.Contains(UseKind.Lost) || (isExported && isAlone))
        {
            return true;
        }

        // A service's methods are there to be called by its users, wherever its factory is exported to.
        var isMethod = ofHolders.Contains(UseKind.Shared) || own.Contains(UseKind.Shared);
        return !own.Contains(UseKind.Called)
            && (isExported || ofHolders.Contains(UseKind.Lost) || (!isMethod && ofHolders.Overlaps([UseKind.Exported, UseKind.Global])));
    }

    /// <summary>Inside an injected function such a call is a site. Anywhere else the name cannot be the service.</summary>
    private static bool IsCallOnUndeclaredService(Node? node)
    {
        while (node is CallExpression or MemberExpression)
        {
            node = (node as CallExpression)?.Callee ?? ((MemberExpression)node).Object;
        }

        return Reference.VariableOf(node) is { Kind: VariableKind.Free, Name: var name }
            && (name is ['$', _, ..] || name.EndsWith("Provider", StringComparison.Ordinal));
    }

    /// <summary>It serves as a link function, or ends a list that annotates it.</summary>
    private static bool RulesOutSignature(Cell holder) => holder switch
    {
        PropertyCell property => KnownNames.LinkKeys.Contains(property.Key),
        ExpressionCell { Node.Parent: ArrayExpression list } element =>
            list.Elements is [{ StringValue: not null } or SpreadElement, .., var last] && last == element.Node,
        _ => false,
    };
}
