package org.chiral.semantics.internal.reference;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A value of the direct interpreters. The answer of every continuation is the text of the program's result. */
sealed interface Val {
    Val UNIT = new Tuple(List.of(), false);

    /** Gives its outcome to a continuation. */
    interface Computation<T> {
        String run(Function<T, String> then);
    }

    /** A term with its environment, or a value that is ready. */
    interface Thunk extends Computation<Val> {}

    record Num(BigInteger value) implements Val {}

    /** A unit or a pair; or, if it suspends its parts, a lazy pair, a box, a type abstraction or an object. */
    record Tuple(List<Thunk> parts, boolean suspends) implements Val {}

    /** An injection, or a constructor with all its fields. */
    record Tagged(String name, int index, List<Thunk> parts) implements Val {}

    record Fun(UnaryOperator<Thunk> call) implements Val {}

    /** The parts of a tuple, or what is under a tag. */
    default List<Thunk> parts() {
        return List.of();
    }

    static Val injection(int side, Thunk payload) {
        return new Tagged(side == 0 ? "inl" : "inr", side, List.of(payload));
    }

    static Val truth(boolean value) {
        return injection(value ? 0 : 1, ready(UNIT));
    }

    static Thunk ready(Val value) {
        return then -> then.apply(value);
    }

    /** Runs the whole anew, each time that the part is run. */
    static Thunk part(Thunk whole, int index) {
        return then -> whole.run(value -> value.parts().get(index).run(then));
    }
}
