using System.ComponentModel;

namespace Linearize.CompilerServices;

/// <summary>What a goal and its exact copy do with a value of the caller's.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Use
{
    /// <summary>It is only read.</summary>
    None = 0,

    /// <summary>Each run has its own copy of it.</summary>
    Copied = 1,

    /// <summary>The copy has another type, as it holds terms or a solution.</summary>
    Retyped = 2,

    /// <summary>The goal changes its items.</summary>
    Filled = 4,

    /// <summary>The goal assigns the member that holds it.</summary>
    Assigned = 8,

    /// <summary>Code that is not copied gets hold of it, or compares it by methods of its own.</summary>
    Handed = 16,

    /// <summary>It is marked as the solution.</summary>
    Chosen = 32,

    /// <summary>Some member within it is marked as the solution.</summary>
    HoldsChosen = 64,

    /// <summary>It is a collection within the solution, which a solver could change in place.</summary>
    Mutable = 128,

    /// <summary>The goal uses it as a delegate or as a type of .NET, so its own class decides what runs.</summary>
    Dispatched = 256,

    /// <summary>Its copy is of its own class, and keeps the members that the goal does not use.</summary>
    Cloned = 512,

    /// <summary>It is a static member.</summary>
    Static = 1024,
}
