package org.chiral.semantics.internal.specialise;

import org.chiral.semantics.internal.machine.Value;
import org.chiral.semantics.internal.residual.Fetch;
import org.jspecify.annotations.Nullable;

/** What is known of a value before its block runs. These are told apart by identity. */
sealed interface Symbolic {
    /** Whether all of it is known. */
    boolean isClosed();

    /** An integer or a unit. */
    record Literal(Value value) implements Symbolic {
        @Override
        public boolean isClosed() {
            return true;
        }
    }

    record Unknown(Fetch fetch) implements Symbolic {
        @Override
        public boolean isClosed() {
            return false;
        }
    }

    /** Only in the shape that a block expects: one of its parameters. */
    record Parameter(int index) implements Symbolic {
        @Override
        public boolean isClosed() {
            return false;
        }
    }

    /** A pair, a cell or a closure. It is allocated only if it has to leave its block whole. */
    final class Made implements Symbolic {
        final Cps.Maker maker;
        final Symbolic[] parts;
        private final boolean closed;

        /** Where it is, if it exists already. */
        @Nullable
        Fetch allocated;

        Made(Cps.Maker maker, Symbolic... parts) {
            this.maker = maker;
            this.parts = parts;
            boolean all = true;
            for (Symbolic part : parts) {
                all &= part.isClosed();
            }
            this.closed = all;
        }

        @Override
        public boolean isClosed() {
            return closed;
        }
    }
}
