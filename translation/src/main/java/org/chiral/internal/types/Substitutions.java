package org.chiral.internal.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

        Pass(Map<Symbol, SurfaceType> images, List<SurfaceType> range) {
            this.images = images;
            this.range = range;
        }

        SurfaceType apply(SurfaceType type) {
            if (!type.mayMention(images::containsKey)) {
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
            return parts.equals(type.parts()) ? type : type.with(parts);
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
            return result == original && arguments.equals(alias.arguments())
                    ? original
                    : result.as(new SurfaceType.Alias(alias.name(), arguments));
        }

        private List<SurfaceType> applyToAll(List<SurfaceType> types) {
            List<SurfaceType> results = new ArrayList<>(types.size());
            for (SurfaceType type : types) {
                results.add(apply(type));
            }
            return results;
        }
    }
}
