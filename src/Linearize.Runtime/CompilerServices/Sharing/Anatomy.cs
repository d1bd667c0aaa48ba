using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Linearize.CompilerServices;

/// <summary>Looks into the caller's objects without running any code of the caller's.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A member that was trimmed away is not used.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A member that was trimmed away is not used.")]
internal static class Anatomy
{
    public const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Type, Description> Known = [];

    public static bool IsFramework(Type type) => Describe(type).IsFramework;

    /// <summary>The fields of a class and of its base classes.</summary>
    public static FieldInfo[] Fields(Type type) => Describe(type).Fields;

    /// <summary>The class, its base classes and its interfaces.</summary>
    public static IEnumerable<Type> Roles(Type type) => Layers(type).Concat(type.GetInterfaces());

    public static string PlainName(Type type) => type.Name.Split('`')[0];

    public static bool IsOfCollections(Type type) =>
        type.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) == true;

    /// <summary>Whether it is a struct or a record, whose Equals and ToString call those of its fields.</summary>
    public static bool ComparesItsFields(Type type) => type.IsValueType || Describe(type).IsRecord;

    /// <summary>Whether its values hold no object that can change.</summary>
    public static bool IsPlainData(Type type) => type.IsPrimitive || Describe(type).IsPlainData;

    public static bool CanLeadOn([NotNullWhen(true)] object? value) =>
        value is not null && !IsPlainData(value.GetType());

    /// <summary>Whether it is a collection of .NET that has its items already, as a query has not.</summary>
    public static bool IsContainer(object value) => Describe(value.GetType()).IsContainer;

    /// <summary>The items of a container. The default of a struct around an array has none.</summary>
    public static IEnumerable<object?> Items(object value) =>
        IsContainer(value) && value is IEnumerable items && (value is not ValueType || Plumbing(value).Any())
            ? items.Cast<object?>()
            : [];

    public static bool IsComparer(object value) => Describe(value.GetType()).IsComparer;

    /// <summary>A container, and those that it is a view of or keeps its items in, as far as they can change.</summary>
    public static List<object> Storage(object container)
    {
        var found = new List<object> { container };
        for (int at = 0; at < found.Count; at++)
        {
            found.AddRange([.. Plumbing(found[at]).Where(part => !Describe(found[at].GetType()).IsImmutable
                && part is IEnumerable && !found.Contains(part, ReferenceEqualityComparer.Instance))]);
        }

        // All empty lists have one array, and all empty read-only lists are one object.
        return found.FindAll(part => part is not (ValueType or string or Array { Length: 0 })
            && Describe(part.GetType()) is { IsImmutable: false, IsReadOnlyView: false });
    }

    /// <summary>What an object of .NET holds besides its items.</summary>
    public static IEnumerable<object> Plumbing(object value) =>
        Describe(value.GetType()).Plumbing.Select(field => field.GetValue(value)).OfType<object>();

    public static IEnumerable<Type> Layers(Type? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    private static Description Describe(Type type) => Known.GetValue(type, static key => new(key));

    private sealed class Description
    {
        public Description(Type type)
        {
            IsFramework = type.IsArray || IsOfFramework(type);
            IsComparer = type.GetInterfaces().Any(role => PlainName(role) is "IComparer" or "IEqualityComparer");
            IsImmutable = IsFramework && !type.IsArray
                && (PlainName(type) is "Lookup" or "CollectionLookup" or "Grouping"
                || type.Namespace is "System.Collections.Immutable" or "System.Collections.Frozen");
            IsReadOnlyView = IsFramework && !type.IsArray && type.Name.StartsWith("ReadOnly", StringComparison.Ordinal);
            IsContainer = !IsComparer && (type.IsArray || IsImmutable || (IsFramework
                ? IsOfCollections(type) || PlainName(type) is "ArraySegment" or "Memory" or "ReadOnlyMemory"
                : type.Name.StartsWith("<>z__ReadOnly", StringComparison.Ordinal)));
            IsRecord = !IsFramework && type.GetMethod("<Clone>$") is not null;
            Fields = [.. Layers(type).SelectMany(layer => layer.GetFields(Own))];
            Plumbing = Array.FindAll(Fields, field => IsOfFramework(field.DeclaringType!)
                && !field.FieldType.IsValueType
                && !field.DeclaringType!.GenericTypeArguments.Contains(field.FieldType));
            IsPlainData = type.IsPrimitive || type.IsPointer || type == typeof(string) || type == typeof(BigInteger)
                || (type.IsValueType && Array.TrueForAll(Fields, field => Anatomy.IsPlainData(field.FieldType)));
        }

        public bool IsFramework { get; }

        public bool IsContainer { get; }

        public bool IsComparer { get; }

        public bool IsImmutable { get; }

        public bool IsRecord { get; }

        public bool IsReadOnlyView { get; }

        public bool IsPlainData { get; }

        public FieldInfo[] Fields { get; }

        public FieldInfo[] Plumbing { get; }

        private static bool IsOfFramework(Type type) =>
            type.Assembly.FullName?.StartsWith("System.", StringComparison.Ordinal) == true;
    }
}
