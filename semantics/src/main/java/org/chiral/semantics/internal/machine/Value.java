package org.chiral.semantics.internal.machine;

import java.math.BigInteger;
import java.util.Optional;
import org.chiral.core.Connective;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.core.Tag;
import org.jspecify.annotations.Nullable;

/** An expression with nothing left to evaluate: a value if it is positive, and a stack if it is negative. */
public sealed interface Value {
    /** The head of its type. */
    default Connective connective() {
        if (this instanceof Int || this instanceof Unit) {
            return this instanceof Int ? Connective.INT : Connective.UNIT;
        }
        if (this instanceof Pair || this instanceof Injection) {
            return this instanceof Pair ? Connective.TENSOR : Connective.SUM;
        }
        if (this instanceof Shift || this instanceof Adjoint) {
            return this instanceof Shift ? Connective.SHIFT : Connective.ADJOINT;
        }
        if (this instanceof Negation) {
            return Connective.NEGATION;
        }
        return this instanceof Witness ? Connective.QUANTIFIER : Connective.DECLARED;
    }

    /** Its outermost tag, if it is of a declared type. */
    default Optional<Tag> outerTag() {
        return this instanceof Tagged tagged ? Optional.of(tagged.tag()) : Optional.empty();
    }

    /** {@code ⟨⟩} or {@code []}. */
    record Unit(Polarity polarity) implements Value {}

    /** {@code ⟨v, v⟩} or {@code [s, s]}. */
    record Pair(Polarity polarity, Value left, Value right) implements Value {}

    /** {@code ιL v}, {@code πL s} and their R. */
    record Injection(Polarity polarity, Side side, Value body) implements Value {}

    /** {@code K v} or {@code d s}. */
    record Tagged(Tag tag, Value body) implements Value {}

    /** {@code ∼s} or {@code ¬v}. */
    record Negation(Polarity polarity, Value body) implements Value {}

    /** {@code ↓p} or {@code ↑p}: a shift closes over its pattern. */
    record Shift(Polarity polarity, Consumer body) implements Value {}

    /** <code>match { ⇓a ⇒ c }</code> or <code>comatch { c ⇒ ⇑x }</code>. */
    record Adjoint(Expression.Adjoint code, Env env) implements Value {}

    /** {@code pack [T] v} or {@code inst [T] s}. */
    record Witness(Polarity polarity, Env.Closed type, Value body) implements Value {}

    /** An integer. A small one has no {@code large}, and leaves a {@code long} room for a sum. */
    record Int(long small, @Nullable BigInteger large) implements Value {
        private static final int SMALL_BITS = 62;

        public static Int of(long value) {
            return value << 1 >> 1 == value ? new Int(value, null) : new Int(0, BigInteger.valueOf(value));
        }

        public static Int of(BigInteger value) {
            return value.bitLength() <= SMALL_BITS ? new Int(value.longValue(), null) : new Int(0, value);
        }

        public BigInteger value() {
            return large == null ? BigInteger.valueOf(small) : large;
        }
    }

    /** A value as compiled code lays it out. Only that code can take it apart. */
    non-sealed interface Compiled extends Value {}

    /** Only in reading a state back: a bound name, under its new one. */
    record Renamed(Name name) implements Value {}
}
