using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

internal sealed class UnresolvedInjectable : Rule
{
    public override string Code => "unresolved-injectable";

    public override Severity Severity => Severity.Info;

    public override string Summary => "A site receives something that the analysis cannot name.";

    public override string Explanation => """
        The value comes from outside the inputs, or by a way that ngwire does not follow. If it is or holds a function without an
        annotation, neither `annotate` nor `check` sees that.

        Add the file that defines the function to the inputs. If it is there already, put `/* @ngInject */` before the function or
        `'ngInject';` at the start of its body, and silence this line.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).run(loadPlugin('start'));",
        "angular.module('app', []).run(['$log', loadPlugin('start')]);");

    public override IEnumerable<Finding> Find(Project project) =>
        from receipt in project.App.Matches.SelectMany(LastArgument).Concat(project.App.Slots.SelectMany(Options))
        where receipt.Place.Node is not (Literal or { LastName: "undefined" or "noop" }) && !NeedsNothing(receipt.Place.Node)
            && receipt.Match.IsCertain && !MayBeLookAlike(receipt.Match, project) && receipt.Cell.Ask().TrueForAll(IsOpaque)
        select new Finding(receipt.Place, Severity,
            $"`{receipt.Match.Site.Path}` receives something here that cannot be followed to its definition, so it is neither annotated nor checked.",
            "Add the file that defines it to the inputs, or mark each injected function in it with /* @ngInject */.");

    /// <summary>lodash's <c>constant</c> makes a function without parameters, and react2angular annotates its own controller.</summary>
    private static bool NeedsNothing(Node value) => value is CallExpression { Callee.LastName: "constant" or "react2angular" };

    /// <summary>Many things have a <c>run</c> or a <c>config</c>, and one that is not known to be a module is only taken for one.</summary>
    private static bool MayBeLookAlike(SiteMatch match, Project project) =>
        match.Site is { Receiver: Receivers.Module, Registers: null } && project.App.Modules.OwnerOf(match) is null;

    private static bool IsOpaque(Value value) => value is not (StringValue or Primitive or LiteralValue or IArray or InstanceValue or BoundFunction or LibraryValue or ModuleObject);

    /// <summary>Earlier arguments are names, where a site takes several forms. Lists of modules hold mostly names too.</summary>
    private static IEnumerable<Receipt> LastArgument(SiteMatch match) => match.Site.Arguments
        .Where(argument => argument.Position < match.Call.Arguments.Count
            && argument.Shape is not (ProvidedShape or RequiresShape or EachItemShape or InjectedShape { IsConfig: true, Result: InjectedShape })
            && !(argument.Shape is EachValueShape { Value: ProvidedShape }))
        .Where(argument => match.Site.Arguments.All(other => other.Position <= argument.Position || other.Position >= match.Call.Arguments.Count))
        .Select(argument => match.Call.Arguments[argument.Position]).OfType<ExpressionCell>()
        .Select(cell => new Receipt(match, cell, new Place(cell.Frame.File, cell.Node)));

    /// <summary>An option such as <c>controller</c>. A template or a parameter's default is seldom a function.</summary>
    private static IEnumerable<Receipt> Options(Slot slot) =>
        slot is { Origin: SiteMatch match, Cell: PropertyCell { Key: not ("template" or "templateUrl" or "value"), Owner: ObjectLiteral owner } option }
        && owner.Node.Parent?.StaticKey != "params"
            ? owner.Syntax.Properties.OfType<ObjectProperty>().Where(property => option.Key == Keys.All || property.StaticKey == option.Key)
                .Select(property => new Receipt(match, owner.Frame.At(property.Value), new Place(owner.Frame.File, property.Value)))
            : [];

    private sealed record Receipt(SiteMatch Match, Cell Cell, Place Place);
}
