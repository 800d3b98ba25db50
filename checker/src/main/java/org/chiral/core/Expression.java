package org.chiral.core;

import java.math.BigInteger;

/** A positive term or a negative coterm. It is checked against a type. */
public sealed interface Expression extends Node {
    <R> R accept(Visitor<R> visitor);

    /** A name in Σ: a positive input {@code x}, or a negative output {@code a}. */
    record Variable(Origin origin, Name name) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /** {@code μ⁺a. c} or {@code μ̃⁻x. c}, which binds a name in X. */
    record Mu(Origin origin, Polarity polarity, Name name, Command body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mu(this);
        }
    }

    /** {@code ⟨⟩} or {@code []}. */
    record Unit(Origin origin, Polarity polarity) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unit(this);
        }
    }

    /** {@code ⟨e, e⟩} or {@code [e, e]}. */
    record Pair(Origin origin, Polarity polarity, Expression left, Expression right) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pair(this);
        }
    }

    /** {@code ιL e} and {@code ιR e}, or {@code πL e} and {@code πR e}. */
    record Injection(Origin origin, Polarity polarity, Side side, Expression body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.injection(this);
        }
    }

    /** {@code ∼e} or {@code ¬e}. */
    record Negation(Origin origin, Polarity polarity, Expression body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.negation(this);
        }
    }

    /** {@code ↓p} or {@code ↑p}. */
    record Shift(Origin origin, Polarity polarity, Pattern body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.shift(this);
        }
    }

    /** <code>match { ⇓a ⇒ c }</code> or <code>comatch { c ⇒ ⇑x }</code>, which binds a name in Σ. */
    record Adjoint(Origin origin, Polarity polarity, Name name, Command body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.adjoint(this);
        }
    }

    /** {@code pack [T] e} or {@code inst [T] e}, which supplies a type to a quantifier. */
    record Witness(Origin origin, Polarity polarity, Type argument, Expression body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.witness(this);
        }
    }

    /** An integer. */
    record Literal(Origin origin, BigInteger value) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    /** {@code K e}: a tag of a declared type, and its payload. */
    record Tagged(Origin origin, Tag tag, Expression body) implements Expression {
        public Polarity polarity() {
            return tag.definition().polarity();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tagged(this);
        }
    }

    /** One case for each dual pair of forms. */
    interface Visitor<R> {
        R variable(Variable variable);

        R mu(Mu mu);

        R unit(Unit unit);

        R pair(Pair pair);

        R injection(Injection injection);

        R negation(Negation negation);

        R shift(Shift shift);

        R adjoint(Adjoint adjoint);

        R witness(Witness witness);

        R literal(Literal literal);

        /** A visitor that is to meet declared types overrides this. */
        default R tagged(Tagged tagged) {
            throw new UnsupportedOperationException("this visitor does not know declared types");
        }
    }
}
