namespace Linearize;

/// <summary>Marks what a solver chooses. The proof covers every value of it, so it is not needed to reduce.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class SolutionAttribute : Attribute;
