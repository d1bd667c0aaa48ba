namespace Linearize;

/// <summary>The algorithm that shrinks the weights.</summary>
public enum ReductionMethod
{
    /// <summary>Tries every method that can help and keeps the shortest proven result. Never longer than its input.</summary>
    Auto,

    /// <summary>The algorithm of Frank and Tardos as published, even where its output is longer than its input.</summary>
    Textbook,
}
