using System.Runtime.InteropServices;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary><c>window</c>: where plain scripts meet.</summary>
internal sealed class GlobalObject : ObjectValue
{
    private static readonly string[] OwnNames = ["window", "globalThis", "global", "self"];

    // Polyfills assign to these, and following that would tie every file to a polyfill's insides.
    private static readonly HashSet<string> Standard =
    [
        "Array", "Boolean", "Date", "Error", "Function", "JSON", "Map", "Math", "Number", "Object", "Promise", "Reflect", "RegExp",
        "Set", "String", "Symbol", "TypeError", "WeakMap", "WeakSet", "console", "document", "localStorage", "location", "navigator",
        "parseFloat", "parseInt", "setInterval", "setTimeout",
    ];

    private readonly Dictionary<string, List<Variable>> variables = [];
    private readonly Dictionary<string, List<Variable>> written = [];
    private readonly InertObject builtIn;
    private SmallMap<Value> fixedValues;

    public GlobalObject(ValueFlow flow)
        : base(flow)
    {
        foreach (var file in flow.Files)
        {
            foreach (var variable in file.Globals.Where(Has))
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(variables, variable.Name, out _) ??= []).Add(variable);
                if (variable.IsWritten)
                {
                    (CollectionsMarshal.GetValueRefOrAddDefault(written, variable.Name, out _) ??= []).Add(variable);
                }
            }
        }

        builtIn = new InertObject(flow);
        WatchedKeys!.Each(key => Named(key).ForEach(variable => flow.Of(variable).Build()));
    }

    /// <summary>Gives a global one value, whatever the project assigns to it.</summary>
    public void Fix(string name, Value value)
    {
        fixedValues.PlaceOf(name) = value;
        Property(name).Build();
    }

    public bool IsDeclared(string name) => written.ContainsKey(name);

    /// <summary>Whether the variable is one of its properties.</summary>
    public bool Has(Variable variable) =>
        variable.IsGlobal && (variable.Kind == VariableKind.Free || !Flow.Libraries.IsPrivateToScript(variable.Name));

    /// <summary>Each script's variable of this name.</summary>
    public List<Variable> Named(string name) => variables.GetValueOrDefault(name) ?? [];

    /// <summary>The same, for the scripts that declare it or assign to it.</summary>
    public List<Variable> Written(string name) => written.GetValueOrDefault(name) ?? [];

    public void Share(VariableCell cell)
    {
        var (name, kind) = (cell.Variable.Name, cell.Variable.Kind);

        // Files that each declare `function config()` mean their own.
        if (kind is VariableKind.Free or VariableKind.Var && name != "undefined")
        {
            cell.Include(Property(name).Build());
        }

        if (cell.Variable.IsWritten && Fixed(name) is null)
        {
            Property(name).Include(cell);
        }
    }

    public override bool LinkProperty(PropertyCell property)
    {
        if (Fixed(property.Key) is { } value)
        {
            property.Add(value);
        }
        else if (!IsDeclared(property.Key) && property.Key is not (Keys.Element or Keys.Unknown))
        {
            property.Add(OwnNames.Contains(property.Key) ? this : new UnknownObject(property));
        }

        return true;
    }

    public override void FindWriters(string key)
    {
        if (Fixed(key) is null)
        {
            Search();
            Written(key).ForEach(variable => Flow.Of(variable).Demand());
        }
    }

    public override bool AcceptsWrites(string key) => Fixed(key) is null;

    protected override bool IsEnumerable(string key) => false;

    protected override void StartWatching()
    {
        foreach (var name in OwnNames)
        {
            Property(name).Build();
        }

        foreach (var file in Flow.Files)
        {
            Flow.Of(file.TopLevel.This!).Build();
        }
    }

    private Value? Fixed(string name) => fixedValues.Find(name) ?? (Standard.Contains(name) && !IsDeclared(name) ? builtIn : null);
}
