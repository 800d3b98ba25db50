package org.chiral.semantics.internal.machine;

import org.chiral.core.Command;
import org.chiral.core.Expression;

/** A cut in the making. */
public sealed interface State {
    /** A command is about to run. */
    record Run(Command command, Env env) implements State {}

    /** An expression is being evaluated. */
    record Evaluate(Expression expression, Env env, Consumer consumer) implements State {}

    /** A value meets what waits for it. */
    record Meet(Value value, Consumer consumer) implements State {}
}
