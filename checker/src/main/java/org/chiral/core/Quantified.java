package org.chiral.core;

import java.util.List;
import org.chiral.core.internal.FreeAtoms;
import org.jspecify.annotations.Nullable;

/**
 * {@code ∃a. A} if the body is positive, {@code ∀a. N} if it is negative.
 *
 * <p>A substitution waits at a quantifier until the body is asked for. So opening n nested quantifiers passes over the
 * innermost body once, not n times.
 */
public final class Quantified extends Type {
    private final Atom bound;
    private final Type scope;
    private final @Nullable Substitution waiting;
    private final FreeAtoms<Atom> atoms;
    private @Nullable Quantified substituted;

    public Quantified(Atom variable, Type body) {
        this(variable, body, null);
    }

    Quantified(Atom bound, Type scope, @Nullable Substitution waiting) {
        super(Connective.QUANTIFIER, scope.polarity());
        this.bound = bound;
        this.scope = scope;
        this.waiting = waiting;
        FreeAtoms<Atom> free = scope.atoms().without(bound);
        this.atoms = waiting == null
                ? free
                : free.substituted(atom -> waiting.imageOf(atom).atoms());
    }

    public Atom variable() {
        return substituted().bound;
    }

    public Type body() {
        return substituted().scope;
    }

    /**
     * The body, with the argument for the variable.
     *
     * @throws IllegalArgumentException if the argument's polarity is not the variable's
     */
    public Type instantiate(Type argument) {
        return (waiting == null ? new Substitution() : waiting)
                .with(bound, argument)
                .apply(scope);
    }

    /** The variable becomes a fresh one, so nothing that is substituted can be captured. */
    private synchronized Quantified substituted() {
        if (substituted == null) {
            if (waiting == null) {
                return this;
            }
            Atom fresh = bound.fresh();
            substituted = new Quantified(fresh, instantiate(fresh));
        }
        return substituted;
    }

    @Override
    public List<Type> parts() {
        return List.of(body());
    }

    @Override
    FreeAtoms<Atom> atoms() {
        return atoms;
    }
}
