using Acornima.Ast;
using Ngwire.Text;
using Range = Acornima.Range;

namespace Ngwire.JavaScript;

/// <summary>A parsed file. Comments are ranges in source order, delimiters included.</summary>
internal sealed record SyntaxTree(SourceText Source, Program Program, IReadOnlyList<Range> Comments);
