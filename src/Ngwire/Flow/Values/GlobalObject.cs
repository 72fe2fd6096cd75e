namespace Ngwire.Flow;

/// <summary><c>window</c>: where plain scripts meet.</summary>
internal sealed class GlobalObject : ObjectValue
{
    private static readonly string[] OwnNames = ["window", "globalThis", "global", "self"];

    // Polyfills assign to these, and following that would tie every file to a polyfill's insides.
    private static readonly string[] Standard =
    [
        "Array", "Boolean", "Date", "Error", "Function", "JSON", "Map", "Math", "Number", "Object", "Promise", "Reflect", "RegExp", "Set",
        "String", "Symbol", "TypeError", "WeakMap", "WeakSet", "console", "document", "localStorage", "location", "navigator", "parseFloat",
        "parseInt", "setInterval", "setTimeout",
    ];

    private readonly Dictionary<string, List<Variable>> variables = [];
    private readonly Dictionary<string, Value> fixedValues = [];

    public GlobalObject(ValueFlow flow)
        : base(flow)
    {
        foreach (var variable in flow.Files.SelectMany(file => file.Free.Values.Concat(file.TopBlock.Variables)))
        {
            if (variable.IsGlobal && !variables.TryAdd(variable.Name, [variable]))
            {
                variables[variable.Name].Add(variable);
            }
        }

        var builtIn = new InertObject(flow);
        foreach (var name in Standard.Where(name => !IsDeclared(name)))
        {
            fixedValues[name] = builtIn;
        }

        WatchedKeys!.Each(key => Named(key).ForEach(variable => flow.Of(variable).Build()));
    }

    /// <summary>Gives a global one value, whatever the project assigns to it.</summary>
    public void Fix(string name, Value value)
    {
        fixedValues[name] = value;
        Property(name).Build();
    }

    public bool IsDeclared(string name) => Named(name).Exists(variable => variable.IsWritten);

    public void Share(VariableCell cell)
    {
        var (name, kind) = (cell.Variable.Name, cell.Variable.Kind);

        // Files that each declare `function config()` mean their own.
        if (kind is VariableKind.Free or VariableKind.Var && name != "undefined")
        {
            cell.Include(Property(name).Build());
        }

        if (cell.Variable.IsWritten && !fixedValues.ContainsKey(name))
        {
            Property(name).Include(cell);
        }
    }

    public override bool LinkProperty(PropertyCell property)
    {
        if (fixedValues.TryGetValue(property.Key, out var value))
        {
            property.Add(value);
        }
        else if (!IsDeclared(property.Key) && property.Key is not (Keys.Element or Keys.Unknown))
        {
            property.Add(OwnNames.Contains(property.Key) ? this : new UnknownObject(Flow, property.Key));
        }

        return true;
    }

    public override void FindWriters(string key)
    {
        if (!fixedValues.ContainsKey(key))
        {
            Search();
            Named(key).FindAll(variable => variable.IsWritten).ForEach(variable => Flow.Of(variable).Demand());
        }
    }

    public override bool AcceptsWrites(string key) => !fixedValues.ContainsKey(key);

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

    private List<Variable> Named(string name) => variables.GetValueOrDefault(name) ?? [];
}
