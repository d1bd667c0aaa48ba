using Linearize.Generator.Diagnostics;
using Linearize.Generator.Reading.Terms;
using Linearize.Generator.Reading.Values;
using Microsoft.CodeAnalysis;

namespace Linearize.Generator.Reading.Interpreting;

// A refusal does not stop the reading, which may yet find that a local holds weights and start again. Only the first is
// reported: operands are read before their operation, so it is the innermost, and later ones may merely follow from it.
internal sealed partial class Interpreter
{
    private string BecauseOfSideEffect => findings.SideEffect is { } call ? $", since '{call.Quoted()}' may change it" : "";

    private Plain Fail(DiagnosticDescriptor rule, Location place, params object[] arguments)
    {
        _error = _isRefused ? _error : Diagnostic.Create(rule, place, arguments);
        _isRefused = true;
        return Plain.Unknown;
    }

    private Plain Fail(DiagnosticDescriptor rule, SyntaxNode node, params object[] more) => Fail(rule, node.GetLocation(), [node.Quoted(), .. more]);

    private Plain Fail(DiagnosticDescriptor rule, IOperation operation, params object[] more) => Fail(rule, operation.Syntax, more);

    /// <summary>Refuses an operation whose result would have been weight-valued.</summary>
    private Weighted Refuse(DiagnosticDescriptor rule, IOperation operation, params object[] more)
    {
        Fail(rule, operation, more);
        return new(Term.Zero);
    }

    /// <summary>Takes back a complaint about a plain number, where that number turns out to be a total kept in the wrong place.</summary>
    private bool ForgetPlainNumber(bool wasRefused)
    {
        var isMisleading = !wasRefused && _error?.Id == Catalogue.PlainMeetsWeight.Id;
        (_isRefused, _error) = isMisleading ? (false, null) : (_isRefused, _error);
        return isMisleading;
    }

    private Plain Unsupported(IOperation operation, string advice) => Fail(Catalogue.Unsupported, operation, advice);

    private Plain Escape(IOperation operation, Value value) => Fail(Catalogue.Escapes, operation, value switch
    {
        Weighted => "a weight",
        Carrier => "an object that holds weights",
        Closure => "a function that returns a weight",
        _ => "a collection that holds weights",
    });

    private Value RequirePlain(Operand operand) => Settle(operand).IsPlain ? operand.Value : Escape(operand.Operation, operand.Value);
}
