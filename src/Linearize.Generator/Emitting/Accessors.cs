namespace Linearize.Generator.Emitting;

/// <summary>
/// Reaches the members of the user's types: by name where the reducer may, and else through a helper.
/// </summary>
internal sealed class Accessors(Placement placement, NameSource members)
{
    private readonly Dictionary<string, string> _names = [];
    private readonly List<string> _declarations = [];

    public string Class { get; } = members.Take("Access");

    public Code Read(Field field, Code? owner) => Code.Fill(field.Adapter, [Raw(field, owner)]);

    /// <summary>The member as it is stored, even where it is read as another type.</summary>
    public Code Raw(Field field, Code? owner) =>
        field.Literal is { } literal ? Code.Loose(literal) with { IsConstant = true, IsSettled = true }
        : field.Access is not null ? Named(field, owner)
        : IsDirect(field) ? Direct(field, owner!)
        : new($"{Reflected(field)}.Get({owner?.Text ?? "null"})");

    /// <summary>Null where C# cannot refer to it.</summary>
    public Code? Variable(Field field, Code? owner) =>
        field is { IsAssignable: true, IsVariable: true } ? Named(field, owner)
        : field.Storage is not null && IsDirect(field) ? Direct(field, owner!)
        : null;

    public string Write(Field field, Code? owner, Code value) =>
        field.IsAssignable ? $"{Named(field, owner)} = {value:any}"
        : IsDirect(field) ? $"{Direct(field, owner!)} = {value:any}"
        : owner is null ? $"{Reflected(field)}.Set<object>(null, {value:any})"
        : (field.Owner.IsValueType ? $"{owner} = " : "") + $"{Reflected(field)}.Set({owner:any}, {value:any})";

    /// <summary>A call that throws where the object overrides the method.</summary>
    public string RequireAsWritten(Overridable method, string receiver) => Declare(
        $"{method.Owner.Code}.{string.Join("/", method.Signature)}",
        Names.Pascal(method.Name.Replace("get_", "").Split('.').Last()),
        name => $"internal static readonly {Names.VirtualMethod} {name} = "
            + $"new({method.Signature.Select(part => $"\"{part}\"").Commas()});")
        + $".RequireAsWritten({receiver})";

    public void Emit(CodeWriter code)
    {
        if (_declarations.Count > 0)
        {
            code.Line();
            code.Open($"private static class {Class}{placement.TypeParameters}{placement.Constraints}");
            code.Line(string.Join("\n\n", _declarations));
            code.Close();
        }
    }

    private static Code Named(Field field, Code? owner) =>
        new($"{owner?.ToString() ?? field.Owner.Code}.{field.Access}");

    private static string TypeOf(Field field) =>
        field.Adapter == "{0}" ? field.Type.Code : "global::System.Collections.ArrayList";

    /// <summary>
    /// How <c>UnsafeAccessor</c> treats generics differs between runtimes, and it cannot name a static class.
    /// </summary>
    private bool IsDirect(Field field) => field is { IsStatic: false, Owner: { IsValueType: false, IsGeneric: false } }
        && placement is { IsGeneric: false, TypeParameters: "" };

    private Code Direct(Field field, Code owner)
    {
        const string Services = "global::System.Runtime.CompilerServices.";
        var accessor = Declare(field.Key, Names.Pascal(field.Name), name =>
            $"[{Services}UnsafeAccessor({Services}UnsafeAccessorKind.Field, Name = \"{field.Storage}\")]\n"
            + $"internal static extern ref {TypeOf(field)} {name}({field.Owner.Code} owner);");
        return new($"{accessor}({owner:any})");
    }

    private string Reflected(Field field) => Declare(field.Key, Names.Pascal(field.Name), name =>
        $"internal static readonly {Names.HiddenField}<{TypeOf(field)}> {name} = "
        + $"new(typeof({field.Owner.Code}), \"{field.Storage}\");");

    private string Declare(string key, string wish, Func<string, string> declaration)
    {
        if (!_names.TryGetValue(key, out var name))
        {
            _names[key] = name = new NameSource([Class, .. _names.Values, .. placement.TypeNames]).Take("The" + wish);
            _declarations.Add(declaration(name));
        }

        return $"{Class}{placement.TypeParameters}.{name}";
    }
}
