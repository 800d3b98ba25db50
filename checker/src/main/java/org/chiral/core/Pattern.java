package org.chiral.core;

import java.util.BitSet;
import java.util.List;

/** A positive coterm or a negative term. It synthesises its type, and binds names in Σ unless it is annotated. */
public sealed interface Pattern extends Node {
    <R> R accept(Visitor<R> visitor);

    /** A name in X: a positive output {@code a}, or a negative input {@code x}. */
    record Variable(Origin origin, Name name) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /** {@code μ̃⁺x. c} or {@code μ⁻a. c}. */
    record Mu(Origin origin, Polarity polarity, Name name, Command body) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mu(this);
        }
    }

    /** <code>match { ⟨⟩ ⇒ c }</code> or <code>comatch { c ⇒ [] }</code>. */
    record Unit(Origin origin, Polarity polarity, Command body) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unit(this);
        }
    }

    /** <code>match { ⟨x, y⟩ ⇒ c }</code> or <code>comatch { c ⇒ [a, b] }</code>. */
    record Pair(Origin origin, Polarity polarity, Name left, Name right, Command body) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pair(this);
        }
    }

    /** <code>match { }</code> or <code>comatch { }</code>. */
    record Empty(Origin origin, Polarity polarity) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.empty(this);
        }
    }

    /** <code>match { ιL x ⇒ c; ιR y ⇒ d }</code> or <code>comatch { c ⇒ πL a; d ⇒ πR b }</code>. */
    record Branches(Origin origin, Polarity polarity, Name left, Command ifLeft, Name right, Command ifRight)
            implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.branches(this);
        }
    }

    /** <code>match { ∼a ⇒ c }</code> or <code>comatch { c ⇒ ¬x }</code>. */
    record Negation(Origin origin, Polarity polarity, Name name, Command body) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.negation(this);
        }
    }

    /** <code>match { ↓(x :: N) ⇒ c }</code> or <code>comatch { c ⇒ ↑(a :: A) }</code>, which binds a name in X. */
    record Shift(Origin origin, Polarity polarity, Name name, Type annotation, Command body) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.shift(this);
        }
    }

    /** {@code ⇓(e :: N)} or {@code ⇑(e :: A)}. */
    record Adjoint(Origin origin, Polarity polarity, Expression body, Type annotation) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.adjoint(this);
        }
    }

    /** <code>match { pack [a] x ⇒ c }</code> or <code>comatch { c ⇒ inst [a] b }</code>. */
    record Quantifier(Origin origin, Polarity polarity, Atom variable, Name name, Command body) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quantifier(this);
        }
    }

    /** {@code fix (x :: N). p}, which is negative, and binds a name in X. */
    record Fix(Origin origin, Name name, Type annotation, Pattern body) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fix(this);
        }
    }

    /**
     * <code>match { K x ⇒ c; … }</code> or <code>comatch { c ⇒ d a; … }</code>, on a declared type.
     *
     * @param arguments those of the type; if it is plain they may be left out, and are then found by matching
     * @param branches one for each tag, in any order
     */
    record Cases(Origin origin, TypeDefinition definition, List<Type> arguments, List<Case> branches)
            implements Pattern {
        public Cases {
            arguments = List.copyOf(arguments);
            branches = List.copyOf(branches);
            if (arguments.isEmpty()
                    ? !definition.isPlain()
                    : arguments.size() != definition.parameters().size()) {
                throw new IllegalArgumentException("this pattern needs the arguments of " + definition);
            }
            BitSet covered = new BitSet();
            for (Case branch : branches) {
                if (branch.tag.definition() == definition) {
                    covered.set(branch.tag.index());
                }
            }
            if (covered.cardinality() != branches.size()
                    || branches.size() != definition.tags().size()) {
                throw new IllegalArgumentException("this pattern needs one branch for each tag of " + definition);
            }
        }

        public Polarity polarity() {
            return definition.polarity();
        }

        /** @throws IllegalArgumentException if the tag is another type's */
        public Case branch(Tag tag) {
            // The search starts where the branch is if they are in the order declared.
            for (int i = 0; i < branches.size(); i++) {
                Case branch = branches.get((tag.index() + i) % branches.size());
                if (branch.tag == tag) {
                    return branch;
                }
            }
            throw new IllegalArgumentException(tag + " is not a tag of " + definition);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cases(this);
        }
    }

    /** {@code K x ⇒ c}: a branch of {@link Cases}, which binds the payload in Σ. */
    record Case(Tag tag, Name name, Command body) {}

    /** One case for each dual pair of forms. */
    interface Visitor<R> {
        R variable(Variable variable);

        R mu(Mu mu);

        R unit(Unit unit);

        R pair(Pair pair);

        R empty(Empty empty);

        R branches(Branches branches);

        R negation(Negation negation);

        R shift(Shift shift);

        R adjoint(Adjoint adjoint);

        R quantifier(Quantifier quantifier);

        R fix(Fix fix);

        /** A visitor that is to meet declared types overrides this. */
        default R cases(Cases cases) {
            throw new UnsupportedOperationException("this visitor does not know declared types");
        }
    }
}
