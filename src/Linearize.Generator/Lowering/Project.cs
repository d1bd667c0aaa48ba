using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering;

/// <summary>The user's project, as the lowering of one goal sees it.</summary>
internal sealed class Project
{
    public Project(IMethodSymbol goal, SemanticModel model, CancellationToken cancellationToken)
    {
        (Goal, CancellationToken) = (goal, cancellationToken);
        Bodies = new(model, cancellationToken);
        (Types, Fields, Readers, Functions) = (new(this), new(this), new(this), new(this));
    }

    public IMethodSymbol Goal { get; }

    public CancellationToken CancellationToken { get; }

    public Compilation Compilation => Bodies.Compilation;

    public Bodies Bodies { get; }

    public Types Types { get; }

    public Fields Fields { get; }

    public WeightReaders Readers { get; }

    public Functions Functions { get; }

    public List<Fault> Faults { get; } = [];

    /// <summary>The static fields that the goal uses, in the order of their first use.</summary>
    public List<(ISymbol Symbol, Variable Variable, Site Site)> Statics { get; } = [];

    /// <summary>The classes with weights that the goal casts an <c>object</c> to.</summary>
    public List<ITypeSymbol> LookedUp { get; } = [];

    /// <summary>The events that the copy does not raise.</summary>
    public List<(IEventSymbol Event, Site Site)> Unraised { get; } = [];

    /// <summary>Where the goal adds a handler to an event.</summary>
    public List<(ISymbol Event, Site Site)> Subscriptions { get; } = [];

    /// <summary>How many delegates enclose the code that is being lowered.</summary>
    public int DelegateDepth { get; set; }

    public SortedSet<string> Imports { get; } = new(StringComparer.Ordinal);

    /// <summary>
    /// Whether the reducer may name a member. It is no subclass of anything, so it reaches a protected member only
    /// through an object of a type around it.
    /// </summary>
    public bool CanReach(ISymbol member, ITypeSymbol? through = null) =>
        (member.DeclaredAccessibility == Accessibility.Public && member.ContainingType.IsFramework())
        || (Compilation.IsSymbolAccessibleWithin(
                member, Goal.ContainingType,
                member is ITypeSymbol || member.IsStatic ? null : through ?? member.ContainingType)
            && !member.ContainingTypes().Any(type => type.IsFileLocal));

    public Variable Static(ISymbol member, Site site)
    {
        var field = Fields.Of(member);
        if (Statics.Find(known => known.Variable.Static!.Key == field.Key).Variable is not { } variable)
        {
            Statics.Add((member, variable = new(field.Name, field.Type) { Static = field }, site));
        }

        return variable;
    }
}
