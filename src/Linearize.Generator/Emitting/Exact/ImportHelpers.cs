namespace Linearize.Generator.Emitting;

/// <summary>
/// The methods that bring objects into the exact copy. Objects may lead to each other, so each has a name.
/// </summary>
internal sealed class ImportHelpers(Reducer reducer)
{
    private readonly Dictionary<(string, bool, Cargo), string> _names = [];
    private int _owners;

    public string Source { get; } = reducer.Members.Take("source");

    public string Given { get; } = reducer.Members.Take("given");

    public string Copy { get; } = reducer.Members.Take("copy");

    public List<string> Declarations { get; } = [];

    /// <summary>The name of a method, whose parameters and body are written when it is first asked for.</summary>
    public string Method((string Verb, bool Variant, Cargo Cargo) key, string result, Func<string> define)
    {
        if (!_names.TryGetValue(key, out var name))
        {
            _names[key] = name = reducer.Members.Take(key.Verb + key.Cargo.Type.ShortName);
            var text = define();
            Declarations.Add($"private {result} {name}{text}");
        }

        return name;
    }

    /// <summary>A statement for each member, run only where the object is of the class that declares it.</summary>
    public List<string> ByOwner(
        IEnumerable<Part> parts, TypeRef type, string holder, Func<Part, Code, string?> statement) =>
    [
        .. parts.GroupBy(part => part.Field.Owner).SelectMany(same =>
        {
            var owner = same.Key == type ? holder : $"{Source}{(++_owners).Invariant()}_";
            var lines = same.Select(part => statement(part, new(owner))).OfType<string>().ToList();
            return same.Key == type || lines.Count == 0
                ? lines
                : [$"if ((object){holder} is {same.Key.Code} {owner})\n{Lines.Braced(lines)}"];
        }),
    ];
}
