namespace Linearize.Generator.Emitting;

/// <summary>Writes the code that copies a tuple, a nullable value or a collection, part by part.</summary>
internal sealed class ContainerCopies(Reducer reducer, CopyParts copy)
{
    private readonly List<string> _items = [];
    private int _depth;

    /// <param name="source">The container.</param>
    /// <param name="cargo">What it is.</param>
    /// <param name="isInCopy">Whether it has the copy's types already.</param>
    /// <param name="convert">Gives each part's new value from the part, and its field in a tuple.</param>
    public Code Write(Code source, Cargo cargo, bool isInCopy, Func<Code, Cargo, Field?, Code> convert)
    {
        var (type, made) = (cargo.Type, copy.Types.Of(cargo.Type, cargo.Place));
        var parts = type.Arguments.Select(cargo.At).ToList();
        string From(int at) => isInCopy ? To(at) : parts[at].Type.Code;
        string To(int at) => copy.Types.Of(parts[at].Type, parts[at].Place);
        string Each(int at) => Lambda(item => convert(item, parts[at], null));
        return type switch
        {
            { Category: Category.Tuple } => Tuple(source, type, made, [.. type.Fields.Select(
                (field, at) => convert(new($"{source}.{field.Access}"), parts[at], field).Text)]),
            { IsNullable: true } =>
                Code.Loose($"{source} is null ? default({made}) : {convert(new($"{source}.Value"), parts[0], null)}"),
            { Name: "BitArray" } => Code.Loose($"{source} is null ? null : new {made}({source:any})"),
            { Name: "ArraySegment" or "Memory" or "ReadOnlyMemory" } =>
                new($"{Names.Scratch}.Segment({source:any}, {copy.Run}, {Each(0)})"),
            { Name: "Lazy" } => new($"{Names.Scratch}.Lazy({source:any}, {Each(0)})"),
            { Name: "StringBuilder" } => new($"{Names.Scratch}.Text({source:any})"),
            { IsCollection: true, IsGeneric: false, Category: Category.Library } =>
                new($"{Names.Scratch}.Untyped({source:any})"),
            { IsSpan: true, Category: Category.Library } =>
                Code.Loose($"({made}){Names.Retyped}.Array<{From(0)}, {To(0)}>({source}.ToArray(), {Each(0)})"),
            { CanBeRetyped: false } => throw CannotCopy(type, reducer),
            { Category: Category.Array } => new($"{Names.Retyped}.Array<{From(0)}, {To(0)}>({source:any}, {Each(0)})"),
            { IsMap: true } =>
                new(
                    $"{Names.Retyped}.Map<{made}, {From(0)}, {From(1)}, {To(0)}, {To(1)}>({source:any}, {Each(0)}, "
                    + $"{Each(1)})"),
            _ => new($"{Names.Retyped}.Items<{made}, {From(0)}, {To(0)}>({source:any}, {Each(0)})"),
        };
    }

    public static GiveUpException CannotCopy(TypeRef type, Reducer reducer) => new(Fault.At(
        reducer.Goal.Site, Catalogue.Unsupported,
        $"Evaluate needs its own copy of a {type.ShortName} of the caller's, and cannot make one; use an array, a "
        + "list or a dictionary"));

    public string Lambda(Func<Code, Code> body)
    {
        _items.AddRange(_items.Count > _depth ? [] : [reducer.Members.Take("item")]);
        var item = _items[_depth++];
        var text = body(new(item)).Text;
        _depth--;

        // A field that holds a function is passed as it is.
        var call = $"({item})";
        return text.StartsWith("this._termOf", StringComparison.Ordinal)
            && text.IndexOf('(') == text.Length - call.Length
            ? text.Substring(0, text.Length - call.Length)
            : $"{item} => {text}";
    }

    private static Code Tuple(Code source, TypeRef type, string made, List<string> parts) => Code.Loose(
        type.Name == "ValueTuple" && parts.Count > 1 ? $"({made})({parts.Commas()})"
        : (type.IsValueType ? "" : $"{source} is null ? null : ") + $"new {made}({parts.Commas()})");
}
