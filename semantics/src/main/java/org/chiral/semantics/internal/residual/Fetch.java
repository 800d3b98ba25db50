package org.chiral.semantics.internal.residual;

import org.chiral.core.Side;
import org.chiral.semantics.internal.machine.Value;

/** A value that is at hand. Fetching it has no effect, and may be repeated. */
public sealed interface Fetch {
    Value from(Processor processor);

    /** An argument of the block. */
    record Register(int index) implements Fetch {
        @Override
        public Value from(Processor processor) {
            return processor.registers[index];
        }
    }

    /** What the block has computed or allocated. */
    record Local(int index) implements Fetch {
        @Override
        public Value from(Processor processor) {
            return processor.locals[index];
        }
    }

    record Constant(Value value) implements Fetch {
        @Override
        public Value from(Processor processor) {
            return value;
        }
    }

    record Field(Fetch cell, int index) implements Fetch {
        @Override
        public Value from(Processor processor) {
            return ((HeapCell) cell.from(processor)).field(index);
        }
    }

    record Half(Fetch pair, Side side) implements Fetch {
        @Override
        public Value from(Processor processor) {
            Value.Pair both = (Value.Pair) pair.from(processor);
            return side == Side.LEFT ? both.left() : both.right();
        }
    }
}
