using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Annotate;

/// <summary>Writes one file's new annotations, each in the plainest form that is safe for its function.</summary>
internal sealed class AnnotationWriter(FileEdits edits, Func<Injectable, Exposure> exposureOf)
{
    private const string DefaultExportName = "_ngwireDefault";

    private readonly StatementWriter statements = new(edits);

    private BoundFile File => edits.File;

    /// <summary>Whether the array form is possible at all. If it is, the function's exposure decides.</summary>
    public static bool MayWrap(Injectable injectable) =>
        injectable.Node is Expression && injectable.Node.Parent is not (MethodDefinition or ExportDefaultDeclaration)
        && injectable.Uses.TrueForAll(use => use.Slot.Origin.IsCertain && use.Slot.Origin is not Marker { Style: MarkerStyle.Statement }
            && use is { Array: null, Binding: null })
        && !UsesSuper(injectable.Node);

    /// <param name="injectable">The function.</param>
    /// <param name="names">Its services.</param>
    /// <param name="mustDefine">Whether an assignment to <c>$inject</c> would fail, because a parent class has a getter.</param>
    public void Write(Injectable injectable, IReadOnlyList<string> names, bool mustDefine)
    {
        var (node, list) = (injectable.Node, edits.QuoteAll(names));
        var holder = Holder.Of(node, File) is { } found && IsInTime(injectable, found) && !mustDefine ? found : null;
        var isWritten = true;
        if (names.Count > 0 && PrefersArray(injectable, holder))
        {
            Enclose(node, $"[{list}, ", "]");
        }
        else if (node is FunctionDeclaration function)
        {
            isWritten = statements.Hoisted(function, Assignment(function.Id?.Name ?? NameDefaultExport(function), list));
        }
        else if (node is IClass type && (mustDefine || type.Decorators.Count > 0 || (holder is null && node is not ClassDeclaration { Id: null })))
        {
            statements.InClass(type, $"static {InjectProperty.Key} = [{list}];");
        }
        else if (holder is not null)
        {
            statements.After(holder.Statement, Assignment(holder.Path, list));
        }
        else
        {
            isWritten = WriteWithoutHolder(node, list);
        }

        if (isWritten)
        {
            edits.Added++;
        }
        else
        {
            edits.Warn("cannot-annotate", node, "This function is injected, but stands where no annotation can go.",
                "Move it into a variable or a function declaration of its own.");
        }
    }

    /// <summary>Puts an array round an expression at a site, which leaves the function itself as it is.</summary>
    public void WrapUse(Node expression, IReadOnlyList<string> names)
    {
        if (names.Count > 0 && edits.Claim(expression))
        {
            edits.Surround(expression, $"[{edits.QuoteAll(names)}, ", "]");
            edits.Added++;
        }
    }

    private static string Assignment(string path, string list) => $"{path}.{InjectProperty.Key} = [{list}];";

    private static bool UsesSuper(Node node) =>
        node.Parent is ObjectProperty { Method: true } && FunctionScope.Of((IFunction)node).This!.Reads.Any(read => read.Node is Super);

    /// <summary>In <c>var f = function (a) {}, b = $injector.invoke(f);</c> the next statement is too late.</summary>
    private static bool IsInTime(Injectable injectable, Holder holder) =>
        !injectable.Uses.Exists(use => use.Slot.Origin is SiteMatch { Site.IsImmediate: true } match
            && ((match.File == injectable.File && match.Node.Start >= holder.Statement.Start && match.Node.End <= holder.Statement.End
                    && match.Call.Frame.Scope == injectable.Function.Frame.Scope)
                || (holder.Statement is VariableDeclaration declaration
                    && declaration.Declarations.Any(later => later.Start > injectable.Node.End && later.Init is CallExpression or NewExpression))));

    private bool PrefersArray(Injectable injectable, Holder? holder)
    {
        if (!MayWrap(injectable))
        {
            return false;
        }

        if (injectable.Uses.Exists(use => use.Slot.Origin is Marker))
        {
            return exposureOf(injectable) < Exposure.Used;
        }

        if (holder is null)
        {
            return exposureOf(injectable) <= Exposure.InsideExport;
        }

        var isOption = holder.IsInsideObject || injectable.Node.Parent is AssignmentExpression { Left.StaticKey: "$get" or "controller" };
        return isOption && exposureOf(injectable) <= (holder.IsInsideObject ? Exposure.None : Exposure.InsideExport);
    }

    private bool WriteWithoutHolder(Node node, string list)
    {
        switch (node)
        {
            case ClassDeclaration type:
                statements.After(node.Parent!, Assignment(NameDefaultExport(type), list));
                return true;
            case { Parent: ExportDefaultDeclaration export }:
                var name = UnusedName();
                var keywordsEnd = export.Start + File.TextOf(export).IndexOf("default", StringComparison.Ordinal) + "default".Length;
                edits.Replace(export.Start, keywordsEnd, $"const {name} =");
                statements.After(export, Assignment(name, list));
                statements.After(export, $"export default {name};");
                return true;
            case { Parent: MethodDefinition { Kind: PropertyKind.Method, StaticKey: { } key } method } when method.Static || key[0] != '#':
                var path = (method.Static ? "this" : "this.prototype") + Holder.Access(method, File);
                statements.InClass((IClass)method.Parent!.Parent!, $"static {{ {Assignment(path, list)} }}");
                return true;
            case { Parent: MethodDefinition or ObjectProperty { Kind: not PropertyKind.Init } }:
                return false;
            case { Parent: ObjectProperty { Parent: { } literal } method } when UsesSuper(node):
                // Only a method may say `super`, so it stays one, and is annotated through its object.
                if (method.StaticKey is not null)
                {
                    edits.Surround(literal, $"(own => (own{Holder.Access(method, File)}.{InjectProperty.Key} = [{list}], own))(", ")");
                }

                return method.StaticKey is not null;
            default:
                // Object.assign would be shorter, but AngularJS runs on browsers without it.
                Enclose(node, "Object.defineProperty(", $", {edits.Quote(InjectProperty.Key)}, {{ value: [{list}], writable: true }})");
                return true;
        }
    }

    /// <summary>A method such as <c>async load(a) {}</c> becomes a property first.</summary>
    private void Enclose(Node node, string before, string after)
    {
        if (node is FunctionExpression function && node.Parent is ObjectProperty { Method: true } method)
        {
            var keyStart = method.Computed ? File.Source.Text.LastIndexOf('[', method.Key.Start) : method.Key.Start;
            edits.Replace(method.Start, keyStart, "");
            before = $": {before}{(function.Async ? "async " : "")}function{(function.Generator ? "*" : "")}";
        }

        edits.Surround(node, before, after);
        statements.KeepApart(node);
    }

    private string NameDefaultExport(Node declaration)
    {
        var name = UnusedName();
        var text = File.TextOf(declaration);
        var keyword = declaration is IClass ? "class" : ((IFunction)declaration).Generator ? "*" : "function";
        edits.Insert(declaration.Start + text.IndexOf(keyword, StringComparison.Ordinal) + keyword.Length, " " + name);
        return name;
    }

    private string UnusedName()
    {
        var name = DefaultExportName;
        while (File.Source.Text.Contains(name, StringComparison.Ordinal))
        {
            name += "_";
        }

        return name;
    }
}
