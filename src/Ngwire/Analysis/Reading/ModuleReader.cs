using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Reads the modules that a project creates, looks up and loads.</summary>
internal sealed class ModuleReader(AnalysisRun run)
{
    private readonly List<ModuleDefinition> definitions = [];
    private readonly List<Mention> lookups = [];
    private readonly List<Mention> loaded = [];
    private readonly Dictionary<Node, string?> namesByLink = NamesByCall(run);
    private bool loadsMore;

    // Those of the definition that is being read.
    private List<string>? packages;

    public static bool IsModuleCall(SiteMatch match) => match.Site is { Receiver: Receivers.Angular, Method: "module" };

    public ModuleList Read()
    {
        foreach (var match in run.Matcher.Matches.Where(match => match.Call.Argument(0) is not null))
        {
            (IsModuleCall(match) ? (Action<SiteMatch>)ReadModuleCall : ReadLoadingCall)(match);
        }

        loadsMore |= run.Surveys.Any(survey => survey.ChangesRequirements);
        return new ModuleList(
            [.. definitions.DistinctBy(module => (module.Name, module.Place)).OrderBy(module => module.Place)], lookups, loaded, loadsMore);
    }

    /// <summary>The module on which a method is called. The start of its chain tells best: a helper may serve many modules.</summary>
    public string? OwnerOf(SiteMatch match)
    {
        if (match.Callee.Owner is not { Path: Receivers.Module } owner)
        {
            return null;
        }

        for (var node = match.Node; node is CallExpression { Callee: MemberExpression { Object: var receiver } }; node = receiver)
        {
            if (namesByLink.TryGetValue(receiver, out var name))
            {
                // The next link of the chain then finds it in one step.
                return namesByLink[match.Node] = name;
            }
        }

        return owner.ModuleNames?.OnlyString();
    }

    private static Dictionary<Node, string?> NamesByCall(AnalysisRun run)
    {
        var names = new Dictionary<Node, string?>();
        foreach (var match in run.Matcher.Matches.Where(IsModuleCall))
        {
            var name = match.Call.Argument(0)?.OnlyString();
            names[match.Node] = names.GetValueOrDefault(match.Node, name) == name ? name : null;
        }

        return names;
    }

    private void ReadModuleCall(SiteMatch match)
    {
        var names = match.Call.Argument(0)!;
        var place = (names as ExpressionCell)?.Place ?? match.Place;
        if (match.Call.Argument(1) is not { } list)
        {
            lookups.AddRange(names.Strings().Select(name => new Mention(name, place)));
            return;
        }

        var requires = new List<Mention>();
        packages = [];
        var isWhole = ReadList(list, place, requires);
        var only = names.OnlyString();
        definitions.Add(new ModuleDefinition(only, place, requires, !isWhole) { Packages = packages });
        packages = null;

        // Of a helper that creates many modules, flow cannot tell which list goes with which name.
        definitions.AddRange(
            names.Strings().Where(name => name != only).Select(name => new ModuleDefinition(name, place, [], RequiresMore: false)));
    }

    private void ReadLoadingCall(SiteMatch match)
    {
        if (match.Site is { Receiver: Receivers.Mock, Method: "module" })
        {
            foreach (var argument in match.Call.Arguments)
            {
                loadsMore |= !ReadItem(argument, match.Place, loaded);
            }
        }
        else if (match.Site.Arguments is [{ Shape: EachItemShape { Item: InjectedShape { IsConfig: true } }, Position: var position }]
            && match.Call.Argument(position) is { } list)
        {
            loadsMore |= !ReadList(list, match.Place, loaded);
        }
    }

    /// <summary>False if the list may hold more.</summary>
    private bool ReadList(Cell lists, Place call, List<Mention> names)
    {
        // This needs no flow, which may have run out of budget.
        if (lists is ExpressionCell { Node: ArrayExpression list } cell
            && RegistrationCalls.WrittenNames(list, cell.Frame.File) is var written && written.Count == list.Elements.Count)
        {
            names.AddRange(written);
            return true;
        }

        var values = lists.Values;
        var isWhole = values.Count > 0;
        foreach (var value in values.Where(value => value is not FunctionValue))
        {
            isWhole &= value is ArrayLiteral;
            if (value is ArrayLiteral literal)
            {
                foreach (var element in literal.Syntax.Elements.OfType<Node>())
                {
                    isWhole &= element is not SpreadElement && ReadItem(literal.Frame.At(element), call, names);
                }

                isWhole &= lists is ExpressionCell { Node: ArrayExpression } || !MayGrowUnseen(literal);
            }

            var listed = names.Select(name => name.Name).ToHashSet();
            names.AddRange(((value as IArray)?.Elements.Strings() ?? []).Where(listed.Add).Select(name => new Mention(name, call)));
        }

        return isWhole;
    }

    /// <summary>What is pushed onto a list in a variable may have no value at all in the flow.</summary>
    private bool MayGrowUnseen(ArrayLiteral list) => !list.Elements.HoldsOnly(IsNamed)
        || Reference.VariableOf((list.Node.Parent as VariableDeclarator)?.Id)?.Reads
            .Any(read => read.Parent is MemberExpression) == true;

    private bool IsNamed(Value module) => module is LiteralValue || NameIn(module) is not null
        || (packages is not null && PackageIn(module) is not null);

    private string? PackageIn(Value value) => value is UnknownObject import && NameIn(value) is null && !Specifiers.IsRelative(import.Root)
        && import.GapAt(run.Flow.AnyPlace).Reason != GapReason.UndefinedGlobal ? import.Root : null;

    private bool ReadItem(Cell item, Place call, List<Mention> names)
    {
        var values = item.Held();
        var place = (item as ExpressionCell)?.Place ?? call;
        names.AddRange(values.Select(NameIn).OfType<string>().Select(name => new Mention(name, place)));
        packages?.AddRange(values.Select(PackageIn).OfType<string>());
        return values.Count > 0 && values.All(IsNamed);
    }

    private static string? NameIn(Value value) =>
        value is UnknownObject package ? KnownModules.ExportedBy(package.Root) : (value as StringValue)?.Text;
}
