package org.chiral.core;

import java.util.List;

/** Why the checker rejects a judgement. */
public sealed interface TypeError {
    /** The node to blame. */
    Origin at();

    /**
     * A type, and the annotation, use or pattern that it came from.
     *
     * @param whole the type that stands at that origin
     * @param path the indices of the parts that lead from the whole to the type
     */
    record Party(Type type, Origin from, Type whole, List<Integer> path) {}

    /** A name that nothing binds. */
    record Unbound(Origin at, Name name) implements TypeError {}

    /** A name in X is used as an expression, or a name in Σ as a pattern. */
    record WrongSort(Origin at, Name name, boolean checked, Polarity polarity) implements TypeError {}

    /** A term or an annotation of the other polarity stands where one of the expected polarity must. */
    record WrongPolarity(Origin at, Polarity expected) implements TypeError {}

    /**
     * The found type is not a subtype of the expected one. Where an expression has the wrong form, its side is the
     * form's connective over holes.
     */
    record Mismatch(Origin at, Party found, Party expected) implements TypeError {}

    /** Two demands on a name in Σ have no greatest lower bound. */
    record ConflictingUses(Name name, Party later, Party earlier) implements TypeError {
        @Override
        public Origin at() {
            return later.from();
        }
    }

    /** A name from outside a quantifier's pattern is used at a type that mentions the pattern's variable. */
    record Escape(Origin at, Name name, Type type, Atom variable, Origin binder) implements TypeError {}

    /** A linear name is used here, and at an earlier place too. */
    record Copied(Origin at, Name name, Origin earlier) implements TypeError {}

    /** A linear name is never used. */
    record Dropped(Name name) implements TypeError {
        @Override
        public Origin at() {
            return name.origin();
        }
    }

    /** This branch does not use a linear name that the other branch uses. */
    record UnevenBranches(Origin at, Name name, Origin use) implements TypeError {}

    /** A linear name is used here, inside a strict promotion. */
    record Promoted(Origin at, Name name, Origin promotion) implements TypeError {}
}
