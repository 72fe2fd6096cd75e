using Ngwire.CoffeeScript.Lexing;
using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

// import and export.
internal sealed partial class Parser
{
    private ImportDeclarationNode ParseImport()
    {
        var start = Advance().Start;
        List<ModuleSpecifierNode> specifiers = [];
        if (Kind == Identifier)
        {
            var original = Place(new LiteralNode(LiteralKind.Keyword, "default"), Here, Here);
            specifiers.Add(Finish(new ModuleSpecifierNode(original, TakeLiteral(LiteralKind.Identifier)), original.Start));
        }

        if (Kind != TokenKind.String)
        {
            specifiers.AddRange(specifiers.Count == 0 || Accept(Comma) ? ParseSpecifiers() : []);
            if (!AcceptWord("from"))
            {
                throw Unexpected();
            }
        }

        return Finish(new ImportDeclarationNode(specifiers, ParseModuleName(), ParseAssertions()), start);
    }

    private ExportDeclarationNode ParseExport()
    {
        var start = Advance().Start;
        if (AcceptWord("default"))
        {
            return Finish(new ExportDeclarationNode(ParseOperand(), [], null, null) { IsDefault = true }, start);
        }

        if (Kind == Class || (Kind == Identifier && Ahead(1) == Assign))
        {
            return Finish(new ExportDeclarationNode(ParseExpression(), [], null, null), start);
        }

        return Finish(new ExportDeclarationNode(null, ParseSpecifiers(), AcceptWord("from") ? ParseModuleName() : null, ParseAssertions()), start);
    }

    private List<ModuleSpecifierNode> ParseSpecifiers() =>
        Kind == OpenBrace ? [.. ParseBracketedList(CloseBrace, static parser => parser.ParseSpecifier()).Cast<ModuleSpecifierNode>()]
        : Current.Operator == "*" ? [ParseSpecifier()]
        : throw Unexpected();

    private ModuleSpecifierNode ParseSpecifier()
    {
        var original = Current.Operator == "*" ? TakeLiteral(LiteralKind.Keyword) : ParseSpecifierName();
        return Finish(new ModuleSpecifierNode(original, AcceptWord("as") ? ParseSpecifierName() : null), original.Start);
    }

    private LiteralNode ParseSpecifierName() =>
        Kind == Identifier ? TakeLiteral(LiteralKind.Identifier) : Sees("default") ? TakeLiteral(LiteralKind.Keyword) : throw Unexpected();

    private LiteralNode ParseModuleName() => Kind == TokenKind.String ? TakeLiteral(LiteralKind.Quoted) : throw Unexpected();

    private ObjNode? ParseAssertions() =>
        !AcceptWord("assert") ? null : Kind == OpenBrace ? ParseBracedObject() : SeesKeyAfterComments(index) ? ParseImplicitObject() : throw Unexpected();
}
