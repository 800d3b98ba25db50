package org.chiral.semantics.internal.machine;

import java.math.BigInteger;
import java.util.List;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;

/** What waits for a value: a pattern, or the rest of an expression and then a pattern. The machine's stack is these. */
public sealed interface Consumer extends Meaning {
    /** A pattern, and what its names stand for. */
    record Code(Pattern pattern, Env env) implements Consumer {}

    /** {@code ⟨□, e⟩}. */
    record Left(Expression.Pair pair, Env env, Consumer next) implements Consumer {}

    /** {@code ⟨v, □⟩}. */
    record Right(Polarity polarity, Value left, Consumer next) implements Consumer {}

    /** An injection, a negation or a witness around □. */
    record Around(Expression form, Env env, Consumer next) implements Consumer {}

    /** {@code op(n, □ | p)}. */
    record Operand(Command.Primitive primitive, Env env, List<BigInteger> done) implements Consumer {}

    /** A name of the outside world. The machine stops when a value reaches it. */
    record Halt(Name name) implements Consumer {}
}
