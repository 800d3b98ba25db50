package org.chiral.internal.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** Capture-avoiding substitution in the surface types of one item. It keeps their sharing and their aliases. */
public final class Substitutions {
    final Budget budget = new Budget();

    /** The body of a {@code forall}, with the argument for its variable. */
    public SurfaceType instantiate(SurfaceType forall, SurfaceType argument) {
        return apply(forall.part(0), Map.of(forall.symbol(), argument));
    }

    public SurfaceType apply(SurfaceType type, Map<Symbol, SurfaceType> images) {
        return new Pass(new HashMap<>(images), List.copyOf(images.values())).apply(type);
    }

    private final class Pass {
        private final Map<SurfaceType, SurfaceType> done = new HashMap<>();
        private final Map<Symbol, SurfaceType> images;
        private final List<SurfaceType> range;
        private final Predicate<Symbol> replaced;

        Pass(Map<Symbol, SurfaceType> images, List<SurfaceType> range) {
            this.images = images;
            this.range = range;
            this.replaced = images::containsKey;
        }

        SurfaceType apply(SurfaceType type) {
            if (!type.mayMention(replaced)) {
                return type;
            }
            SurfaceType result = done.get(type);
            if (result == null) {
                budget.enter();
                result = withAlias(type, structure(type));
                budget.leave();
                done.put(type, result);
            }
            return result;
        }

        private SurfaceType structure(SurfaceType type) {
            if (type.former() == Former.ATOM) {
                return images.getOrDefault(type.symbol(), type);
            }
            if (type.former() == Former.FORALL
                    && (images.containsKey(type.symbol())
                            || range.stream().anyMatch(image -> image.mayMention(type.symbol()::equals)))) {
                return renamed(type);
            }
            List<SurfaceType> parts = applyToAll(type.parts());
            return parts == type.parts() ? type : type.with(parts);
        }

        /** The variable shadows one that is replaced, or may occur in an image, so it becomes a fresh one. */
        private SurfaceType renamed(SurfaceType forall) {
            Symbol bound = forall.symbol();
            Symbol fresh = new Symbol(bound.name(), bound.span());
            SurfaceType shadowed = images.put(bound, SurfaceType.atom(fresh));
            SurfaceType body = new Pass(images, range).apply(forall.part(0));
            images.compute(bound, (unused, current) -> shadowed);
            return SurfaceType.forall(fresh, body);
        }

        private SurfaceType withAlias(SurfaceType original, SurfaceType result) {
            if (original.alias().isEmpty()) {
                return result;
            }
            SurfaceType.Alias alias = original.alias().get();
            List<SurfaceType> arguments = applyToAll(alias.arguments());
            return result == original && arguments == alias.arguments()
                    ? original
                    : result.as(new SurfaceType.Alias(alias.name(), arguments));
        }

        /** The same list, if no type in it changes. */
        private List<SurfaceType> applyToAll(List<SurfaceType> types) {
            SurfaceType[] results = new SurfaceType[types.size()];
            boolean changed = false;
            for (int i = 0; i < results.length; i++) {
                results[i] = apply(types.get(i));
                changed |= results[i] != types.get(i);
            }
            return changed ? List.of(results) : types;
        }
    }
}
