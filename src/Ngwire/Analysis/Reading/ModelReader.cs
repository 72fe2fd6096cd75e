using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Copies what a flow at rest knows into the model. No reader in this folder runs the solver while it reads.</summary>
internal sealed class ModelReader(AnalysisRun run, Assumptions assumptions)
{
    private readonly Dictionary<SiteMatch, SiteCall> sites = [];
    private readonly ModuleReader modules = new(run);

    /// <summary>The guessed receivers that are given a function whose parameters or annotation say AngularJS.</summary>
    private HashSet<LibraryValue> ConfirmedGuesses => field ??=
    [
        .. from injected in run.Injector.Functions
           from arrival in injected.Arrivals
           where arrival.Slot.Origin is SiteMatch { Callee.Root.IsGuess: true } && SaysAngular(injected, arrival)
           select ((SiteMatch)arrival.Slot.Origin).Callee.Root,
    ];

    public AppModel Read()
    {
        var gaps = new GapMap(run.Flow);
        var reader = new InjectableReader(run, gaps, SiteOf);
        var injectables = run.Injector.Functions.ToDictionary(injected => injected.Node, reader.Read);
        var consumers = run.Injected.SelectMany(injected => ConsumersOf(injected, injectables[injected.Node])).ToList();
        var registrations = new RegistrationReader(run, SiteOf);
        return new AppModel
        {
            Files = run.Files,
            Imports = run.Files.SelectMany(file => run.Flow.Modules.ImportsOf(file).Select(imported => (file, imported)))
                .ToLookup(import => import.file, import => import.imported),
            Injectables = [.. run.Injected.Select(injected => injectables[injected.Node])],
            Consumers = consumers.ConvertAll(entry => entry.Consumer),
            Sites = run.Matcher.Matches.ConvertAll(SiteOf),
            Modules = modules.Read(),
            Registrations = registrations.Read(consumers.ToLookup(entry => (entry.Slot.Origin, entry.Slot.Names), entry => entry.Consumer)),
            UnnamedSuffixes = registrations.UnnamedSuffixes(),
            References = [.. ReferenceReader.Read(run, SiteOf)],
            Gaps = gaps.All,
            SiteGaps = [.. new SiteGapReader(run, gaps, SiteOf).Read()],
            IsLoneFile = run.IsLoneFile,
            WasCutShort = run.Flow.Solver.HasGivenUp,
            IsComplete = !run.Flow.Solver.IsExhausted,
            Macros = run.Macros.ConvertAll(macro => MacroOf(macro, injectables)),
            MarkerParameters = [.. run.Surveys.Where(survey => survey.Markers.Count > 0).SelectMany(MarkedFunctions)],
            Assumed = assumptions.Read(function => injectables.GetValueOrDefault(function.Node)),
            Diagnostics = [.. run.Diagnostics],
            Strictness = injectables.Values.SelectMany(FilesOf).Where(file => file.Tree.Types is not null).Distinct()
                .ToDictionary(file => file, file => run.Imports.StrictnessOf(file.Source.Path)),
            ConfigWarnings = run.Imports.Diagnostics,
        };
    }

    /// <summary>One parameter such as <c>$row</c> may be a jQuery object, but a whole list of them is not.</summary>
    private static bool SaysAngular(InjectedFunction injected, Arrival arrival)
    {
        var names = Signatures.Of(injected.Function).Parameters.Select(Signature.ServiceOf).ToList();
        return arrival.Array is ArrayLiteral { Syntax.Elements: [{ StringValue: not null }, _, ..] }
            || names.Exists(name => name is ['$', ..] and not "$element" && KnownNames.IsLibraryService(name))
            || (names.Count > 1 && names.TrueForAll(name => name is ['$', _, ..]));
    }

    /// <summary>Whether the project has a service of its own under the library's name.</summary>
    private bool IsNamesake(LibraryValue receiver) => receiver.Path.StartsWith('$') && run.Services.IsProvided(receiver.Path);

    private static IEnumerable<BoundFile> FilesOf(Injectable injectable) =>
        injectable.Injections.Select(injection => (injection.Binding?.Call ?? injection.Origin).File).Append(injectable.File);

    private static IEnumerable<FunctionScope> MarkedFunctions(FileSurvey survey) => MarkerParameter.FunctionsIn(survey.File);

    private static IEnumerable<(Slot Slot, Consumer Consumer)> ConsumersOf(InjectedFunction injected, Injectable injectable)
    {
        var hasSite = injectable.Injections.Any(injection => injection.Site is not null);
        return injected.Arrivals.Zip(injectable.Injections)
            .Where(pair => hasSite ? pair.Second.Site is not null : pair.Second.Evidence is not (Evidence.Signature or Evidence.ListRead))
            .Select(pair => (pair.First.Slot, new Consumer(injectable, pair.Second)));
    }

    private Macro MacroOf(MacroCall macro, Dictionary<Node, Injectable> injectables)
    {
        var values = macro.Argument is null ? [] : run.Flow.At(macro.Argument, macro.Scope).Values;
        return new Macro(macro.Node, macro.Scope.File, values.Any(value => value is IArray),
            [.. values.OfType<FunctionValue>().Select(function => injectables.GetValueOrDefault(function.Node)).Distinct()]);
    }

    private SiteCall SiteOf(SiteMatch match) => sites.TryGetValue(match, out var known) ? known : sites[match] = new SiteCall
    {
        Row = match.Site,
        Place = match.Place,
        Scope = match.Call.Frame.Scope,
        IsCertain = match.IsCertain && !IsNamesake(match.Callee.Root),
        IsGuess = match.Callee.Root.IsGuess && !ConfirmedGuesses.Contains(match.Callee.Root),
        Module = modules.OwnerOf(match),
    };
}
