using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Linearize.CompilerServices;

/// <summary>The caller's methods that may run, and the fields that they name (rapid type analysis).</summary>
/// <param name="calls">The virtual methods that are called, each as <c>Type.Method</c>.</param>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A method that was trimmed away cannot run.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A method that was trimmed away cannot run.")]
internal sealed class CodeInUse(IEnumerable<string> calls)
{
    private readonly HashSet<string> _calls = [.. calls];
    private readonly HashSet<(Module, int)> _members = [];
    private readonly Dictionary<(Type Type, bool IsGivenToLibrary), int> _callsTriedOn = [];

    /// <summary>A number that grows with all that is found.</summary>
    public int Size => _members.Count + _calls.Count + _callsTriedOn.Count;

    public List<FieldInfo> Statics { get; } = [];

    /// <summary>Whether the code looks for an item in some collection.</summary>
    public bool Searches { get; private set; }

    public bool Names(FieldInfo field) => _members.Contains(Key(field));

    /// <summary>Adds a method, and all that it calls by name.</summary>
    public void Add(MethodBase first)
    {
        for (var pending = new Stack<MemberInfo>([first]); pending.TryPop(out var member);)
        {
            Searches |= member.Name is "Contains" or "IndexOf" && member.DeclaringType != typeof(string);
            if (member is MethodBase { IsVirtual: true, DeclaringType: { } role })
            {
                _calls.Add(Key(role, member.Name));
            }

            if (member.DeclaringType is not { } owner || !IsCallers(owner) || !_members.Add(Key(member)))
            {
                continue;
            }

            if (member is FieldInfo { IsStatic: true } field && !owner.ContainsGenericParameters)
            {
                Statics.Add(field);
            }
            else if (member is MethodBase method)
            {
                Array.ForEach(Instructions.NamedBy(method), pending.Push);
                if (method.IsConstructor)
                {
                    Add(owner, isGivenToLibrary: true);
                }
            }
        }
    }

    /// <summary>Adds the class of an object on which virtual methods may be called.</summary>
    /// <param name="type">The class.</param>
    /// <param name="isGivenToLibrary">Whether .NET may use it as a collection or a comparer.</param>
    public void Add(Type type, bool isGivenToLibrary)
    {
        if (IsCallers(type))
        {
            _callsTriedOn.TryAdd((type, isGivenToLibrary), -1);
        }
    }

    /// <summary>Adds the methods that the calls may go to.</summary>
    public void Dispatch()
    {
        foreach (var (key, _) in _callsTriedOn.Where(entry => entry.Value != _calls.Count).ToList())
        {
            _callsTriedOn[key] = _calls.Count;
            var roles = Anatomy.Roles(key.Type).Where(role => role != typeof(object)).ToList();
            roles.SelectMany(role => role.GetMethods(Anatomy.Own))
                .Where(method => roles.Exists(role => IsCalledAs(method, role, key.IsGivenToLibrary))).ToList()
                .ForEach(Add);
        }
    }

    private static bool IsCallers(Type type) =>
        !Anatomy.IsFramework(type) && type.Assembly != typeof(CodeInUse).Assembly;

    /// <summary>All forms of a generic member have one key.</summary>
    private static (Module, int) Key(MemberInfo member) => (member.Module, member.MetadataToken);

    private static string Key(Type owner, string method) => $"{Anatomy.PlainName(owner)}.{method}";

    private bool IsCalledAs(MethodInfo method, Type role, bool isGivenToLibrary)
    {
        string name = method.Name[(method.Name.LastIndexOf('.') + 1)..];
        return _calls.Contains(Key(role, name)) || (isGivenToLibrary && (_calls.Contains("*." + name)
            || (role.IsInterface && Anatomy.IsOfCollections(role) && Array.Exists(
                role.GetMethods(),
                own => own.Name == name && own.GetParameters().Length == method.GetParameters().Length))));
    }
}
