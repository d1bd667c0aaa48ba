using System.Text.RegularExpressions;

namespace Linearize.Generator.Reading.Values;

/// <summary>
/// Recipes without unknowns that other recipes build on. Each becomes a local of the proof, as writing them into one
/// another would double the code at every branch.
/// </summary>
internal sealed class ValueLists(IEnumerable<string> parameters)
{
    private readonly NameSource _names = new(parameters);
    private readonly List<SharedValue> _all = [];

    public string Name(string code)
    {
        if (!_all.Exists(shared => shared.Code == code))
        {
            _all.Add(new(_names.Take("possibleValues"), code));
        }

        return _all.Find(shared => shared.Code == code).Name;
    }

    /// <summary>Those that the steps need, each after those that it needs itself.</summary>
    public IEnumerable<SharedValue> UsedBy(IEnumerable<Step> steps)
    {
        var codes = steps.SelectMany(step => new[] { step.Count?.Code(), step.Factor?.Code, step.OnceEachIf }).OfType<string>().ToList();
        var used = new Stack<SharedValue>();
        foreach (var shared in Enumerable.Reverse(_all).Where(shared => codes.Exists(code => Regex.IsMatch(code, $@"\b{shared.Name}\b"))))
        {
            used.Push(shared);
            codes.Add(shared.Code);
        }

        return used;
    }
}
