using System.Runtime.CompilerServices;
using Linearize.Generator.Lowering.Calls;
using Linearize.Generator.Lowering.Forms;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Lowering;

/// <summary>
/// Lowers the body of one function. It knows the variables in scope, and leaves each construct to a form.
/// </summary>
internal sealed class Lowerer(Project project, Function function, Substitution substitution, Lowerer? outer)
{
    private static readonly Form[] AllForms = [.. Discover<Form>().OrderBy(form => form.IsGeneral)];
    private static readonly CallForm[] AllCalls = [.. Discover<CallForm>().OrderBy(form => form.Rank)];

    private readonly Dictionary<ISymbol, Variable> _variables = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, Label> _labels = new(SymbolEqualityComparer.Default);
    private readonly List<Variable> _unplaced = [];

    public Project Project => project;

    public Function Function => function;

    public Substitution Substitution => substitution;

    /// <summary>The function around a lambda or a local function.</summary>
    public Lowerer? Outer => outer;

    public IMethodSymbol? Method { get; init; }

    public Variable? This { get; set; } = outer?.This;

    /// <summary>The most derived class that the object is known to be of.</summary>
    public ITypeSymbol? ThisType { get; set; } = outer?.ThisType;

    /// <summary>What an implicit receiver stands for: the object before a <c>?.</c>, or in an initializer.</summary>
    public Stack<Func<Node>> Receivers { get; } = [];

    public Node Lower(IOperation operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        project.Functions.CountStep();
        if ((Folding.Lower(operation, this) ?? OrderHazards.Lower(operation, this)
            ?? OperatorHazards.Lower(operation, this)) is { } settled)
        {
            return settled;
        }

        foreach (var form in AllForms)
        {
            if (form.TryLower(operation, this) is { } node)
            {
                return node;
            }
        }

        return Unknown.Lower(operation, this, Trust.None);
    }

    /// <summary>Every call goes through here, whether the user wrote it or the compiler did.</summary>
    public Node Call(IMethodSymbol method, Node? receiver, IEnumerable<Node> arguments, Site site) =>
        Call(new Invocation(substitution.Apply(method), receiver, [.. arguments], site));

    public Node Call(Invocation call)
    {
        // A helper's T may have become a class that has a collection's member only through the interface.
        if (call is { Method.ContainingType: { TypeKind: TypeKind.Interface } contract, Receiver: { } receiver }
            && contract.IsFrameworkCollection() && Symbol(receiver.Type).TypeKind is TypeKind.Class or TypeKind.Array)
        {
            call = call with { Receiver = Conversions.To(receiver, project.Types.Of(contract), this) };
        }

        return AllCalls.Select(form => form.TryLower(call, this)).First(node => node is not null)!;
    }

    public TypeRef Type(ITypeSymbol? type) => project.Types.Of(type is null ? null : substitution.Apply(type));

    public ITypeSymbol Symbol(TypeRef type) => project.Types.Symbol(type);

    /// <summary>The variable of a local or parameter, of this function or of one around it.</summary>
    public Variable Variable(ISymbol symbol)
    {
        var home = this;
        for (var scope = this; scope is not null; scope = scope.Outer)
        {
            if (scope._variables.TryGetValue(symbol, out var known))
            {
                return known;
            }

            home = symbol.ContainingSymbol.Is(scope.Method) ? scope : home;
        }

        home._unplaced.Add(home.Declare(symbol));
        return home._variables[symbol];
    }

    public Variable Declare(ISymbol symbol) => _variables[symbol] =
        new(symbol.CanBeReferencedByName ? symbol.Identifier() : "item", Type(symbol.ValueType()), function)
        {
            IsByRef = symbol is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out },
        };

    /// <summary>A variable for a discard.</summary>
    public Variable Unnamed(TypeRef type)
    {
        _unplaced.Add(new("unused", type, function));
        return _unplaced[_unplaced.Count - 1];
    }

    public bool Declares(ISymbol symbol) => _variables.ContainsKey(symbol) || outer?.Declares(symbol) == true;

    /// <summary>The locals that no block declares, which the function's body therefore must.</summary>
    public Node Finish(Node body) =>
        _unplaced.Count == 0 ? body : new Block(TypeRef.Void, body.Site, [body]) { Locals = _unplaced };

    public Label Label(ISymbol symbol) => _labels.TryGetValue(symbol, out var label) ? label : _labels[symbol] = new();

    public Steps Steps(Site site) => new(function, site);

    private static T[] Discover<T>() =>
    [
        .. typeof(T).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(T)) && !type.IsAbstract)
            .OrderBy(type => type.Name, StringComparer.Ordinal).Select(Activator.CreateInstance).Cast<T>(),
    ];
}
