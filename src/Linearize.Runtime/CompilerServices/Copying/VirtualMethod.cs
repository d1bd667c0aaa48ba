using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Linearize.CompilerServices;

/// <summary>A virtual method that a proof has read as it is written in one class.</summary>
/// <param name="owner">The name of that class in metadata.</param>
/// <param name="method">The name of the method or accessor.</param>
/// <param name="parameters">The names of the types of its parameters.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class VirtualMethod(string owner, string method, params string[] parameters)
{
    private readonly ConcurrentDictionary<Type, Type?> _overriders = [];

    /// <summary>Throws where the object's class replaces the method.</summary>
    public void RequireAsWritten(object? receiver)
    {
        if (receiver is not null
            && _overriders.GetOrAdd(receiver.GetType(), static (type, self) => self.Overrider(type), this)
            is { } other)
        {
            var (replacing, read) = (Anatomy.PlainName(other), owner.Split('`')[0]);
            throw new ArgumentException(
                $"{replacing} overrides {read}.{method.Replace("get_", "", StringComparison.Ordinal)}, "
                + $"which the proof has read as it is in {read}. Declare the object as a {replacing} in the goal.");
        }
    }

    private Type? Overrider(Type type)
    {
        var layers = Anatomy.Layers(type).ToList();

        // Where even the owner's method cannot be seen, the metadata is gone, and no subclass can be trusted.
        int at = layers.FindLastIndex(layer => layer.Name == owner);
        return layers.Take(at)
            .FirstOrDefault(layer => Declares(layer, mayBeNew: false) || !Declares(layers[at], mayBeNew: true));
    }

    // An override with a narrower return type looks like a new method.
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "An override that can run is kept.")]
    private bool Declares(Type type, bool mayBeNew) => Array.Exists(
        type.GetMethods(
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly),
        found => found.Name == method && found.IsVirtual && MayHaveSignature(found)
            && (mayBeNew || found.GetBaseDefinition() != found || !found.ReturnType.IsValueType));

    /// <summary>Only the types that are built in have names here.</summary>
    private bool MayHaveSignature(MethodInfo found) => found.GetParameters() is var own
        && own.Length == parameters.Length && Array.TrueForAll(own, parameter =>
            parameters[parameter.Position] is var name
            && (name == "" || parameter.ParameterType.Name.TrimEnd('&') == name));
}
