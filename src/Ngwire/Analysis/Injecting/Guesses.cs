using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// Goes by names where flow cannot tell what a receiver is, as it cannot when a build hands over one file at a time. Any value that
/// shows the receiver to be something else refutes the guess.
/// </summary>
internal sealed class Guesses(AnalysisRun run, AnalysisOptions options)
{
    private readonly List<Guess> guesses = [];
    private readonly Dictionary<object, LibraryValue> guessed = [];
    private readonly List<Reference> undeclaredServices = [];

    private SiteMatcher Matcher => run.Matcher;

    /// <summary>Whether looks count at all. One file may be any part of an app, but several would show a sign.</summary>
    public bool MayBeAngular { get; private set; }

    public void Collect()
    {
        var hasSign = run.Surveys.Any(AngularSigns.AreIn);
        MayBeAngular = hasSign || run.Flow.Files.Count == 1;
        foreach (var survey in run.Surveys)
        {
            CollectVariables(survey);
            foreach (var (call, scope) in survey.Calls)
            {
                if (call.Callee is MemberExpression { StaticKey: { } method } member)
                {
                    CollectNamedReceiver(member, scope);
                    if (MayBeAngular)
                    {
                        CollectMethod(call, member, method, scope, hasSign);
                    }
                }
                else if (call.Callee is Identifier { Name: "inject" or "module" } name && AngularSigns.IsMockCall(call, survey.File))
                {
                    Add(scope.Depth, scope, name, name, Matcher.Library(Receivers.Angular).Member("mock").Member(name.Name));
                }
            }
        }
    }

    /// <summary>Outer code goes first, because a guess there tells what the parameters inside it are.</summary>
    public void Try(Action settle)
    {
        guesses.RemoveAll(guess => guess.IsSettled());
        foreach (var batch in guesses.GroupBy(guess => guess.Order).OrderBy(batch => batch.Key))
        {
            var open = batch.Where(guess => !guess.IsSettled()).ToList();
            open.ForEach(guess => guess.Demand());
            settle();
            foreach (var guess in open.FindAll(guess => !guess.IsSettled() && !guess.IsRefuted()))
            {
                guess.Accept();
            }

            settle();
        }
    }

    /// <summary>An undeclared <c>$stateProvider</c> counts only inside an injected function. False if there is no new one.</summary>
    public bool SeedUndeclaredServices() => undeclaredServices.RemoveAll(read =>
    {
        for (var scope = read.Scope; scope is not null; scope = scope.Outer)
        {
            if (run.Injector.Find(scope.Definition) is not null)
            {
                run.Flow.At(read.Node, read.Scope).Add(Matcher.Library(read.Variable.Name));
                return true;
            }
        }

        return false;
    }) > 0;

    private void CollectVariables(FileSurvey survey)
    {
        foreach (var variable in survey.FreeServices)
        {
            undeclaredServices.AddRange(run.Flow.Global.IsDeclared(variable.Name) ? [] : variable.Reads);
        }

        foreach (var variable in survey.Variables)
        {
            var order = variable.Name == Receivers.Angular ? -1 : (2 * variable.Owner.Depth) - 1;
            var cell = run.Flow.Of(variable);
            guesses.Add(new Guess(order, cell, cell, ServiceNamed(variable.Name)) { Run = run });
        }
    }

    /// <summary><c>this.$uibModal.open(...)</c>, <c>this.$controller(...)</c>, <c>root.angular.module(...)</c></summary>
    private void CollectNamedReceiver(MemberExpression callee, FunctionScope scope)
    {
        for (var part = callee; part is not null; part = part.Object as MemberExpression)
        {
            if (part.StaticKey is { } name && (name == Receivers.Angular || Matcher.Table.IsService(name))
                && Matcher.Table.LeadsToSite(part == callee ? name : $"{name}.{part.Parent!.StaticKey}"))
            {
                Add(scope.Depth, scope, part, part, ServiceNamed(name));
            }
        }
    }

    private void CollectMethod(CallExpression call, MemberExpression callee, string method, FunctionScope scope, bool hasSign)
    {
        if (method == "injector" && call.Arguments.Count == 0)
        {
            var injector = Matcher.Library("$injector");
            var getter = new NativeFunction(run.Flow, use => use.Result.Add(injector)) { SettlesCall = true };
            getter.Watch();
            var cell = run.Flow.At(callee, scope);
            guesses.Add(new Guess(2 * scope.Depth, cell, cell, getter) { OnlyFunctionsRefute = true });
        }
        else if (method == "module" && IsModuleLookup(call))
        {
            Add(-1, scope, callee.Object, callee, Matcher.Library(Receivers.Angular).Member(method));
        }
        else if (IsShortForm(call, method, hasSign) && IsPlausibleModule(callee.Object, scope.File))
        {
            Add(scope.Depth, scope, callee.Object, callee, ModuleAt(callee.Object, scope).Member(method));
        }
    }

    /// <summary>Only AngularJS and its libraries start a service's name with <c>$</c>. Any other may be the app's own.</summary>
    private LibraryValue ServiceNamed(string name) =>
        name is Receivers.Angular or ['$', ..] ? Matcher.Library(name) : Guessed(name, name);

    /// <summary>Each receiver is a guess of its own, so that confirming one says nothing of the others. A pattern is no guess.</summary>
    private LibraryValue ModuleAt(Node receiver, FunctionScope scope)
    {
        var keys = new Stack<string?>();
        for (; receiver is MemberExpression member; receiver = member.Object)
        {
            keys.Push(member.StaticKey);
        }

        var root = Reference.VariableOf(receiver) is { } variable ? (variable.IsGlobal ? variable.Name : (object)variable) : scope;
        return options.ModulePattern is null
            ? Guessed(Receivers.Module, (root, string.Join('.', keys)))
            : Matcher.Library(Receivers.Module);
    }

    private LibraryValue Guessed(string path, object receiver) =>
        guessed.GetValueOrDefault(receiver) ?? (guessed[receiver] = new LibraryValue(Matcher, path) { IsGuess = true });

    private void Add(int depth, FunctionScope scope, Node receiver, Node target, ObjectValue value) =>
        guesses.Add(new Guess(2 * depth, run.Flow.At(receiver, scope), run.Flow.At(target, scope), value) { Run = run });

    private static bool IsModuleLookup(CallExpression call) => call.Arguments is [{ StringValue: not null }, ArrayExpression, ..]
        || (call.Arguments.Count is 1 or 2 && call.Parent is MemberExpression { StaticKey: { } next } && IsDistinctive(next));

    private static bool IsDistinctive(string method) =>
        method is "controller" or "directive" or "factory" or "service" or "provider" or "component";

    private bool IsShortForm(CallExpression call, string method, bool hasSign) => call.Arguments switch
    {
        [not (Literal or ObjectExpression)] => method is "config" or "run",
        [{ StringValue: not null }, _] => method is not ("config" or "run") && Matcher.Table.LeadsToSite(Receivers.Module, method),
        [_, _] => hasSign && IsDistinctive(method),
        _ => false,
    };

    private bool IsPlausibleModule(Node receiver, BoundFile file) => options.ModulePattern is not null
        ? Matcher.MatchesModulePattern(receiver, file)
        : IsPath(receiver) && !(receiver.LastName is { } name && (Matcher.Table.IsService(name) || KnownNames.IsNeverModule(name)));

    /// <summary><c>a</c>, <c>a.b.c</c> or <c>this.a</c></summary>
    private static bool IsPath(Node node)
    {
        while (node is MemberExpression { Computed: false, Optional: false, Property: Identifier } member)
        {
            node = member.Object;
        }

        return node is Identifier or ThisExpression;
    }

    /// <summary>If nothing in the receiver speaks against it, the target holds the value.</summary>
    private sealed record Guess(int Order, Cell Receiver, Cell Target, ObjectValue Value)
    {
        public AnalysisRun? Run { get; init; }

        public bool OnlyFunctionsRefute { get; init; }

        public bool IsSettled() => Target.HoldsAny(value => value is LibraryValue);

        public void Demand() => Target.Demand();

        public void Accept() => Target.Add(Value);

        public bool IsRefuted()
        {
            if (Target.HoldsAny(value => value is FunctionValue or BoundFunction or NativeFunction))
            {
                return true;
            }

            if (Value is LibraryValue { Owner: null, Path: var name } && !name.StartsWith('$') && Run!.Services.IsProvided(name))
            {
                return true;
            }

            return !OnlyFunctionsRefute && Receiver.HoldsAny(Refutes);
        }

        private bool Refutes(Value value) => value switch
        {
            UnknownObject unknown => Value is LibraryValue { Owner.Path: Receivers.Module }
                && KnownNames.IsNeverModule(unknown.Root),
            LibraryValue library => library.Path != Receivers.Angular && library.Owner?.Path != Receivers.Module,

            // A member of an unknown service may be the very service that its name says.
            InertObject => Value is LibraryValue { Owner: not null },
            FunctionValue or Primitive or ModuleObject => false,
            _ => true,
        };
    }
}
