using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>webpack's <c>require.context(folder, deep, pattern)</c>: a function that loads any file of a folder.</summary>
internal static class RequireContext
{
    public static void Connect(ValueFlow flow, Placed<CallExpression> placed, ModuleResolver resolver)
    {
        var (call, scope) = placed;
        if (call.Arguments is not [{ StringValue: { } folder }, ..])
        {
            return;
        }

        var isDeep = call.Arguments is not [_, BooleanLiteral { Value: false }, ..];
        var pattern = call.Arguments is [_, _, RegExpLiteral literal, ..] ? literal.RegExp.Pattern : "";
        var units = resolver.FilesUnder(folder, scope.File.Source.Path)
            .Where(found => (isDeep || !found.Relative.Contains('/')) && Matches("./" + found.Relative, pattern))
            .Select(found => flow.Modules.Of(found.File))
            .ToList();

        var context = new NativeFunction(flow, load => units.ForEach(unit => load.Result.Include(unit.Required)));
        context.Property("keys").Add(new NativeFunction(flow, CollectionHelpers.Keys));
        flow.Modules.AddLoaderCall(call, creation => creation.Result.Add(context));
        units.ForEach(unit => unit.AddEntrance(() =>
        {
            flow.At(call, scope).Build();
            context.Watch();
        }));
    }

    private static bool Matches(string path, string pattern)
    {
        try
        {
            return Regex.IsMatch(path, pattern, RegexOptions.ECMAScript, TimeSpan.FromSeconds(1));
        }
        catch (Exception error) when (error is ArgumentException or RegexMatchTimeoutException)
        {
            return false;
        }
    }
}
