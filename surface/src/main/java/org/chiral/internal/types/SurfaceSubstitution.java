package org.chiral.internal.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.core.internal.FreeAtoms;
import org.chiral.core.internal.SubstitutionImages;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A simultaneous, capture-avoiding substitution in surface types. It keeps their sharing and their aliases. Extending
 * one leaves it intact.
 */
public final class SurfaceSubstitution {
    /** The last extension: {@code before, variable ↦ image}. */
    public record Step(SurfaceSubstitution before, Symbol variable, SurfaceType image) {}

    private final @Nullable Step last;
    private final SubstitutionImages<Symbol, SurfaceType> images;
    private final FreeAtoms<Symbol> range;
    private final boolean holes;
    private final Map<SurfaceType, SurfaceType> done = new HashMap<>();

    /** The one that changes nothing. */
    SurfaceSubstitution() {
        this.last = null;
        this.images = new SubstitutionImages<>();
        this.range = FreeAtoms.none();
        this.holes = false;
    }

    private SurfaceSubstitution(Step last) {
        this.last = last;
        this.images = last.before.images.with(last.variable, last.image);
        this.range = last.before.range.and(atomsOf(last.image));
        this.holes = last.before.holes || last.image.hasHoles();
    }

    SurfaceSubstitution with(Symbol variable, SurfaceType image) {
        return new SurfaceSubstitution(new Step(this, variable, image));
    }

    public Optional<Step> last() {
        return Optional.ofNullable(last);
    }

    /** The atoms of the type's image, which is not built. */
    FreeAtoms<Symbol> atomsAfter(SurfaceType type) {
        return atomsOf(type).substituted(atom -> {
            SurfaceType image = images.of(atom);
            return image == null ? FreeAtoms.of(List.of(atom)) : atomsOf(image);
        });
    }

    /** If a type is sure that no free atom passes a test, it has put each of them to that test. */
    private static FreeAtoms<Symbol> atomsOf(SurfaceType type) {
        List<Symbol> tested = new ArrayList<>(2);
        boolean unsure = type.mayMention(atom -> {
            tested.add(atom);
            return false;
        });
        return unsure ? FreeAtoms.many() : FreeAtoms.of(tested);
    }

    /** False only if the type's image has no hole. */
    boolean holesAfter(SurfaceType type) {
        return type.hasHoles()
                || (holes
                        && type.mayMention(atom -> {
                            SurfaceType image = images.of(atom);
                            return image != null && image.hasHoles();
                        }));
    }

    /** A quantifier's variable becomes a fresh one if it shadows one that is replaced, or may occur in an image. */
    Symbol variableOf(SurfaceType forall) {
        Symbol bound = forall.symbol();
        return replaces(bound) || range.mayInclude(bound::equals) ? new Symbol(bound.name(), bound.span()) : bound;
    }

    /** The image of a quantifier's body, under the variable that {@link #variableOf} gave. */
    SurfaceType bodyOf(SurfaceType forall, Symbol variable, Budget budget) {
        SurfaceSubstitution under =
                variable == forall.symbol() ? this : with(forall.symbol(), SurfaceType.atom(variable));
        return under.apply(forall.part(0), budget);
    }

    synchronized SurfaceType apply(SurfaceType type, Budget budget) {
        if (!type.mayMention(this::replaces)) {
            return type;
        }
        SurfaceType result = done.get(type);
        if (result == null) {
            budget.enter();
            result = withAlias(type, structure(type, budget), budget);
            budget.leave();
            done.put(type, result);
        }
        return result;
    }

    private boolean replaces(Symbol variable) {
        return images.of(variable) != null;
    }

    private SurfaceType structure(SurfaceType type, Budget budget) {
        if (type.former() == Former.ATOM) {
            SurfaceType image = images.of(type.symbol());
            return image == null ? type : image;
        }
        if (type.former() != Former.FORALL) {
            List<SurfaceType> parts = applyToAll(type.parts(), budget);
            return parts == type.parts() ? type : type.with(parts);
        }
        if (PendingBody.isWorthIt(type)) {
            return new PendingBody(type, this).type();
        }
        Symbol variable = variableOf(type);
        SurfaceType body = bodyOf(type, variable, budget);
        return variable == type.symbol() && body == type.part(0) ? type : SurfaceType.forall(variable, body);
    }

    /** The result, under the image of the original's alias. */
    SurfaceType withAlias(SurfaceType original, SurfaceType result, Budget budget) {
        if (original.alias().isEmpty()) {
            return result;
        }
        SurfaceType.Alias alias = original.alias().get();
        List<SurfaceType> arguments = applyToAll(alias.arguments(), budget);
        return result == original && arguments == alias.arguments()
                ? original
                : result.as(new SurfaceType.Alias(alias.name(), arguments));
    }

    /** The same list, if no type in it changes. */
    private List<SurfaceType> applyToAll(List<SurfaceType> types, Budget budget) {
        SurfaceType[] results = new SurfaceType[types.size()];
        boolean changed = false;
        for (int i = 0; i < results.length; i++) {
            results[i] = apply(types.get(i), budget);
            changed |= results[i] != types.get(i);
        }
        return changed ? List.of(results) : types;
    }
}
