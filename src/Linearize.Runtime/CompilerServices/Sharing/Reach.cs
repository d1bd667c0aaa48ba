using System.ComponentModel;
using System.Reflection;

namespace Linearize.CompilerServices;

/// <summary>One step by which a goal reaches a value of the caller's.</summary>
/// <param name="from">The place of the holder, or <see cref="Input"/>.</param>
/// <param name="name">
/// An input, a field, <c>Type.Field</c> for a static, <c>[]</c> for the items, or nothing for a nullable value.
/// </param>
/// <param name="to">The number of the value's place.</param>
/// <param name="use">What is done with the value.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Reach(int from, string name, int to, Use use)
{
    internal const int Input = 0;
    internal const string Items = "[]";
    internal const string Unwrapped = "";

    internal int From => from;

    internal string Name => name;

    internal int To => to;

    /// <summary>The name as the user knows it, without what the compiler adds for a hidden field.</summary>
    internal string Shown => name.Split('<', '>') is [_, var inner, _] ? inner : name;

    /// <summary>In the types of .NET, a step has the name of the property that gives the field.</summary>
    internal bool Reads(FieldInfo field) => field.IsStatic
        ? $"{Anatomy.PlainName(field.DeclaringType!)}.{field.Name}" == name
        : field.Name == name || (Anatomy.IsFramework(field.DeclaringType!)
            && field.Name.AsSpan(field.Name.IndexOf('_', StringComparison.Ordinal) + 1)
                .Equals(name, StringComparison.OrdinalIgnoreCase));

    internal bool Is(Use wanted) => (use & wanted) != 0;
}
