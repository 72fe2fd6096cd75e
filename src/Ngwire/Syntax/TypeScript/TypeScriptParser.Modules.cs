using Acornima.Ast;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    private Declaration? ParseImport()
    {
        var (start, first) = (Take().Start, items.Count);

        // `type` and `defer` are also fine names for a default import.
        var hasModifier = Token.Text is "type" or "defer" && Peek() is var next
            && (next.Text is "{" or "*" || (next.Type == TokenType.Word && (next.Text != "from" || Peek(2).Text is "from" or "=")));
        var isType = hasModifier && ParseWord().Name == "type";
        if (Token.Type == TokenType.Word)
        {
            var name = ParseBindingName();
            if (dialect.HasTypes && Eat("="))
            {
                // import a = require("a"), import b = N.b
                var value = ParseChain(Start, ParsePrimary());
                EndStatement();
                return isType ? null : Variable(From(start), name, value);
            }

            items.Add(new ImportDefaultSpecifier(name) { Range = name.Range });
            if (Eat(","))
            {
                AddImportSpecifiers();
            }

            Expect("from");
        }
        else if (Token.Type != TokenType.String)
        {
            AddImportSpecifiers();
            Expect("from");
        }

        var (specifiers, path) = (TakeList<ImportDeclarationSpecifier>(first), ParseModulePath());
        EndStatement();

        // An import of types loads nothing, but still makes its file a module.
        return isType
            ? new ExportNamedDeclaration(null, default, source: null, default) { Range = From(start) }
            : new ImportDeclaration(specifiers, path, default) { Range = From(start) };
    }

    private void AddImportSpecifiers()
    {
        var start = Start;
        if (Eat("*"))
        {
            Expect("as");
            items.Add(new ImportNamespaceSpecifier(ParseBindingName()) { Range = From(start) });
            return;
        }

        AddSpecifiers(isImport: true);
    }

    /// <summary><c>{ a, b as c, type D }</c></summary>
    private void AddSpecifiers(bool isImport)
    {
        Expect("{");
        while (IsBefore("}"))
        {
            var start = Start;
            var isType = AtTypeSpecifier() && Eat("type");
            var name = ParseExportName();
            var alias = Eat("as") ? ParseExportName() : name;
            if (isImport && alias is not Identifier)
            {
                FailExpecting("`as` and a name");
            }
            else if (!isType)
            {
                items.Add(isImport ? new ImportSpecifier(name, (Identifier)alias) { Range = From(start) } : new ExportSpecifier(name, alias) { Range = From(start) });
            }

            ExpectCommaBefore("}");
        }

        Expect("}");
    }

    /// <summary><c>type a</c>, <c>type as</c> and <c>type as as a</c> name types; <c>type</c> and <c>type as a</c> do not.</summary>
    private bool AtTypeSpecifier() => dialect.HasTypes && At("type") && Peek().Text switch
    {
        "," or "}" => false,
        "as" => Peek(2).Text is "," or "}" || (Peek(2).Text == "as" && Peek(3).Text is not ("," or "}")),
        _ => true,
    };

    private Expression ParseExportName() => Token.Type == TokenType.String ? ParseString() : ParseWord();

    private StringLiteral ParseModulePath()
    {
        var path = ParseString();
        if (Token is { Text: "with" or "assert", StartsLine: false })
        {
            HasMetExtension |= At("assert");
            Next();
            Require("{");
            ParseObject();
        }

        return path;
    }

    /// <summary>Decorators may stand on either side of <c>export</c>.</summary>
    private void AddExportOrDecorated()
    {
        var start = Start;
        var decorators = ParseDecorators();
        LeadCommentTo(start);
        var isExported = Eat("export");
        var isDefault = isExported && Eat("default");
        var classStart = decorators.Count > 0 ? start : Start;
        decorators.AddRange(ParseDecorators());
        if (decorators.Count > 0 || (isDefault && (At("class") || AtAbstractClass())))
        {
            var type = (Declaration)ParseClass(classStart, decorators, isDeclaration: true, needsName: !isDefault);
            if (isDefault)
            {
                items.Add(new ExportDefaultDeclaration(type) { Range = From(start) });
            }
            else
            {
                AddDeclaration(From(start), type, isExported);
            }
        }
        else if (isDefault)
        {
            items.Add(ParseDefaultExport(start));
        }
        else if (Token.Text is "{" or "*" || (dialect.HasTypes && At("type") && Peek().Text is "{" or "*"))
        {
            items.Add(ParseExportList(start));
        }
        else if (dialect.HasTypes && Token.Text is "=" or "as")
        {
            items.Add(ParseLegacyExport(start));
        }
        else if (!TryAddDeclaration(start, isExported: true))
        {
            FailExpecting("a declaration");
        }
    }

    private Statement ParseDefaultExport(int start)
    {
        StatementOrExpression? value = null;
        if (At("function") || (At("async") && Peek() is { Text: "function", StartsLine: false }))
        {
            value = (Declaration?)ParseFunction(start);
        }
        else if (At("interface") && IsNameNext())
        {
            SkipInterface();
        }
        else
        {
            value = ParseAssignment();
            EndStatement();
        }

        return value is null
            ? new ExportNamedDeclaration(null, default, source: null, default) { Range = From(start) }
            : new ExportDefaultDeclaration(value) { Range = From(start) };
    }

    private Statement ParseExportList(int start)
    {
        var (first, isType, isAll) = (items.Count, Eat("type"), Eat("*"));
        var alias = isAll && Eat("as") ? ParseExportName() : null;
        if (isAll)
        {
            Require("from");
        }
        else
        {
            AddSpecifiers(isImport: false);
        }

        var (specifiers, path) = (TakeList<ExportSpecifier>(first), Eat("from") ? ParseModulePath() : null);
        EndStatement();
        return isType || HasFailed ? new ExportNamedDeclaration(null, default, source: null, default) { Range = From(start) }
            : isAll ? new ExportAllDeclaration(alias, path!, default) { Range = From(start) }
            : new ExportNamedDeclaration(null, specifiers, path, default) { Range = From(start) };
    }

    /// <summary><c>export = x</c> becomes <c>module.exports = x</c>, and <c>export as namespace N</c> nothing.</summary>
    private Statement ParseLegacyExport(int start)
    {
        if (Eat("as"))
        {
            Expect("namespace");
            ParseIdentifier();
            EndStatement();
            return new EmptyStatement { Range = From(start) };
        }

        Next();
        var target = new Lowering(start).Member("module", "exports");
        var assignment = new AssignmentExpression("=", target, ParseAssignment()) { Range = From(start) };
        EndStatement();
        return new NonSpecialExpressionStatement(assignment) { Range = From(start) };
    }
}
