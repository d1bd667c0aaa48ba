using Linearize.Generator.Effects;
using Linearize.Generator.Sorts;

namespace Linearize.Generator.Emitting;

/// <summary>
/// Writes the code that gives one run its own copy of all that it changes, with the solution put in. So
/// <c>Evaluate</c> writes nothing to the caller's objects, and any number of threads may call it.
/// </summary>
internal sealed class Cloner(Reducer reducer, CopyParts copy, Importer importer)
{
    private readonly InstanceChecks _checks = new(reducer, copy.Layout);

    private Copies Copies => reducer.Sorts.Copies;

    private ImportHelpers Helpers => importer.Helpers;

    private Accessors Accessors => reducer.Accessors;

    /// <param name="value">A value of the copy's type.</param>
    /// <param name="given">What <c>Evaluate</c> was given in its place, if anything.</param>
    /// <param name="cargo">What it is.</param>
    public Code Clone(Code value, Code? given, Cargo cargo)
    {
        given = cargo.LeadsToSolution ? given : null;
        if (cargo.Shape is Shape.Chosen && given is not null)
        {
            return importer.Solution(given, cargo);
        }

        if (cargo.Type.IsScalar || !Copies.IsPerRun(cargo.Place))
        {
            return value;
        }

        return Copies.IsMirrored(cargo.Place) ? Mirror(value, given, cargo, isLive: false)
            : cargo.Type.Category == Category.Object ? Plain(value, cargo)
            : given is null || cargo.Type is { IsCollection: false } or { Category: Category.Tuple }
                ? Container(value, given, cargo)
            : InStep(value, given, cargo);
    }

    /// <summary>A solver may have changed which objects a listed object holds, so those are read again.</summary>
    public Code Refresh(Code mirror, Cargo cargo) =>
        !cargo.Type.IsValueType && copy.Layout.PartsOf(cargo.Place!).Exists(part => HoldsObjects(cargo.At(part).Shape))
            ? Mirror(mirror, null, cargo, isLive: true)
            : Clone(mirror, null, cargo);

    private static bool HoldsObjects(Shape? shape) =>
        shape is Shape.Link or Shape.Object { Type.Category: Category.Object }
            || shape?.Parts.Any(part => HoldsObjects(part.Shape)) == true;

    private static bool IsOnlyLinks(Shape? shape) => shape is Shape.Link
        || (shape is Shape.List or Shape.Map or Shape.Object && shape.Parts.All(part => IsOnlyLinks(part.Shape)));

    private Code Container(Code value, Code? given, Cargo cargo, Func<Code, Cargo, Code?>? paired = null)
    {
        var items = importer.Containers.Write(value, cargo, isInCopy: true, (part, inner, field) =>
            paired?.Invoke(part, inner)
                ?? Clone(part, given is null || field is null ? null : new($"{given}.{field.Access}"), inner));
        return cargo.Type.IsValueType ? items : new($"{copy.Run}.Shared({value:any}, () => {items:any})");
    }

    /// <summary>Each reduced item goes with the given one at its position.</summary>
    private Code InStep(Code value, Code given, Cargo cargo)
    {
        var (type, items) = (cargo.Type, Helpers.Copy);
        var (made, item) = (copy.Types.Of(type, cargo.Place), type.Arguments[type.Arguments.Count - 1].Type);
        var name = Helpers.Method(("Pair", true, cargo), made, () =>
        {
            var (source, other, values) = (Helpers.Source, Helpers.Given, type.IsMap ? "?.Values" : "");
            string?[] statements =
            [
                type.IsMap && cargo.At(type.Arguments[0]).Shape is null
                    ? $"{Names.SameInstance}.Require<object>({source}?.Keys, {other}?.Keys, \"{item.ShortName}\", "
                        + $"\"{_checks.FieldsWithin(cargo.At(type.Arguments[0]).Place ?? new(), true, [])}\");"
                    : null,
                $"var {items} = {Names.SameInstance}.InStep<{item.Code}>({source}{values}, {other}{values}, "
                + $"\"{item.ShortName}\");",
                $"return {Container(new(source), null, cargo, Next):any};",
            ];
            return $"({made} {source}, {type.Code} {other}, {Names.Mirrors} {copy.Run})\n"
                + $"{Lines.Braced(statements.OfType<string>())}";
        });
        return new($"this.{name}({value:any}, {given:any}, {copy.Run})");

        // A tuple names the given item once for each of its fields.
        Code? Next(Code part, Cargo inner) =>
            inner != cargo.At(type.Arguments[type.Arguments.Count - 1]) ? null
            : item.Category != Category.Tuple ? Clone(part, new($"{items}.Dequeue()"), inner)
            : new($"({Clone(part, new($"{items}.Peek()"), inner):any}, {items}.Dequeue()).Item1");
    }

    private Code Plain(Code value, Cargo cargo)
    {
        var (type, source, clone) = (cargo.Type, Helpers.Source, Helpers.Copy);
        RequireCloneable(cargo);

        var name = Helpers.Method(("Clone", false, cargo), type.Code, () =>
        {
            var parts = copy.Layout.PartsOf(cargo.Place!)
                .Where(part => Copies.IsPerRun(part.Place) && !part.Field.Type.IsScalar);
            var statements = Helpers.ByOwner(
                parts, type.IsValueType ? type : TypeRef.Void, type.IsValueType ? source : clone, (part, owner) =>
                Accessors.Write(
                    part.Field, owner, Clone(Accessors.Read(part.Field, owner), null, cargo.At(part))) + ";");
            return $"({type.Code} {source}, {Names.Mirrors} {copy.Run})" + (type.IsValueType
                ? "\n" + Lines.Braced([.. statements, $"return {source};"])
                : $" => ({type.Code}){copy.Run}.Clone<object>({source}, {clone} =>\n{Lines.Braced(statements)});");
        });
        return new($"this.{name}({value:any}, {copy.Run})");
    }

    private void RequireCloneable(Cargo cargo)
    {
        if (Copies.IsPerRun(cargo.Place!.Find(Role.Item)))
        {
            throw ContainerCopies.CannotCopy(cargo.Type, reducer);
        }

        if (copy.Layout.PartsOf(cargo.Place)
            .Find(part => part.Field is { IsAssignable: false, Storage: null } && Copies.IsPerRun(part.Place))
            is { } open)
        {
            throw new GiveUpException(Fault.At(reducer.Goal.Site, Catalogue.Unsupported,
                $"Evaluate needs its own copy of '{open.Field.Name}', which is overridden; give it a setter"));
        }
    }

    private Code Mirror(Code value, Code? given, Cargo cargo, bool isLive)
    {
        var (type, made) = (cargo.Type, copy.Types.Mirror(cargo.Place!));
        var key = (isLive ? "Refresh" : "Clone", given is not null, cargo with { Shape = cargo.Linked });
        var name = Helpers.Method(key, made, () =>
        {
            var (source, other, clone) = (Helpers.Source, Helpers.Given, Helpers.Copy);
            var parts = copy.Layout.PartsOf(cargo.Place!).FindAll(part => part.Keeping == Keeping.Own);
            var head =
                $"({made} {(type.IsValueType ? clone : source)}, {(given is null ? "" : $"{type.Code} {other}, ")}"
                + $"{Names.Mirrors} {copy.Run})\n";
            if (type.IsValueType)
            {
                var own = parts.Select(part =>
                    Update(part, given is null ? null : new(other), cargo, given is not null, isLive)).OfType<string>();
                return head + Lines.Braced([.. own, $"return {clone};"]);
            }

            string[] begin = given is null
                ? [$"var {other} = ({type.Code}){clone}.Source;"]
                : [$"{clone}.Current = {other};", .. copy.Layout.Checks(cargo.Place!, other)];
            var statements = Helpers.ByOwner(
                parts, type, other, (part, owner) => Update(part, owner, cargo, given is not null, isLive));
            string[] present = given is null
                ? []
                : [$"{Names.SameInstance}.Require({source} is null, {other} is null, \"{type.ShortName}\");"];
            var cloning = $"{copy.Run}.Clone({source}, {clone} =>\n{Lines.Braced([.. begin, .. statements])})";
            return head + Lines.Braced(
                [.. present,
                    $"return {(given is null ? cloning : $"{Names.SameInstance}.Paired({other}, {cloning})")};"]);
        });
        return new($"this.{name}({new[] { value.Text, given?.Text, copy.Run }.Commas()})");
    }

    /// <summary>
    /// What one run does about a member of a mirror, given the caller's object as it is now. All scratch space is read
    /// now, since the caller's own method may have left one part of it in step with another.
    /// </summary>
    private string? Update(Part part, Code? owner, Cargo whole, bool isPaired, bool isLive)
    {
        var (cargo, own) = (whole.At(part), new Code($"{Helpers.Copy}.{part.Name}"));
        var (now, isExact) = (owner is null ? null : Accessors.Read(part.Field, owner), Copies.HoldsExact(part.Place));
        var isScratch = cargo.Shape is null && (part.IsWritten || Copies.IsPerRun(part.Place));
        var value = now is null ? Clone(own, null, cargo)
            : (isLive && HoldsObjects(cargo.Shape)) || (isScratch && isExact)
                || (IsOnlyLinks(cargo.Shape) && (part.IsWritten || copy.Layout.IsFilled(part.Place)))
                ? importer.Solution(now, cargo)
            : !isExact && cargo.Shape is null && (isScratch || isPaired || part.Field.Mark == Mark.Solution)
                ? Clone(now, null, cargo)
            : Clone(own, now, cargo);

        // The proof took every other member for part of the instance.
        var reduced = !isExact ? own
            : whole.Type.IsValueType ? null
            : Accessors.Raw(part.Field, Code.Loose($"({part.Field.Owner.Code}){Helpers.Copy}.Source"));
        string?[] statements =
        [
            isPaired && !isScratch && reduced is not null ? _checks.RequireSame(part, whole, reduced, owner!) : null,
            value == own ? null : $"{own} = {value:any};",
        ];
        return string.Join("\n", statements.OfType<string>()) is { Length: > 0 } lines ? lines : null;
    }
}
