package org.chiral.semantics.internal.machine;

import org.chiral.core.Atom;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Operator;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.jspecify.annotations.Nullable;

/** What waits for a value: a pattern, or the rest of an expression and then a pattern. The machine's stack is these. */
public sealed interface Consumer {
    /** A pattern, and what its names stand for. */
    record Code(Pattern pattern, Env env) implements Consumer {}

    /** {@code ⟨□, e⟩}. */
    record Left(Polarity polarity, Expression right, Env env, Consumer next) implements Consumer {}

    /** {@code ⟨v, □⟩}. */
    record Right(Polarity polarity, Value left, Consumer next) implements Consumer {}

    /** An injection, a tag, a negation or a witness around □. */
    record Around(Expression form, Table<Atom, Env.Closed> types, Consumer next) implements Consumer {}

    /** {@code op(□, e | p)}. */
    record FirstOperand(Operator operator, Expression second, Env env, Consumer next) implements Consumer {}

    /** {@code op(n, □ | p)}, or {@code op(□ | p)}. */
    record LastOperand(Operator operator, Value.@Nullable Int first, Consumer next) implements Consumer {}

    /** A name of the outside world. The machine stops when a value reaches it. */
    record Halt(Name name) implements Consumer {}
}
