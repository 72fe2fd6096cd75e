using Acornima.Ast;

namespace Ngwire.Syntax;

// Variables, patterns, loops and imports.
internal sealed partial class Binder
{
    private void EnterVariables(VariableDeclaration declaration, BlockScope block)
    {
        var home = declaration.Kind == VariableDeclarationKind.Var ? (block.VarBlock, VariableKind.Var) : (block, VariableKind.Lexical);
        foreach (var declarator in declaration.Declarations)
        {
            declarator.UserData = declaration;
            VisitTarget(declarator.Id, declarator, block, home);
            Visit(declarator.Init, declarator, block);
        }
    }

    private void EnterLoop(Node loop, Node left, Node right, Node body, BlockScope outer)
    {
        var block = new BlockScope(outer, outer.Function);
        VisitTarget(left, loop, block, declaration: null);
        Visit(right, loop, outer);
        Visit(body, loop, block);
    }

    private void VisitTarget(Node? target, Node parent, BlockScope block, (BlockScope Block, VariableKind Kind)? declaration)
    {
        switch (target)
        {
            case Identifier name when declaration is var (home, kind):
                Declare(name.Name, kind, home).Attach(Mention(name, parent, block, isWrite: true));
                break;
            case Identifier:
                open.Add(Mention(target, parent, block, isWrite: true));
                break;
            case AssignmentProperty property:
                target.UserData = parent;
                found.KeyedParts.Add(property);
                Visit(property.Computed ? property.Key : null, target, block);
                VisitTarget(property.Value, target, block, declaration);
                break;
            case AssignmentPattern withDefault:
                target.UserData = parent;
                VisitTarget(withDefault.Left, target, block, declaration);
                Visit(withDefault.Right, target, block);
                break;
            case DestructuringPattern or RestElement:
                target.UserData = parent;
                var outerNesting = nesting;
                Nest(target);
                foreach (var part in target.ChildNodes)
                {
                    VisitTarget(part, target, block, declaration);
                }

                nesting = outerNesting;
                break;
            default:
                Visit(target, parent, block);
                break;
        }
    }

    private Variable Declare(string name, VariableKind kind, BlockScope home)
    {
        ref var variable = ref home.PlaceOf(name);
        if (variable is null)
        {
            found.Declared.Add(variable = new Variable(name, kind, home.Function));
        }

        return variable;
    }

    private void EnterImportOrExport(ImportOrExportDeclaration node, BlockScope block)
    {
        found.ImportsAndExports.Add(new(node, block.Function));
        switch (node)
        {
            case ImportDeclaration import:
                foreach (var specifier in import.Specifiers)
                {
                    specifier.UserData = node;
                    VisitTarget(specifier.Local, specifier, block, (block, VariableKind.Import));
                }

                break;
            case ExportDefaultDeclaration export:
                Visit(export.Declaration, node, block);
                break;
            case ExportNamedDeclaration export:
                Visit(export.Declaration, node, block);
                foreach (var specifier in export.Specifiers)
                {
                    specifier.UserData = node;
                    Visit(export.Source is null ? specifier.Local : null, specifier, block);
                }

                break;
        }
    }
}
