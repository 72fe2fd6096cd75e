using System.Globalization;
using System.Runtime.ExceptionServices;
using System.Text.RegularExpressions;
using Acornima.Ast;
using Jint;
using Jint.Native;
using Jint.Runtime;
using Jint.Runtime.Interop;
using Ngwire.Text;

namespace Ngwire.Scripting;

/// <summary>An engine with the language's own globals and nothing else. Only functions made by <see cref="Function"/> lead out of it.</summary>
internal sealed partial class Sandbox
{
    private const int StackBytes = 64 << 20;
    private const uint LongestArray = 1 << 25;
    private const int LongestReason = 300;
    private const string SourcePrefix = "ngwire-input-";

    private readonly List<SourceText> sources = [];
    private readonly Guard guard;
    private readonly int recursion;
    private string? stackAtLimit;

    public Sandbox(Limits limits, CancellationToken cancellation)
    {
        recursion = limits.Recursion;
        guard = new Guard(cancellation) { Stopping = () => stackAtLimit = Engine!.Advanced.StackTrace };
        guard.Allow(limits);
        Engine = new Engine(options =>
        {
            options.Constraint(guard).LimitRecursion(recursion).LocalTimeZone(TimeZoneInfo.Utc).Culture(CultureInfo.InvariantCulture);
            options.Constraints.StackOverflowGuard = true;
            options.Constraints.MaxArraySize = LongestArray;
            options.Constraints.RegexTimeout = TimeSpan.FromSeconds(1);
            options.AgentCanSuspend = false;
            options.RetainFunctionSourceText = true;
        });
    }

    public Engine Engine { get; }

    public void Allow(Limits limits) => guard.Allow(limits);

    public JsValue Function(Func<JsValue[], JsValue> body) => new ClrFunction(Engine, "", (_, arguments) => body(arguments));

    /// <summary>The exports of one of this assembly's CommonJS files.</summary>
    public JsValue LoadOwn(string name)
    {
        using var reader = new StreamReader(typeof(Sandbox).Assembly.GetManifestResourceStream(name)!);
        return Engine.Evaluate($"(function (module) {{{reader.ReadToEnd()}\nreturn module.exports; }})({{}})", name);
    }

    /// <summary>Runs users' code. Lines are as in the source as long as the prefix is one line; it must end with a line break.</summary>
    public JsValue Evaluate(SourceText source, string prefix = "", string suffix = "")
    {
        sources.Add(source);
        var text = prefix != "" && source.Text.StartsWith("#!", StringComparison.Ordinal) ? "//" + source.Text[2..] : source.Text;
        return Engine.Evaluate(prefix + text + suffix, $"{SourcePrefix}{sources.Count - 1}-{prefix.Count('\n')}");
    }

    /// <summary>The file whose running made the node; null for our own code and for <c>eval</c>.</summary>
    public SourceText? SourceOf(Node node) =>
        Frame().Match($"{node.Location.SourceFile}:1:1") is { Success: true } frame ? sources.ElementAtOrDefault(Number(frame, 1)) : null;

    /// <summary>Does something with the engine, within the limits. Null if it ran to its end.</summary>
    public Failure? Run(Action work, long maxSteps = long.MaxValue)
    {
        Failure? failure = null;
        ExceptionDispatchInfo? fault = null;

        // Its own thread has a stack of known size, and can be left behind if one built-in call outlasts the limit.
        var thread = new Thread(() =>
        {
            stackAtLimit = null;
            guard.BeginRun(maxSteps);
            try
            {
                work();
            }
            catch (Exception error)
            {
                failure = Explain(error);
                fault = failure is null ? ExceptionDispatchInfo.Capture(error) : null;
            }

            guard.EndRun();
        }, StackBytes)
        { IsBackground = true };
        thread.Start();
        if (!thread.Join(guard.TimeLeft + TimeSpan.FromSeconds(2)))
        {
            return new Failure(FailureKind.Exhausted, guard.OutOfTime.Message, Place: null);
        }

        fault?.Throw();
        return failure;
    }

    [GeneratedRegex(SourcePrefix + @"(\d{1,9})-(\d):(\d{1,9}):(\d{1,9})")]
    private static partial Regex Frame();

    private static int Number(Match frame, int group) => int.Parse(frame.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    private static string Brief(string message)
    {
        var line = message.AsSpan(0, Math.Min(message.Length, LongestReason)).ToString().Split('\n')[0];
        return string.Concat(Frame().Split(line)[0].Where(character => !char.IsControl(character))).TrimEnd('.', ' ', '(');
    }

    private Failure? Explain(Exception error) => error switch
    {
        OperationCanceledException => null,
        LimitException limit => new(limit.Kind, limit.Message, PlaceIn(stackAtLimit)),
        JavaScriptException thrown => new(Frame().IsMatch(thrown.Message) ? FailureKind.Syntax : FailureKind.Thrown, Brief(TextOf(thrown)),
            PlaceIn($"{thrown.Message}\n{thrown.JavaScriptStackTrace}\n{thrown.Location.SourceFile}:{thrown.Location.Start.Line}:{thrown.Location.Start.Column + 1}")),
        RecursionDepthOverflowException => new(FailureKind.Stopped, FormattableString.Invariant($"it recursed more than {recursion:N0} calls deep"), null),
        InsufficientExecutionStackException => new(FailureKind.Stopped, "it nests too deeply", null),
        MemoryLimitExceededException or OutOfMemoryException => new(FailureKind.Exhausted, guard.OutOfMemory.Message, null),
        RegexMatchTimeoutException timeout => new(FailureKind.Stopped, $"the pattern `{Brief(timeout.Pattern)}` takes too long to match", null),

        // The engine has exceptions of its own for what it does not support.
        _ => new(FailureKind.Thrown, Brief(error.Message), null),
    };

    private static string TextOf(JavaScriptException thrown) => thrown.Message != "" ? thrown.Message : "an error without a message";

    private (SourceText, int)? PlaceIn(string? stack)
    {
        if (Frame().Match(stack ?? "") is not { Success: true } frame || sources.ElementAtOrDefault(Number(frame, 1)) is not { } source)
        {
            return null;
        }

        var start = 0;
        for (var line = Number(frame, 3) - Number(frame, 2); line > 1 && source.Text.AsSpan(start).IndexOfAny(LineMap.LineBreaks) is >= 0 and var end; line--)
        {
            start += end + (source.Text.AsSpan(start + end).StartsWith("\r\n") ? 2 : 1);
        }

        return (source, start + Number(frame, 4) - 1);
    }
}
