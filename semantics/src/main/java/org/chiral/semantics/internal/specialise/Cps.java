package org.chiral.semantics.internal.specialise;

import java.util.List;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.semantics.internal.residual.CellHead;

/**
 * The core without types, polarities or nested computation. A pattern is a {@link Lambda}, and a name is a slot of the
 * lambda around it. Each {@code steps} is what the machine counts there.
 */
final class Cps {
    private Cps() {}

    /** Takes no step. */
    sealed interface Pure {}

    record Slot(int index) implements Pure {}

    record Given(Symbolic value) implements Pure {}

    /** The parts of a closure are what it captures. */
    record Make(Maker maker, List<Pure> parts) implements Pure {}

    /** A field of a cell, or else a half of a pair. */
    record Part(Pure whole, int index, boolean ofCell) implements Pure {}

    /** Never returns. */
    sealed interface Body {}

    record Bind(int slot, Pure value, int steps, Body next) implements Body {}

    record Send(Pure value, Pure closure) implements Body {}

    /** On the argument. Like a {@link Test}, it is the whole body of a lambda, which is so a place to jump to. */
    record Switch(List<Body> branches) implements Body {}

    /** An operator that gives an injection. */
    record Test(Operator operator, Pure first, Pure last, Pure closure) implements Body {}

    /** One that gives a number. */
    record Operate(Operator operator, Pure first, Pure last, Pure closure) implements Body {}

    /** Makers are told apart by identity. */
    sealed interface Maker {}

    record Pairing(Polarity polarity) implements Maker {}

    record Tagging(CellHead head) implements Maker {}

    /**
     * @param captured the slots of the closure's parts
     * @param recursive whether it is a {@code fix}
     */
    record Lambda(int slots, List<Integer> captured, boolean recursive, int steps, Body body) implements Maker {
        static final Slot SELF = new Slot(0);
        static final Slot ARGUMENT = new Slot(1);
    }
}
