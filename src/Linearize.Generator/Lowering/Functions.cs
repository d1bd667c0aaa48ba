using Linearize.Generator.Lowering.Forms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Lowering;

/// <summary>Lowers a method afresh for each call, so that each call may have weights of its own.</summary>
internal sealed class Functions(Project project)
{
    // Past these, calls share one function. That is as safe, but a helper then has one sort for all its calls.
    private const int MaxStepsUnshared = 30_000;
    private const int MaxDepthUnshared = 40;
    private const int MaxDepth = 200;

    private readonly List<(Key Key, Function Function)> _running = [];
    private readonly Dictionary<Key, Function> _latest = [];
    private readonly Dictionary<ISymbol, Function> _hidden = new(SymbolEqualityComparer.Default);
    private int _steps;
    private int _hiddenDepth;

    public bool IsInHiddenCode => _hiddenDepth > 0;

    public void CountStep()
    {
        project.CancellationToken.ThrowIfCancellationRequested();
        if (++_steps > Limits.MaxSteps)
        {
            throw Limits.TooManySteps(project.Goal.Site());
        }
    }

    /// <summary>Null where there is no body to read.</summary>
    public Function? Of(IMethodSymbol method, Lowerer caller, ITypeSymbol? thisType = null)
    {
        var definition = method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;
        if (project.Bodies.Of(method) is not { } body)
        {
            return null;
        }

        var isLocal = method.MethodKind == MethodKind.LocalFunction;
        var key = isLocal
            ? new Key(method, null, Around(definition, caller))
            : new Key(method, thisType ?? method.ContainingType);
        return Of(key, code =>
        {
            if (!isLocal && (!method.IsStatic || Extensions.HasReceiver(method)))
            {
                code.This = Receiver(method, code);
                code.ThisType = key.ThisType;
                code.Function.Parameters.Add(code.This);
            }

            code.Function.Parameters.AddRange(definition.Parameters.Select(code.Declare));
            return Statements(body, code);
        });
    }

    /// <summary>A function that is read only for what it may change. It is lowered once, and never copied.</summary>
    public Function? Hidden(IMethodSymbol method, Lowerer caller)
    {
        if (!_hidden.TryGetValue(method, out var function) && _steps < MaxStepsUnshared
            && project.Bodies.Of(method) is { IsBroken: false })
        {
            var (faults, running) = (project.Faults.Count, _running.ToList());
            _running.RemoveAll(call => call.Key.Outer is null && _hiddenDepth == 0);
            _hiddenDepth++;
            _hidden[method] = function = Of(method, caller)!;
            _hiddenDepth--;
            _running.Clear();
            _running.AddRange(running);
            project.Faults.RemoveRange(faults, project.Faults.Count - faults);
        }

        return function;
    }

    public Function Lambda(IAnonymousFunctionOperation lambda, Lowerer outer, FunctionKind kind)
    {
        var function = new Function("Lambda", kind, outer.Type(lambda.Symbol.ReturnType));
        var code = new Lowerer(project, function, outer.Substitution, outer) { Method = lambda.Symbol };
        function.Parameters.AddRange(lambda.Symbol.Parameters.Select(code.Declare));
        function.Body = code.Finish(
            lambda.Symbol.IsAsync ? Unknown.Lower(lambda.Body, code, Trust.None) : code.Lower(lambda.Body));
        return function;
    }

    public Function Of(Key key, Func<Lowerer, Node> lowerBody) => Shared(key) ?? Lower(key, lowerBody);

    /// <summary>The function that is being lowered already, or that calls must share by now.</summary>
    private Function? Shared(Key key)
    {
        var at = _running.FindIndex(call => call.Key == key);
        if (at >= 0)
        {
            _running.Skip(at).ToList().ForEach(call => call.Function.IsRecursive = true);
            return _running[at].Function;
        }

        return key.Outer is null && (_steps > MaxStepsUnshared || _running.Count > MaxDepthUnshared)
            && _latest.TryGetValue(key, out var shared) ? shared : null;
    }

    private Function Lower(Key key, Func<Lowerer, Node> lowerBody)
    {
        var (method, _, outer) = key;
        var kind = outer is null ? FunctionKind.Method : FunctionKind.Local;
        if (_running.Count > MaxDepth)
        {
            throw new GiveUpException(Fault.At(
                project.Goal.Site(), Catalogue.TooComplex, $"has calls more than {MaxDepth.Invariant()} deep"));
        }

        var substitution = (outer?.Substitution ?? new(project.Compilation)).Within(method);
        var isConstructor = method.MethodKind == MethodKind.Constructor;
        var result = isConstructor ? method.ContainingType : substitution.Apply(method.OriginalDefinition.ReturnType);
        var name = isConstructor
            ? "New" + method.ContainingType.Name
            : (method.AssociatedSymbol ?? method).MetadataName;
        var function = new Function(name, kind, project.Types.Of(result)) { IsConstructor = isConstructor };
        var code = new Lowerer(project, function, substitution, outer)
        {
            Method = method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition,
        };
        _running.Add((key, function));
        function.Body = code.Finish(lowerBody(code));
        _running.RemoveAt(_running.Count - 1);
        return _latest[key] = function;
    }

    /// <summary>A helper that the compiler rejects, as it does one that uses generated code, is not read.</summary>
    public static Node Statements(Body body, Lowerer code) =>
        body.IsBroken ? Unknown.Broken(body.Operation, code)
        : code.Method is { IsAsync: true } or { RefKind: not RefKind.None }
            ? Unknown.Lower(body.Operation, code, Trust.None)
        : code.Lower(body.Operation);

    private static Lowerer Around(IMethodSymbol local, Lowerer caller) =>
        caller.Outer is null || local.ContainingSymbol.Is(caller.Method) ? caller : Around(local, caller.Outer);

    private static Variable Receiver(IMethodSymbol method, Lowerer code) => Extensions.HasReceiver(method)
        ? code.Declare(Extensions.Receiver(method.OriginalDefinition)!)
        : new("self", code.Project.Types.Of(method.ContainingType), code.Function)
        {
            IsByRef = method.ContainingType.IsValueType && Structs.NeedsItself(method, code.Project.Bodies),
        };

    /// <summary>A method means something else on each class, which decides where its virtual calls go.</summary>
    internal sealed record Key(IMethodSymbol Method, ITypeSymbol? ThisType, Lowerer? Outer = null);
}
