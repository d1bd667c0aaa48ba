using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering;

/// <summary>Turns Roslyn's types into the tree's.</summary>
internal sealed class Types(Project project)
{
    // The collections that the runtime can copy with other items.
    private static readonly string[] Containers =
    [
        "List", "IList", "IReadOnlyList", "ICollection", "IReadOnlyCollection", "IEnumerable", "Collection",
        "ReadOnlyCollection", "ObservableCollection", "Queue", "Stack", "LinkedList", "HashSet", "ISet", "IReadOnlySet",
        "SortedSet", "ImmutableArray", "ImmutableList", "IImmutableList", "ImmutableHashSet", "FrozenSet",
        "ConcurrentQueue", "ConcurrentStack",
        "ImmutableSortedSet", "IImmutableSet", "ImmutableQueue", "IImmutableQueue", "ImmutableStack", "IImmutableStack",

        "ConcurrentBag", "Dictionary", "IDictionary", "IReadOnlyDictionary", "ReadOnlyDictionary", "SortedDictionary",
        "SortedList", "ConcurrentDictionary", "FrozenDictionary", "ImmutableDictionary", "IImmutableDictionary",
        "ImmutableSortedDictionary",
    ];

    private readonly Dictionary<ITypeSymbol, TypeRef> _bySymbol = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<string, TypeRef> _byCode = new[]
    {
        TypeRef.Void, TypeRef.Bool, TypeRef.Int, TypeRef.Long, TypeRef.Rational,
    }.ToDictionary(type => type.Code);

    private readonly Dictionary<TypeRef, ITypeSymbol> _symbols = [];

    /// <summary>
    /// The type arguments of one of .NET's types, or of a delegate, each with the roles that lead to it.
    /// </summary>
    public static List<(ITypeSymbol Type, string[] Path)> Parts(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [(array.ElementType, [Role.Item])],
        INamedTypeSymbol { IsTupleType: true } tuple when tuple.TupleElements.Length > 0 =>
            Numbered(tuple.TupleElements.Select(element => element.Type)),
        { IsAnonymousType: true, TypeKind: TypeKind.Class } =>
            Numbered(type.GetMembers().OfType<IPropertySymbol>().Select(field => field.Type)),
        INamedTypeSymbol { DelegateInvokeMethod: { } invoke } =>
        [
            .. invoke.Parameters.Select(parameter => (parameter.Type, new[] { Role.Argument(parameter.Ordinal) })),
            .. invoke.ReturnsVoid ? [] : new[] { (invoke.ReturnType, new[] { Role.Result }) },
        ],
        INamedTypeSymbol { IsGenericType: true } named when named.IsFramework("Tuple") => Numbered(named.TypeArguments),
        INamedTypeSymbol { IsGenericType: true } named when named.IsFramework() =>
        [
            .. named.AllTypeArguments().Zip(
                named.OriginalDefinition.AllTypeArguments(),
                (given, declared) => (given, PathTo(declared, named.OriginalDefinition))),
        ],
        _ => [],
    };

    public TypeRef Of(ITypeSymbol? type)
    {
        if (type is null)
        {
            return TypeRef.Void;
        }

        if (!_bySymbol.TryGetValue(type, out var known))
        {
            var made = Make(Sequential(type));
            var key = type is ITypeParameterSymbol ? made.Code + type.ContainingSymbol.Name : made.Code;
            _bySymbol[type] = known = _byCode.TryGetValue(key, out var same) ? same : _byCode[key] = made;
            _symbols[known] = _symbols.TryGetValue(known, out var first) ? first : type;
        }

        return known;
    }

    public TypeRef Of(SpecialType type) => Of(project.Compilation.GetSpecialType(type));

    public TypeRef ArrayOf(TypeRef item) => Of(project.Compilation.CreateArrayTypeSymbol(Symbol(item)));

    public TypeRef Construct(string metadataName, params ITypeSymbol[] arguments) =>
        Of(project.Compilation.GetTypeByMetadataName(metadataName)?.Construct(arguments));

    public ITypeSymbol Symbol(TypeRef type) => _symbols.TryGetValue(type, out var symbol) ? symbol
        : project.Compilation.GetSpecialType(type == TypeRef.Int ? SpecialType.System_Int32
            : type == TypeRef.Bool ? SpecialType.System_Boolean
            : SpecialType.System_Void);

    private static List<(ITypeSymbol, string[])> Numbered(IEnumerable<ITypeSymbol> types) =>
        [.. types.Select((type, index) => (type, new[] { Role.Element(index) }))];

    /// <summary>A type parameter that makes up the items is reached through them; any other goes by its name.</summary>
    private static string[] PathTo(ITypeSymbol parameter, INamedTypeSymbol definition)
    {
        var item = definition.IsFramework("Memory", "ReadOnlyMemory") ? parameter
            : definition.ItemType() ?? definition.ArgumentOf(SpecialType.System_Collections_Generic_IEnumerator_T);
        return item is not null && Within(item) is { } path ? [Role.Item, .. path] : [parameter.Name];

        string[]? Within(ITypeSymbol type) => type.Is(parameter) ? [] : Parts(type)
            .Select(part => Within(part.Type) is { } rest ? part.Path.Concat(rest).ToArray() : null)
            .FirstOrDefault(found => found is not null);
    }

    private static Category CategoryOf(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Void ? Category.Void
        : type.IsInteger() ? Category.Integer
        : type.IsFraction() ? Category.Fraction
        : type.IsNumber() ? Category.GenericNumber
        : type.IsScalar() ? Category.Scalar
        : type is IArrayTypeSymbol ? Category.Array
        : type.TypeKind == TypeKind.Delegate ? Category.Delegate
        : type.IsAnonymousType || (type.IsFramework("ValueTuple", "Tuple", "KeyValuePair") && Parts(type).Count > 0)
            ? Category.Tuple
        : type.IsFramework() && type.SpecialType != SpecialType.System_Object ? Category.Library
        : Category.Object;

    private static string Holes(int count, int first = 0) =>
        Enumerable.Range(first, count).Select(index => $"{{{index.Invariant()}}}").Commas();

    /// <summary>A generic type's name, with holes for its arguments and for those of the types around it.</summary>
    private static string Template(INamedTypeSymbol type)
    {
        var outer = type.ContainingType is { } around ? Template(around) + "."
            : type.ContainingNamespace.IsGlobalNamespace ? "global::"
            : type.ContainingNamespace.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) + ".";
        var first = type.AllTypeArguments().Count - type.Arity;
        return outer + type.Identifier() + (type.Arity == 0 ? "" : $"<{Holes(type.Arity, first)}>");
    }

    /// <summary>A parallel query may run in order, so its copy does.</summary>
    private ITypeSymbol Sequential(ITypeSymbol type) =>
        type.IsFramework("ParallelQuery", "OrderedParallelQuery") && type.ItemType() is { } item
            ? project.Compilation.GetTypeByMetadataName(type.Name == "ParallelQuery"
                ? "System.Collections.Generic.IEnumerable`1"
                : "System.Linq.IOrderedEnumerable`1")!.Construct(item)
            : type;

    private TypeRef Make(ITypeSymbol type)
    {
        var (category, named) = (CategoryOf(type), type as INamedTypeSymbol);
        var arguments = Parts(type).ConvertAll(part => new TypeArgument(Of(part.Type), part.Path));
        var template = type switch
        {
            _ when arguments.Count == 0 => null,
            { IsAnonymousType: true, TypeKind: TypeKind.Class } when arguments.Count > 1 =>
                $"global::System.Tuple<({Holes(arguments.Count)})>",
            { IsAnonymousType: true, TypeKind: TypeKind.Class } => "global::System.Tuple<{0}>",
            { IsTupleType: true } when arguments.Count > 1 => $"({Holes(arguments.Count)})",
            INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
                when !type.IsFramework("Predicate", "Comparison", "Converter") =>
                $"global::System.{(invoke.ReturnsVoid ? "Action" : "Func")}<{Holes(arguments.Count)}>",
            IArrayTypeSymbol => null,
            _ => type.NullableContent() is null ? Template(named!) : "{0}?",
        };
        var made = new TypeRef(category, type.Name, Code(type, template, arguments))
        {
            IsUsers = !type.IsFramework() && !type.IsAnonymousType && !type.IsOurs("Rational"),
            Template = template ?? "",
            Arguments = arguments,
            ItemSource = new(() => type.ItemType() is { } item ? Of(item) : null, LazyThreadSafetyMode.None),
            Bases = category != Category.Object ? [] : [.. type.Layers().Skip(1)
                .Where(layer => !layer.IsFramework())
                .Select(layer => layer.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat))],
            Rank = (type as IArrayTypeSymbol)?.Rank ?? 0,
            IsValueType = type.IsValueType,
            IsCollection = type.IsFrameworkCollection(),
            CanBeRetyped = type is IArrayTypeSymbol { Rank: <= 3 }
                || (category == Category.Library && arguments.Count > 0 && Containers.Contains(type.Name)),
            IsMap = category == Category.Library && type.IsDictionary(),
            IsSpan = type.IsRefLikeType,
            IsAccessible = type.IsAnonymousType
                ? arguments.All(argument => argument.Type.IsAccessible)
                : IsNameable(type),
            IsGeneric = type is ITypeParameterSymbol || named?.IsGenericType == true,
            HasValueEquality = category == Category.Object && (type.IsValueType
                || type.Layers().Any(
                    layer => layer.SpecialType == SpecialType.None && !layer.GetMembers("Equals").IsEmpty)
                || SourceIndex.Of(project.Compilation).MethodsNamed(["Equals"], type).Any()),
            LostSolution = new(() => Marks.LostSolution(type)?.Name, LazyThreadSafetyMode.None),
            MayRead = field => project.Readers.Mentions(type, field),
            WeightReader = new(() => project.Readers.Behind(type), LazyThreadSafetyMode.None),
        };
        made.Fields = category != Category.Tuple ? [] : [.. arguments.Select((argument, index) =>
            new Field(argument.Path[0], ElementName(type, index), argument.Type, made)
            {
                Access = type.Name == "KeyValuePair" ? argument.Path[0].Substring(1)
                    : (type.IsAnonymousType && arguments.Count > 1 ? "Item1." : "") + Role.Element(index),
                IsAssignable = type.IsTupleType,
                IsVariable = type.IsTupleType,
            })];
        return made;
    }

    private static string ElementName(ITypeSymbol type, int index) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple ? tuple.TupleElements[index].Name : Role.Element(index);

    private string Code(ITypeSymbol type, string? template, List<TypeArgument> arguments) => type switch
    {
        IArrayTypeSymbol array => Spelled.ArrayOf(arguments[0].Type.Code, array.Rank),
        { IsAnonymousType: true, TypeKind: TypeKind.Class } when template is null => "object",
        { IsAnonymousType: true } => Spelled.Fill(template!, arguments.Select(argument => argument.Type.Code)),
        INamedTypeSymbol { IsGenericType: true, IsUnboundGenericType: false } named
            when template is null || type.TypeKind == TypeKind.Delegate =>
            Spelled.Fill(Template(named), named.AllTypeArguments().Select(argument => Of(argument).Code)),
        _ when template is null || type.TypeKind == TypeKind.Delegate =>
            type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
        _ => Spelled.Fill(template, arguments.Select(argument => argument.Type.Code)),
    };

    private bool IsNameable(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Of(array.ElementType).IsAccessible,
        INamedTypeSymbol { SpecialType: SpecialType.None } named =>
            !named.ContainingTypes().Append(named).Any(layer => layer.IsFileLocal)
            && project.CanReach(named.OriginalDefinition)
            && (named.IsUnboundGenericType || named.AllTypeArguments().All(argument => Of(argument).IsAccessible)),
        _ => true,
    };
}
