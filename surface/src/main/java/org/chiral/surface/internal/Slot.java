package org.chiral.surface.internal;

import java.util.List;
import java.util.Optional;
import org.chiral.surface.SurfaceType;

/**
 * One part of a form, with the type that the form's rule gives it.
 *
 * @param name what the form's syntax calls it
 * @param scope the names of the binders that a subterm lies under, outermost first
 * @param noun what a request for its type calls it
 * @param role what a mismatch calls it, if the form itself asks something of its type
 */
public record Slot(String name, Sort sort, SurfaceType type, List<String> scope, String noun, Optional<String> role) {
    /** What can stand in a slot. */
    public enum Sort {
        /** The subterm that the form takes apart, or names. */
        PRINCIPAL,
        /** One of the subterms of which exactly one runs. */
        BRANCH,
        SUBTERM,
        /** A binder of a variable, which may be annotated. */
        VARIABLE,
        /** The name of a recursive function, with its signature. */
        RECURSIVE,
        LABEL,
        TYPE_VARIABLE,
        /** A type that is written in the form. */
        TYPE,
        /** The use of a label. */
        TARGET;

        public boolean isSubterm() {
            return compareTo(SUBTERM) <= 0;
        }

        public boolean isBinder() {
            return !isSubterm() && compareTo(TYPE_VARIABLE) <= 0;
        }
    }

    static Slot principal(String name, SurfaceType type, String noun) {
        return of(name, Sort.PRINCIPAL, type, noun);
    }

    static Slot branch(String name, SurfaceType type) {
        return of(name, Sort.BRANCH, type, "this branch");
    }

    static Slot term(String name, SurfaceType type, String noun) {
        return of(name, Sort.SUBTERM, type, noun);
    }

    /** The subterm of a {@code let} that gives its value. */
    static Slot body(String... scope) {
        return term("u", Schema.C, "the body of this `let`").under(scope);
    }

    static Slot variable(String name, SurfaceType type) {
        return of(name, Sort.VARIABLE, type, "the variable");
    }

    static Slot type(SurfaceType metavariable) {
        return of(metavariable.symbol().name(), Sort.TYPE, metavariable, "the type");
    }

    static Slot of(String name, Sort sort, SurfaceType type, String noun) {
        return new Slot(name, sort, type, List.of(), noun, Optional.empty());
    }

    Slot under(String... binders) {
        return new Slot(name, sort, type, List.of(binders), noun, role);
    }

    Slot typed(SurfaceType other) {
        return new Slot(name, sort, other, scope, noun, role);
    }

    Slot as(String words) {
        return new Slot(name, sort, type, scope, noun, Optional.of(words));
    }
}
