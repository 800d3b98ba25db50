package org.chiral.internal.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** The substitutions in the surface types of one item, under one limit on what they build. */
public final class Substitutions {
    final Budget budget = new Budget();

    /** By the {@code forall} and its argument. */
    private final Map<List<SurfaceType>, SurfaceType> instances = new HashMap<>();

    /** Each annotation of the item raises the limit a little. */
    public void countAnnotation() {
        budget.countAnnotation();
    }

    /** The body of a {@code forall}, with the argument for its variable. */
    public SurfaceType instantiate(SurfaceType forall, SurfaceType argument) {
        if (argument.former() == Former.ATOM && argument.symbol() == forall.symbol()) {
            return forall.part(0);
        }
        return instances.computeIfAbsent(List.of(forall, argument), unused -> {
            Optional<PendingBody> waiting = PendingBody.at(forall);
            SurfaceType original = waiting.map(PendingBody::forall).orElse(forall);
            return waiting.map(PendingBody::substitution)
                    .orElseGet(SurfaceSubstitution::new)
                    .with(original.symbol(), argument)
                    .apply(original.part(0), budget);
        });
    }

    public SurfaceType apply(SurfaceType type, Map<Symbol, SurfaceType> images) {
        SurfaceSubstitution substitution = new SurfaceSubstitution();
        for (Map.Entry<Symbol, SurfaceType> image : images.entrySet()) {
            substitution = substitution.with(image.getKey(), image.getValue());
        }
        return substitution.apply(type, budget);
    }
}
