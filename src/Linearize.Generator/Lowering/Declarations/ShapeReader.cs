using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering.Declarations;

/// <summary>Finds the weights and the solution in a goal's inputs, and in the user's types that those hold.</summary>
internal sealed class ShapeReader(Project project)
{
    private const int MaxDepth = 8;

    private readonly List<(ITypeSymbol Type, Shape.Object Shape)> _around = [];
    private readonly Dictionary<ITypeSymbol, Shape.Object> _listed = new(SymbolEqualityComparer.Default);
    private Site _site;

    public List<WeightSet> Sets { get; } = [];

    /// <summary>The types of the weighted objects that a solution holds, in the order in which they were met.</summary>
    public List<ITypeSymbol> Catalogued { get; } = [];

    /// <summary>The types of keys, which a result shows.</summary>
    public List<ITypeSymbol> Keys { get; } = [];

    /// <summary>
    /// Null where there is nothing to find, or where it was refused. An empty name is left out of paths.
    /// </summary>
    public Shape? Read(ITypeSymbol type, string name, ISymbol? owner, Site site)
    {
        _site = site;
        var path = new Trail(name == "" ? [] : [name], null, 0);
        return owner is null ? Read(type, path, null)
            : owner is IParameterSymbol ? Read(type, path, Marks.Weights(owner))
            : ReadMember(owner, path);
    }

    /// <summary>What a solution holds is unknown when reducing, so it can only link to listed objects.</summary>
    public Shape? ReadChosen(ITypeSymbol type, string name, Site site)
    {
        _site = site;
        return Read(type, new Trail([name], null, 0) { IsChosen = true }, null);
    }

    public Shape? ReadCatalogue(ITypeSymbol list, ITypeSymbol item, string name, Site site)
    {
        var shape = Read(list, name, null, site);
        _listed[item] = (shape as Shape.List)?.Item as Shape.Object ?? new(project.Types.Of(item));
        return shape;
    }

    private Shape? Read(ITypeSymbol type, Trail path, AttributeData? mark)
    {
        if (mark is null
            && !Marks.Holds(type, found => found == Mark.Weights || (found == Mark.Solution && !path.IsChosen)))
        {
            return null;
        }

        var known = project.Types.Of(type);
        path = path with { IsMetric = path.IsMetric || IsMetric(mark) };
        if (path.Depth > MaxDepth)
        {
            return Refuse(path with { Names = path.Names.Take(1).ToArray() },
                $"they lie more than {MaxDepth.Invariant()} levels deep; keep the objects in one list, and link them "
                + "by index");
        }

        if (!known.IsAccessible)
        {
            project.Faults.Add(new(Catalogue.Inaccessible, _site, known.HiddenPart.ShortName));
            return null;
        }

        if (mark is not null && type.IsNumber())
        {
            Sets.Add(new(path.Names, known, path.IsMetric, path.Field));
            return new Shape.Number(known, Sets.Count - 1);
        }

        var inner = path with { Depth = path.Depth + 1 };
        if (known is { IsMap: true, CanBeRetyped: true }
            && type is INamedTypeSymbol { TypeArguments: [var key, var value] })
        {
            Keys.Add(key);
            var keys = Marks.HoldsWeights(key) ? Read(key, inner with { IsChosen = true }, null) : null;
            return (keys, Read(value, inner, mark)) is var (_, items) && (keys ?? items) is not null
                ? new Shape.Map(known, key.Code(), keys, items)
                : null;
        }

        if (known.CanBeRetyped && type.ItemType() is { } item)
        {
            return Read(item, inner, mark) is { } shape ? new Shape.List(known, shape) : null;
        }

        if (type.NullableContent() is { } content && content.IsNumber())
        {
            return Refuse(path,
                $"a weight cannot be null; use '{content.ToDisplayString()}', with 0 where there is none");
        }

        return known.Category == Category.Tuple ? ReadTuple(type, known, inner, mark)
            : known.Category == Category.Object && !known.IsSpan && Marks.Holds(type, found => found != Mark.None)
                && !type.Layers().Any(layer => layer.IsFrameworkCollection())
                ? ReadObject(type, known, inner)
            : Refuse(path,
                $"'{type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}' is not a number, an array, a "
                + "list, a dictionary or a tuple, nor a type with [Weights] members that derives from no collection");
    }

    private Shape? ReadTuple(ITypeSymbol type, TypeRef known, Trail path, AttributeData? mark)
    {
        var shape = new Shape.Object(known);
        foreach (var ((part, _), field) in Types.Parts(type).Zip(known.Fields, (part, field) => (part, field)))
        {
            if (Read(part, path.Then(field), Innermost(part).IsNumber() ? mark : null) is { } inner)
            {
                shape.Members.Add((field, inner));
            }
        }

        return shape.Members.Count > 0 ? shape : Refuse(path, "the tuple has no number in it");

        static ITypeSymbol Innermost(ITypeSymbol of) =>
            of.IsFramework() && Types.Parts(of) is [.., var last] ? Innermost(last.Type) : of;
    }

    private Shape? ReadObject(ITypeSymbol type, TypeRef known, Trail path)
    {
        if (path.IsChosen && Marks.DataMembers(type).Any(member => Marks.Of(member) == Mark.Weights))
        {
            if (type.IsValueType && EquatesDifferentValues(type, []))
            {
                return Refuse(path,
                    "a struct with an Equals of its own, or with a member that has one, cannot be told from a changed "
                    + "copy; make it a class");
            }

            Catalogued.AddRange(Catalogued.Exists(type.Is) ? [] : [type]);
            return new Shape.Link(known, () => _listed[type]);
        }

        if (_around.Find(outer => outer.Type.Is(type)).Shape is { } first)
        {
            return type.IsValueType
                ? Refuse(path, "a struct that holds itself cannot be told from its copies")
                : new Shape.Link(known, () => first);
        }

        var shape = new Shape.Object(known);
        _around.Add((type, shape));
        foreach (var member in Marks.DataMembers(type)
            .Where(member => Marks.Of(member) != Mark.None || Marks.IsStorage(member)))
        {
            var field = Marks.Of(member) != Mark.None || Marks.Holds(member.ValueType()!, mark => mark != Mark.None)
                ? project.Fields.Of(member)
                : null;
            if (field is not null && ReadMember(member, path.Then(field)) is { } inner)
            {
                shape.Members.Add((field, inner));
            }
        }

        _around.RemoveAt(_around.Count - 1);
        return type.IsValueType && shape.HoldsSolution && path.Depth > 1
            ? Refuse(
                path, "a struct with a [Solution] member must be the goal's own object or a parameter; make it a class")
            : shape;
    }

    private Shape? ReadMember(ISymbol member, Trail path)
    {
        var (field, type) = (project.Fields.Of(member), member.ValueType()!);
        if (!Marks.IsStorage(member))
        {
            return Refuse(path, "the property is computed; move its attribute to the field that it reads");
        }

        if (field is { Access: null, Storage: null })
        {
            project.Faults.Add(new(Catalogue.Inaccessible, _site, field.Name));
            return null;
        }

        if (field.Mark == Mark.Solution && !path.IsChosen)
        {
            // A link from a solution leads to a listed object, not back to one of those around it.
            var around = _around.ToList();
            _around.Clear();
            var content = Read(type, path with { IsChosen = true }, null);
            _around.AddRange(around);
            return new Shape.Chosen(field.Type, content);
        }

        var isMetric = path.IsMetric || member.ContainingType.InstanceConstructors
            .SelectMany(constructor => constructor.Parameters)
            .Any(parameter => IsMetric(Marks.Weights(parameter)) && Marks.IsNamedFor(member, parameter));
        return Read(field.Adapter == "{0}" ? type : project.Types.Symbol(field.Type),
            path with { Field = field, IsMetric = isMetric }, Marks.Weights(member));
    }

    private static bool EquatesDifferentValues(ITypeSymbol type, List<ITypeSymbol> around) =>
        type.IsFramework("DateTimeOffset") || (!type.IsScalar() && !around.Exists(type.Is) && (type.IsFramework()
            ? type.IsValueType && Types.Parts(type).Exists(part => EquatesDifferentValues(part.Type, around))
            : type.GetMembers("Equals").Any(member => !member.IsImplicitlyDeclared)
                || ((type.IsValueType || type.IsRecord) && Marks.DataMembers(type).Where(Marks.IsStorage)
                    .Any(member => EquatesDifferentValues(member.ValueType()!, [.. around, type])))));

    private static bool IsMetric(AttributeData? mark) => mark?.Argument("Metric") is true;

    private Shape? Refuse(Trail path, string reason)
    {
        project.Faults.Add(new(Catalogue.BadWeightType, _site, string.Join(".", path.Names), reason));
        return null;
    }

    private sealed record Trail(string[] Names, Field? Field, int Depth)
    {
        public bool IsChosen { get; init; }

        public bool IsMetric { get; init; }

        public Trail Then(Field field) => this with { Names = [.. Names, field.Name] };
    }
}
