using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>Writes one file's new annotations, each in the plainest form that is safe for its function.</summary>
internal sealed class AnnotationWriter(FileEdits edits, Strictness? strictness)
{
    private const string DefaultExportName = Temporaries.Prefix + "Default";

    private readonly StatementWriter statements = new(edits);
    private readonly HolderFinder holders = new(edits.File);
    private readonly TypeRules? types = edits.File.Tree.Types is { } facts ? new(edits.File, facts, strictness!) : null;

    private BoundFile File => edits.File;

    public void Write(Injectable injectable, IReadOnlyList<string> names)
    {
        // An assignment would fail.
        var mustDefine = injectable.InheritsGetter;
        var (node, list) = (injectable.Node, edits.QuoteAll(names));
        var holder = holders.Of(node) is { } found && IsInTime(injectable, found) && !mustDefine ? found : null;
        var isWritten = true;
        if (node is IFunction { Params: [{ Range.Length: 0 }, ..] })
        {
            // A namespace is a function only in the tree.
            return;
        }

        if (types is not null && node is IClass)
        {
            WriteTypedMember(injectable, types, names, mustDefine);
        }
        else if (names.Count > 0 && ArrayForm.Suits(injectable, holder) && ArraySuffix(injectable, holder) is { } suffix)
        {
            Enclose(node, $"[{list}, ", "]" + suffix);
            edits.InArrayForm.Add(node);
        }
        else if (node is FunctionDeclaration function)
        {
            isWritten = statements.Hoisted(function, Assignment(function.Id?.Name ?? NameDefaultExport(function), list));
        }
        else if (node is IClass type
            && (mustDefine || type.Decorators.Count > 0 || (holder is null && node is not ClassDeclaration { Id: null })))
        {
            statements.InClass(type, $"static {Annotation.Key} = [{list}];");
        }
        else if (holder is not null)
        {
            statements.After(holder.Statement, Assignment(holder.Path, list));
        }
        else
        {
            isWritten = WriteWithoutHolder(injectable, list, mustDefine);
        }

        if (isWritten)
        {
            edits.Added++;
        }
        else
        {
            edits.Unwritten.Add(node);
            edits.Warn("cannot-annotate", node, "This function is injected, but stands where no annotation can go.",
                "Move it into a variable or a function declaration of its own.");
        }
    }

    /// <summary>Puts an array round an expression at a site, which leaves the function itself as it is.</summary>
    public void WrapUse(Node expression, IReadOnlyList<string> names)
    {
        if (names.Count > 0 && edits.Claim(expression))
        {
            var (open, close) = types is null ? ("", "")
                : types.IsAsserted(expression) ? ("(", TypeRules.Cast + ")")
                : ("", TypeRules.Cast);
            edits.Surround(expression, $"{open}[{edits.QuoteAll(names)}, ", "]" + close);
            edits.Added++;
        }
    }

    private static string Assignment(string path, string list) => $"{path}.{Annotation.Key} = [{list}];";

    /// <summary>In <c>var f = function (a) {}, b = $injector.invoke(f);</c> the next statement is too late.</summary>
    private static bool IsInTime(Injectable injectable, Holder holder)
    {
        var statement = new Place(injectable.File, holder.Statement);
        var hasLaterCall = holder.Statement is VariableDeclaration declaration
            && declaration.Declarations.Any(later => later.Start > injectable.Node.End && later.Init is CallExpression or NewExpression);
        return !injectable.Injections.Any(injection => injection.Site is { Row.IsImmediate: true } site
            ? hasLaterCall || (statement.Holds(site.Place) && site.Scope == injectable.Scope)
            : hasLaterCall && injection.Evidence == Evidence.ListRead);
    }

    /// <summary>Null if an array would not type-check, or only with help that <c>$inject</c> does not need.</summary>
    private string? ArraySuffix(Injectable injectable, Holder? holder) => types is null ? ""
        : types.ArraySuffix(injectable) is var suffix && holder is not null && (suffix != "" || types.NeedsThisParameter(injectable.Node))
            ? null
            : suffix;

    private void WriteTypedMember(Injectable function, TypeRules rules, IReadOnlyList<string> names, bool mustDefine)
    {
        var (type, list) = ((IClass)function.Node, $"[{edits.QuoteAll(names)}]");
        var annotation = TypeRules.StaticType(function, names.Count);
        if (TypeRules.ListMembersOf(function.Node).FirstOrDefault(member => member.Value is null) is { } declared)
        {
            edits.Insert(declared.End - (File.TextOf(declared).EndsWith(';') ? 1 : 0), $" = {list}");
            return;
        }

        // A member of this name would clash with a relative's private or protected one, and only `any` gets past that.
        if (TypeRules.HasHiddenRelative(function))
        {
            var isDeclared = type is ClassDeclaration { Id: not null, Decorators.Count: 0 };
            var self = isDeclared ? type.Id!.Name : "this";
            var code = mustDefine
                ? $"Object.defineProperty({self}, {edits.Quote(Annotation.Key)}, {{ value: {list} }});"
                : $"({self}{TypeRules.Cast}).{Annotation.Key} = {list};";
            if (isDeclared && holders.Of(function.Node) is { } holder)
            {
                statements.After(holder.Statement, code);
            }
            else
            {
                statements.InClass(type, $"static {{ {code} }}");
            }

            return;
        }

        // The compiler may turn a field into an assignment, which an inherited getter refuses.
        statements.InClass(type, rules.StaticModifiers(type)
            + (mustDefine ? $" get {Annotation.Key}(){annotation} {{ return {list}; }}" : $" {Annotation.Key}{annotation} = {list};"));
    }

    private bool WriteWithoutHolder(Injectable function, string list, bool mustDefine)
    {
        var node = function.Node;
        switch (node)
        {
            case ClassDeclaration type:
                statements.After(node.Parent!, Assignment(NameDefaultExport(type), list));
                return true;
            case { Parent: ExportDefaultDeclaration export } when types?.IsAsserted(node) != true:
                var name = UnusedName();
                edits.Replace(export.Start, statements.EndOfKeyword(export.Start, "default"), $"const {name} =");
                statements.After(export, Assignment(name, list));
                statements.After(export, $"export default {name};");
                return true;
            case { Parent: MethodDefinition { Kind: PropertyKind.Method, StaticKey: { } key } method } when method.Static || key[0] != '#':
                var path = (method.Static ? "this" : "this.prototype") + Holder.Access(method, File);
                statements.InClass((IClass)method.Parent!.Parent!, $"static {{ {Assignment(path, list)} }}");
                return true;
            case { Parent: MethodDefinition or ObjectProperty { Kind: not PropertyKind.Init } }:
                return false;
            case { Parent: ObjectProperty { Parent: { } literal } method } when ArrayForm.UsesSuper(node):
                // Only a method may say `super`, so it stays one, and is annotated through its object.
                if (method.StaticKey is not null)
                {
                    edits.Surround(literal, $"(own => (own{Holder.Access(method, File)}.{Annotation.Key} = [{list}], own))(", ")");
                }

                return method.StaticKey is not null;
            case IFunction when !mustDefine && types?.NeedsItsPlace(node) == true && types.FitsAnyFunction(function)
                && NameToKeep(function) is null:
                var typed = edits.Temporaries.For(node, TypeRules.AnyFunction);
                Enclose(node, $"({typed} = ", $", {typed}.{Annotation.Key} = [{list}], {typed})");
                return true;
            case IFunction when mustDefine || types?.NeedsItsPlace(node) == true:
                // A call passes the expected type on to its argument. Object.assign would be shorter, but old browsers lack it.
                Enclose(node, "Object.defineProperty(", $", {edits.Quote(Annotation.Key)}, {{ value: [{list}], writable: true }})");
                return true;
            default:
                var variable = edits.Temporaries.For(node);

                // A property gives the function its name. The variable holds the object, or a minifier would fold that away.
                var (open, close, held) = NameToKeep(function) is { } kept
                    ? ($"{{ {edits.Quote(kept)}: ", " }", $"{variable}[{edits.Quote(kept)}]") : ("", "", variable);
                Enclose(node, $"({variable} = {open}", $"{close}, {held}.{Annotation.Key} = [{list}], {held})");
                return true;
        }
    }

    /// <summary>An anonymous function is named after what it is assigned to. Null unless the project reads that name.</summary>
    private static string? NameToKeep(Injectable function)
    {
        static bool ReadsName(Use use) => use.Kind == UseKind.Inspected && (use.Place.Node.Parent is MemberExpression { StaticKey: "name" }
            || (use.Place.Node is ObjectPattern pattern && pattern.Properties.Any(part => part.StaticKey == "name")));

        return function.Node is IFunction { Id: not null } || !function.Uses.Any(ReadsName) ? null : function.Node.Parent switch
        {
            VariableDeclarator { Id: Identifier name } => name.Name,
            AssignmentExpression { Left: Identifier name } => name.Name,
            AssignmentPattern { Left: Identifier name } => name.Name,
            ExportDefaultDeclaration => "default",
            IProperty { } => function.Node.Parent!.StaticKey ?? "",
            _ => "",
        };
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

        if (types?.NeedsThisParameter(node) == true)
        {
            edits.Insert(((IFunction)node).Params[0].Start, "this: any, ");
        }

        edits.Surround(node, before, after);
        statements.KeepApart(node);
    }

    private string NameDefaultExport(Node declaration)
    {
        var name = UnusedName();
        var keyword = declaration is IClass ? "class" : ((IFunction)declaration).Generator ? "*" : "function";
        edits.Insert(statements.EndOfKeyword(declaration.Start, keyword), " " + name);
        return name;
    }

    private string UnusedName()
    {
        var name = DefaultExportName;
        while (File.Free.ContainsKey(name) || File.Declared.Exists(variable => variable.Name == name))
        {
            name += "_";
        }

        return name;
    }
}
