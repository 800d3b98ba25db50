package org.chiral.core;

import java.util.List;

/** A command. It has no type and no polarity. */
public sealed interface Command extends Node {
    <R> R accept(Visitor<R> visitor);

    /** {@code ⟨e | p⟩}. The expression stands first at both polarities. */
    record Cut(Origin origin, Expression expression, Pattern pattern) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cut(this);
        }
    }

    /** {@code op(e, e | p)}: an operation on integers, whose result goes to a positive pattern. */
    record Primitive(Origin origin, Operator operator, List<Expression> operands, Pattern result) implements Command {
        public Primitive {
            if (operands.size() != operator.arity()) {
                throw new IllegalArgumentException(operator + " takes " + operator.arity() + " operands");
            }
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.primitive(this);
        }
    }

    /** One case for each form. */
    interface Visitor<R> {
        R cut(Cut cut);

        R primitive(Primitive primitive);
    }
}
