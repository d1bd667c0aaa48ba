namespace System.Runtime.CompilerServices;

/// <summary>Part of .NET 9 and later. The compiler knows it by its name, so this copy serves .NET 8 too.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
internal sealed class OverloadResolutionPriorityAttribute(int priority) : Attribute
{
    public int Priority { get; } = priority;
}
