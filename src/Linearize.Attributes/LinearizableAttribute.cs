namespace Linearize;

/// <summary>
/// Marks a goal function. The build proves that it is linearizable and adds a nested class, named after the method
/// with <c>Reducer</c> appended, that shrinks its weights. A goal that cannot be proven is a compile error.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class LinearizableAttribute : Attribute
{
    /// <summary>Another name for the generated class. Goals that overload one name need it.</summary>
    public string? ReducerName { get; set; }
}
