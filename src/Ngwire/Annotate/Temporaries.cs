using System.Globalization;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Libraries;

namespace Ngwire.Annotate;

/// <summary>
/// One file's variables for functions that nothing else names: <c>(_ngwire1 = f, _ngwire1.$inject = [...], _ngwire1)</c>.
/// </summary>
internal sealed class Temporaries(FileEdits edits)
{
    public const string Prefix = LibraryKnowledge.TemporaryPrefix;

    private readonly OrderedDictionary<Node, List<string>> undeclared = [];
    private readonly Dictionary<VariableDeclaration, int> released = [];
    private int lastNumber;

    private HashSet<string> Taken => field ??=
    [
        .. edits.File.Declared.FindAll(variable => variable.Name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(variable => variable.Name),
        .. edits.File.Free.Keys,
    ];

    /// <summary>The parts of the expression, if the member is the <c>$inject</c> that it sets.</summary>
    public static (SequenceExpression Whole, Identifier Variable, Node Function)? Around(Node? member)
    {
        static string? RootOf(Node path) => ((path is MemberExpression inner ? inner.Object : path) as Identifier)?.Name;

        if (member is not MemberExpression { Object: var held, Parent.Parent: SequenceExpression whole }
            || whole.Expressions is not [AssignmentExpression { Left: Identifier variable, Right: var value }, _, var result]
            || !variable.Name.StartsWith(Prefix, StringComparison.Ordinal) || RootOf(held) != variable.Name
            || RootOf(result) != variable.Name)
        {
            return null;
        }

        Node function = value is ObjectExpression { Properties: [ObjectProperty named] } ? named.Value : value;
        return function is IFunction ? (whole, variable, function) : null;
    }

    /// <summary>A new name, which <see cref="Declare"/> will put above the function's statement.</summary>
    public string For(Node function, string? type = null)
    {
        string name;
        do
        {
            name = Prefix + (++lastNumber).ToString(CultureInfo.InvariantCulture);
        }
        while (Taken.Contains(name));

        // Older TypeScript allows nothing before `super()`, and none allows anything between overloads.
        var statement = function;
        while (!Holder.IsInList(statement) || statement is not Statement
            || statement is ExpressionStatement { Expression: CallExpression { Callee: Super } })
        {
            statement = statement.Parent!;
        }

        statement = StatementWriter.FirstOverloadOf(statement);
        undeclared.TryAdd(statement, []);
        undeclared[statement].Add(type is null ? name : $"{name}: {type}");
        return name;
    }

    public void Declare()
    {
        var writer = new StatementWriter(edits);
        foreach (var (statement, names) in undeclared)
        {
            writer.Above(statement, $"var {string.Join(", ", names)};");
        }

        undeclared.Clear();
    }

    /// <summary>Notes that one of the declaration's variables is no longer used. True if it was the last.</summary>
    public bool Release(VariableDeclaration declaration) =>
        (released[declaration] = released.GetValueOrDefault(declaration) + 1) == declaration.Declarations.Count;
}
