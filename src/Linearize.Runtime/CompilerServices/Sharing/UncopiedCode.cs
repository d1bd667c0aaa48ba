using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Linearize.CompilerServices;

/// <summary>An object whose code may run, the name that the goal has for it, and the fields to leave out.</summary>
internal sealed record CodeOwner(object Value, string Name, Func<FieldInfo, bool>? Skips = null);

/// <summary>
/// Finds what the code may use that <c>Evaluate</c> runs as it stands: a delegate, a query, a comparer, or what lies
/// behind an interface. Of the caller's objects it follows only the fields that such code names.
/// </summary>
internal sealed class UncopiedCode
{
    private readonly CodeInUse _code;
    private readonly Dictionary<object, string> _users = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<object> _comparable = new(ReferenceEqualityComparer.Instance);

    public UncopiedCode(List<CodeOwner> owners, IEnumerable<string> calls)
    {
        _code = new(calls);

        // A method that is found late may name a field of an object that was passed early.
        for (int known = -1; known != _code.Size; _code.Dispatch())
        {
            known = _code.Size;
            _users.Clear();
            foreach (var (value, name, skips) in owners)
            {
                _code.Add(value.GetType(), isGivenToLibrary: true);
                Walk(skips is null ? [value] : Parts(value, skips), name);
            }

            Walk([.. _code.Statics.Select(StaticValue)], owners[0].Name);
        }
    }

    /// <summary>The goal's name for some code that can reach an object, or null.</summary>
    public string? UserOf(object value) => _users.GetValueOrDefault(value);

    /// <summary>Whether the code keeps an object where it may compare it, which no clone would equal.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Every object keeps Equals.")]
    public bool FindsByReference(object value) =>
        (_comparable.Contains(value) || (_code.Searches && _users.ContainsKey(value)))
        && value.GetType().GetMethod(nameof(Equals), [typeof(object)])?.DeclaringType == typeof(object);

    public bool Names(object holder, Reach member) =>
        Array.Exists(Anatomy.Fields(holder.GetType()), field => member.Reads(field) && _code.Names(field));

    public bool NamesStatic(Reach member) => _code.Statics.Exists(member.Reads);

    /// <summary>The rest of .NET, such as a thread or a type, leads to the whole heap.</summary>
    private static bool HoldsForOthers(Type owner) =>
        Anatomy.IsFramework(owner) && (owner.IsGenericType || Anatomy.IsOfCollections(owner));

    private static object? StaticValue(FieldInfo field)
    {
        try
        {
            return Anatomy.IsPlainData(field.FieldType) ? null : field.GetValue(null);
        }
        catch (Exception error) when (error is TargetInvocationException or TypeInitializationException)
        {
            // Code that uses this class cannot get anywhere either.
            return null;
        }
    }

    private void Walk(IEnumerable<object?> starts, string name)
    {
        for (var pending = new Stack<object?>(starts); pending.TryPop(out object? value);)
        {
            if (Anatomy.CanLeadOn(value) && (value is ValueType || _users.TryAdd(value, name)))
            {
                foreach (object? part in Parts(value, null))
                {
                    pending.Push(part);
                }
            }
        }
    }

    private IEnumerable<object?> Parts(object value, Func<FieldInfo, bool>? skips)
    {
        switch (value)
        {
            case Delegate all:
                Array.ForEach(all.GetInvocationList(), one => _code.Add(one.Method));
                return all.GetInvocationList().Select(one => one.Target);
            case Array items:
                return Anatomy.IsPlainData(value.GetType().GetElementType()!) ? [] : items.Cast<object?>();
            default:
                _code.Add(value.GetType(), isGivenToLibrary: false);
                return Anatomy.Fields(value.GetType())
                    .Where(field => !Anatomy.IsPlainData(field.FieldType) && skips?.Invoke(field) != true
                        && (_code.Names(field) || HoldsForOthers(field.DeclaringType!)))
                    .Select(field => Part(value, field));
        }
    }

    private object? Part(object holder, FieldInfo field)
    {
        object? part = field.GetValue(holder);
        if (part is not null && (Anatomy.IsOfCollections(field.FieldType) || Anatomy.IsFramework(holder.GetType())
            || Anatomy.ComparesItsFields(holder.GetType())))
        {
            _code.Add(part.GetType(), isGivenToLibrary: true);
        }

        if (part is not null && (!Anatomy.IsFramework(field.DeclaringType!) || field.Name is "key" or "_key"
            || field.DeclaringType!.DeclaringType?.Name == "HashSet`1"))
        {
            _comparable.Add(part);
        }

        return part;
    }
}
