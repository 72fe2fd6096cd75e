using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Check;

/// <summary>What may stand on a template's scope, besides its own controller.</summary>
internal sealed class ScopeNames(Project project)
{
    private readonly Dictionary<Template, HashSet<string>> declared = [];

    private Markup Markup => project.Markup;

    /// <summary>Any template may end up inside any other, so what one of them declares may be inherited.</summary>
    private HashSet<string> DeclaredAnywhere => field ??= [.. Markup.Templates.SelectMany(DeclaredIn)];

    private ILookup<string, View> ByAlias => field ??= project.App.Views
        .SelectMany(view => (view.Aliases ?? []).Concat(view.Bindings?.Select(binding => binding.Member) ?? [])
        .Select(name => (name, view)))
        .ToLookup(pair => pair.name, pair => pair.view);

    private HashSet<View> WithRouterOutlet => field ??=
    [
        .. Markup.Tags.Where(use => use.Tag.Name is "uiView" or "ngView" || (use.Tag["uiView"] ?? use.Tag["ngView"]) is not null)
            .SelectMany(use => use.Template.Views),
    ];

    /// <summary>The <c>alias.member</c> that templates assign to, or hand to a directive that may.</summary>
    private ILookup<(string Alias, string Member), Template> Assigned => field ??= (
        from template in Markup.Templates
        from path in Markup.ExpressionsIn(template).SelectMany(expression => expression.Paths).Where(path => path.IsAssigned)
            .Concat(template.Tags.SelectMany(TargetsOn).SelectMany(expression => expression.Paths.Take(1)))
        select (Key: (path.Root.Text, path.Member.Text), template)).ToLookup(pair => pair.Key, pair => pair.template);

    public bool MayHave(Template template, string name)
    {
        var views = template.Views;
        if (DeclaredIn(template).Contains(name) || ByAlias[name].Any(views.Contains)
            || template.Tags.SelectMany(Markup.DirectivesOn).Any(view => !view.IsIsolated && view.Aliases?.Contains(name) != false))
        {
            return true;
        }

        if (views.TrueForAll(view => view.IsIsolated))
        {
            var files = views.SelectMany(view => project.Members.FunctionsOf(view).Append(view.Place)).Select(place => place.File);
            return views.Exists(view => view.HasController && project.Members.FunctionsOf(view).Count == 0)
                || files.Any(file => file.KeyedParts.Exists(part => part is MemberExpression member && member.StaticKey == name
                    && member.IsAssigned())
                    || file.Objects.Exists(literal => literal.Node.Find(name) is not null));
        }

        // One route never lies inside another, and an isolate scope reaches only what its own template holds.
        var loose = project.Catalogue.Loose;
        return loose.WrittenFromOutside.Contains(name) || loose.Locals.Contains(name)
            || (loose.Aliases.Contains(name) && !ByAlias.Contains(name))
            || ByAlias[name].Any(other => views.Exists(view => view.Kind == ViewKind.Directive)
                || (other.IsIsolated ? WithRouterOutlet.Contains(other) : other.Kind != ViewKind.Route))
            || DeclaredAnywhere.Contains(name);
    }

    /// <summary>A template without an isolate scope of its own may be part of this one.</summary>
    public bool IsSetByTemplate(string alias, string member, Template template) => DeclaredAsLocal(template, alias)
        || Assigned[(alias, member)]
            .Any(other => other == template || other.Views.Count == 0 || !other.Views.TrueForAll(view => view.IsIsolated));

    private bool DeclaredAsLocal(Template template, string name) =>
        Markup.ExpressionsIn(template)
            .Exists(expression => expression.Tokens.Exists(token => token.Text is "in" or "as") && expression.Declared.Contains(name));

    /// <summary>The attributes whose values a directive may write to: all but those that are known only to be read.</summary>
    private IEnumerable<Expression> TargetsOn(Tag tag) =>
        from attribute in tag.Attributes
        where attribute.Written.Value.Contains('.')
            && (!Markup.IsBuiltIn(attribute.Name) || attribute.Name is "ngModel" or "ngRef" or "ngForm")
        where !Markup.DirectivesOn(tag)
            .Any(view => view.Bindings?.Any(binding => binding.Attribute == attribute.Name && binding.Mode != '=') == true)
        let expression = new Expression(attribute.Written.Value, attribute.Written.ValueStart, tag.Element)
        where expression.Tokens is [{ IsName: true }, ..]
        select expression;

    private HashSet<string> DeclaredIn(Template template) => declared.TryGetValue(template, out var known) ? known : declared[template] =
    [
        .. Markup.ExpressionsIn(template).SelectMany(expression => expression.Declared.Where(name => !IsOnlyOwner(expression, name))),

        // `name="form"`, `ng-ref="child"`, and a library's `alias as name` or `item in items`.
        .. from tag in template.Tags
           from attribute in tag.Attributes
           where !Markup.IsBuiltIn(attribute.Name) || attribute.Name is "ngController" or "ngRef" or "ngForm" or "ngModel"
           let expression = new Expression(attribute.Written.Value, 0, tag.Element)
           from name in expression.Tokens is [{ IsName: true } only]
               ? [only.Text] : expression.Declared.Where(name => !IsOnlyOwner(expression, name))
           select name,
    ];

    /// <summary><c>vm.open = true</c> would create <c>vm</c>, but it is as sure a sign of a wrong alias as a read is.</summary>
    private static bool IsOnlyOwner(Expression expression, string name) =>
        expression.Paths.Any(path => path.Root.Text == name && path.IsAssigned);
}
