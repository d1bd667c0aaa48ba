using System.Runtime.CompilerServices;

namespace Linearize.Generator.Emitting;

/// <summary>Writes nodes for what they do.</summary>
internal sealed class Statements(BodyWriter writer)
{
    private readonly Dictionary<Label, string> _targets = [];

    /// <summary>What <c>break</c> and <c>continue</c> mean here.</summary>
    private (Label? Break, Label? Continue) _loop;

    private Lines Lines => writer.Lines;

    public void Write(Node node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (node)
        {
            case Assign assign:
                writer.Storage.Assign(assign);
                break;
            case Block block when node.Type == TypeRef.Void:
                Run(block);
                break;
            case If choice when node.Type == TypeRef.Void:
                Choose(choice);
                break;
            case Loop { Item: { } item } loop:
                writer.Sequences.Each(
                    loop.Head, item.Name, value => Pass(loop, loop.Continue, () => writer.Locals.Bind(item, value)));
                break;
            case Loop loop:
                Repeat(loop);
                break;
            case Jump jump:
                Lines.Add(Leave(jump));
                break;
            case Constant or Read or Lambda or New:
                break;
            default:
                Discard(writer.Value(node), node.Type);
                break;
        }
    }

    public void Discard(Code value, TypeRef type)
    {
        if (value is { IsSettled: false, Text: not "" })
        {
            Lines.Do(type == TypeRef.Void ? value.Text : $"_ = {value:any}");
        }
    }

    private string Leave(Jump jump) => jump.Kind switch
    {
        JumpKind.Throw => $"throw {writer.Value(jump[0]):any};",
        JumpKind.Yield => $"yield return {writer.Value(jump[0]):any};",
        JumpKind.Return when writer.Functions.IsInIterator => "yield break;",
        JumpKind.Return => jump.Children.Count == 0 ? "return;" : $"return {writer.Value(jump[0]):any};",
        _ when jump.Target == _loop.Break => "break;",
        _ when jump.Target == _loop.Continue => "continue;",
        _ => $"goto {NameOf(jump.Target!)};",
    };

    private string NameOf(Label label) =>
        _targets.TryGetValue(label, out var name) ? name : _targets[label] = writer.Locals.Fresh("done");

    /// <summary>Code that is written twice gets two labels.</summary>
    private void Land(Label label)
    {
        Lines.Add(_targets.TryGetValue(label, out var name) ? $"{name}: ;" : null);
        _targets.Remove(label);
    }

    private void Run(Block block)
    {
        block.Locals.ToList().ForEach(writer.Locals.Announce);
        block.Children.ToList().ForEach(Write);
        if (block.End is { } end)
        {
            Land(end);
        }
    }

    private void Choose(If choice)
    {
        var test = writer.Value(choice.Condition);
        var (then, otherwise) = (Lines.Apart(() => Write(choice.Then)), Lines.Apart(() => Write(choice.Otherwise)));
        Lines.Add($"if ({test:any})\n{Lines.Braced(then)}"
            + (otherwise.Count == 0 ? "" : $"\nelse\n{Lines.Braced(otherwise)}"));
    }

    private void Repeat(Loop loop)
    {
        var (before, test) = Lines.Apart(() => writer.Value(loop.Head));
        var outer = _loop;
        _loop = (loop.Break, null);
        var step = Lines.Apart(() => Write(loop.Step));
        _loop = outer;
        var isSimple = step.TrueForAll(line => line.IsExpression);
        var steps = isSimple ? step.Select(line => line.Text!.TrimEnd(';')).Commas() : "";
        var head = before.Count == 0 ? test.Text : "true";
        Lines.Nest(steps == "" ? $"while ({head})" : $"for (; {head}; {steps})", () =>
        {
            Pass(loop, isSimple ? loop.Continue : null, () => Lines.Current.AddRange(
                before.Count == 0 ? [] : before.Append(new($"if (!{test})\n{Lines.Braced(["break;"])}"))));
            Lines.Current.AddRange(isSimple ? [] : step);
        });
        Land(loop.Break);
    }

    private void Pass(Loop loop, Label? next, Action begin)
    {
        begin();
        (var outer, _loop) = (_loop, (loop.Break, next));
        Write(loop.Body);
        _loop = outer;
        Land(loop.Continue);
    }
}
