using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Linearize.Generator.Reading.Interpreting;

// A function that meets weights is read again at each call, and its exact copy is made for the values of that call.
internal sealed partial class Interpreter
{
    public const int MaxCallDepth = 32;

    private readonly Dictionary<(string Head, string Tail), string> _methods = [];
    private readonly NameSource _methodNames = new(signature.Sets.Select(set => set.Property));

    private IEnumerable<string> Methods() => _methods.Reverse().Select(method => $"private {method.Key.Head}{method.Value}{method.Key.Tail}");

    private Closure Lambda(IAnonymousFunctionOperation lambda)
    {
        var (frame, variables) = (_frame, _variables);
        return new(lambda.Symbol.Parameters.Length, (arguments, asTerm) => Within(frame, new(lambda.Symbol), variables, () =>
        {
            foreach (var (parameter, argument) in lambda.Symbol.Parameters.Zip(arguments, (parameter, argument) => (parameter, argument)))
            {
                Bind(parameter, argument, null);
            }

            Execute(lambda.Body);
            var result = Join(_function.Returns, lambda.Symbol.ReturnType, asTerm);
            if ((lambda.Syntax is AnonymousMethodExpressionSyntax || (lambda.Syntax is ParenthesizedLambdaExpressionSyntax { ReturnType: not null } && result is not Weighted))
                && arguments.Append(result).Any(value => value.HoldsExact))
            {
                return Unsupported(lambda, "write it as a lambda without types");
            }

            if (lambda is { IsImplicit: false, Syntax: ParenthesizedLambdaExpressionSyntax typed } && arguments.Append(result).Any(value => value.HoldsExact))
            {
                _frame.Edits.Replacements[typed] = printer =>
                    $"({string.Join(", ", typed.ParameterList.Parameters.Select(parameter => parameter.Identifier.Text))}) => {printer.Print(typed.Body)}";
            }

            return result;
        }));
    }

    private Closure MethodGroup(IMethodReferenceOperation group)
    {
        var (method, frame, function, variables) = (group.Method, _frame, _function, _variables);
        var owner = group.Instance is null || method.MethodKind == MethodKind.LocalFunction ? null : ReadWritten(group.Instance);
        var arity = (group.Parent?.Type as INamedTypeSymbol)?.DelegateInvokeMethod?.Parameters.Length ?? 0;
        return new(arity, (arguments, _) => Within(frame, function, variables, () =>
        {
            if (method.MethodKind != MethodKind.LocalFunction && owner?.Value.IsPlain != false && arguments.All(argument => argument.IsPlain))
            {
                NoteCall(group);
                return Plain.Unknown;
            }

            if (arity != method.Parameters.Length || Bodies.SyntaxOf(method) is null)
            {
                return Escape(group, arguments.FirstOrDefault(argument => !argument.IsPlain) ?? owner?.Value ?? Plain.Unknown);
            }

            var (result, name) = ReadCall(group, method, owner?.Value, [.. arguments.Select(argument => (argument, default(IOperation)))]);
            var names = new NameSource(group.Syntax.DescendantTokens().Select(token => token.ValueText).Append(_frame.SelfName));
            var parameters = arguments.Select(_ => names.Take("item")).ToList();
            _frame.Edits.Replacements[group.Syntax] = printer =>
                $"({string.Join(", ", parameters)}) => {name}({string.Join(", ", owner is null ? parameters : parameters.Prepend(Code(printer, owner.Operation)))})";
            if (group.Parent is { IsImplicit: true, Parent: not IArgumentOperation, Type: { } type })
            {
                _frame.Edits.Wrappers[group.Syntax] = ($"new {_frame.TypeName(type)}(", ")");
            }

            return result;
        }));
    }

    private Value Inline(IOperation call, IMethodSymbol method, Operand? owner, List<Operand> arguments)
    {
        if (call.ChildOperations.OfType<IArgumentOperation>().Any(argument => argument.ArgumentKind is not (ArgumentKind.Explicit or ArgumentKind.DefaultValue)))
        {
            return Unsupported(call, "pass an array instead of 'params' arguments");
        }

        var (result, name) = ReadCall(call, method, owner?.Value, [.. arguments.Select(argument => (argument.Value, (IOperation?)argument.Operation))]);
        CallInstead(call, name, owner is null ? arguments : arguments.Prepend(owner));
        return result;
    }

    /// <summary>A helper without weights may still show how many items it returns. Where it cannot be followed, nothing is lost.</summary>
    private Value BoundsFromBody(IInvocationOperation call, Plain result, Operand? owner, List<Operand> arguments)
    {
        if (_isRefused || Bodies.SyntaxOf(call.TargetMethod) is null || !(call.Type.IsInteger() || call.Type.ItemType() is not null) || result.Known is not null
            || effects.Of(call) == Effect.Changes || _steps > MaxSteps / 2)
        {
            return result;
        }

        var (methods, sideEffect) = (_methods.Keys.ToList(), findings.SideEffect);
        var (value, _) = ReadCall(call, call.TargetMethod, owner?.Value, [.. arguments.Select(argument => (argument.Value, default(IOperation)))]);
        _methods.Keys.Except(methods).ToList().ForEach(unused => _methods.Remove(unused));
        (value, _isRefused, _error, findings.SideEffect) = (_isRefused || findings.SideEffect != sideEffect ? result : value, false, null, sideEffect);
        return value;
    }

    private (Value Result, string Name) ReadCall(IOperation call, IMethodSymbol method, Value? self, List<(Value Value, IOperation? Operation)> arguments)
    {
        var (definition, isLocal) = (method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition, method.MethodKind == MethodKind.LocalFunction);
        if (BodyToFollow(call, method) is not { } body)
        {
            return (method.ReturnType.IsNumber() ? new Weighted(Term.Zero) : Plain.Unknown, "");
        }

        var values = arguments.Select((argument, index) => findings.WeightedVariables.Contains(definition.Parameters[index]) && argument.Operation is not null
            ? new Weighted(AsTerm(new(argument.Operation, argument.Value)))
            : argument.Value).ToList();
        var frame = new Frame(method, body, _frame)
        {
            Self = isLocal ? _frame.Self : self ?? Plain.Unknown,
            SelfName = isLocal ? _frame.SelfName : SelfNameFor(body.Syntax.Parent!),
        };
        var home = isLocal ? _frame.Chain.First(outer => outer.Body.Syntax.Span.Contains(body.Syntax.Span) && outer.Body.Syntax.SyntaxTree == body.Syntax.SyntaxTree) : null;
        return Within(frame, new(definition), isLocal ? _variables : NoVariables, () =>
        {
            for (var i = 0; i < values.Count; i++)
            {
                Bind(definition.Parameters[i], values[i], null);
            }

            Execute(body.Operation);
            var result = Join(_function.Returns, definition.ReturnType, asTerm: true);
            var parameters = definition.Parameters.Select((parameter, i) => $"{ExactType(parameter.Type, values[i], call)} {parameter.Identifier()}").ToList();
            var type = definition.ReturnsVoid ? "void" : ExactType(definition.ReturnType, result, call);
            return (result, _isRefused ? "" : home is not null
                ? AddLocalFunction(home, type, parameters)
                : "this." + AddMethod(type, self is null ? parameters : parameters.Prepend($"{frame.TypeName(definition.ContainingType)} {frame.SelfName}")));
        });
    }

    private Body? BodyToFollow(IOperation call, IMethodSymbol method)
    {
        var body = bodies.Of(method);
        if (_frame.Chain.Any(frame => frame.Method.OriginalDefinition.Is(method.OriginalDefinition)))
        {
            Fail(Catalogue.Recursion, call);
        }
        else if (_frame.Chain.Count() > MaxCallDepth || (Bodies.SyntaxOf(method) is { } syntax && Bodies.TooDeep(syntax) is not null))
        {
            Fail(Catalogue.TooComplex, call, $"lies more than {MaxCallDepth.Invariant()} calls or {Bodies.MaxDepth.Invariant()} levels deep");
        }
        else if (body is null || method.CanBeOverridden() || method.IsAsync || method.RefKind != RefKind.None
            || method.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out))
        {
            Unsupported(call, "code that is given weights must be in this project, and have no overrides and no ref or out parameters");
        }
        else if (GoalReader.IsBroken(body))
        {
            _isRefused = true;
        }
        else
        {
            return body;
        }

        return null;
    }

    private T Within<T>(Frame frame, Function function, ImmutableDictionary<ISymbol, Value>? variables, Func<T> read)
    {
        var outer = (_frame, _function, _variables);
        (_frame, _function, _variables) = (frame, function, variables);
        var result = read();
        (_frame, _function, _variables) = outer;
        return result;
    }

    /// <summary>The type that a parameter or result has in the exact copy.</summary>
    private string ExactType(ITypeSymbol type, Value value, IOperation blame)
    {
        var text = (value, type) switch
        {
            ({ HoldsExact: false }, _) => _frame.TypeName(type),
            (Weighted, _) => Library.Rational,
            (Items { Sample: Weighted }, IArrayTypeSymbol array) => $"{Library.Rational}[{new string(',', array.Rank - 1)}]",
            (Items items, INamedTypeSymbol { TypeArguments.Length: 1 } list) when type.IsFrameworkCollection() =>
                $"global::{list.ContainingNamespace.ToDisplayString()}.{list.Name}<{ExactType(list.TypeArguments[0], items.Sample, blame)}>",
            (Parts parts, INamedTypeSymbol { IsTupleType: true } tuple) => $"({string.Join(", ", tuple.TupleElements.Select((element, i) =>
                ExactType(element.Type, parts.Fields[i], blame) + (element.IsExplicitlyNamedTupleElement ? " " + element.Identifier() : "")))})",
            _ => null,
        };
        if (text is null || text.Contains("<anonymous"))
        {
            Unsupported(blame, "terms can be kept and passed only as numbers, or in arrays, lists and tuples");
        }

        return text ?? "";
    }

    private string AddMethod(string type, IEnumerable<string> parameters) => Register(_methods, type, parameters);

    private string AddLocalFunction(Frame home, string type, IEnumerable<string> parameters)
    {
        var declaration = _frame.Body.Syntax.Parent!;
        return Register(home.Edits.LocalFunctions.TryGetValue(declaration, out var copies) ? copies : home.Edits.LocalFunctions[declaration] = [], type, parameters);
    }

    /// <summary>Prints the current frame. Calls whose copies come out the same share one.</summary>
    private string Register(Dictionary<(string Head, string Tail), string> copies, string type, IEnumerable<string> parameters)
    {
        var printer = new Text.Printer(new(_frame, goal.ContainingType, _frame.SelfName), _frame.Edits, keepsLines: true);
        var text = (type + " ", $"({string.Join(", ", parameters)}){printer.PrintBody(_frame.Body.Syntax)}");
        if (printer.Names.Blocked is { } name)
        {
            Fail(Catalogue.Inaccessible, name);
        }

        return copies.TryGetValue(text, out var known) ? known : copies[text] = _methodNames.Take("Exact" + (_frame.Method.AssociatedSymbol ?? _frame.Method).MetadataName);
    }
}
