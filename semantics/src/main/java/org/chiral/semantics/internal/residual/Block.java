package org.chiral.semantics.internal.residual;

import java.util.function.Supplier;
import org.chiral.core.Connective;
import org.jspecify.annotations.Nullable;

/**
 * A place to jump to. Its code is made when it first runs, is interpreted for a while, and is then offered to the
 * processor's {@link Processor.Accelerator}. As the head of a closure, it finds the closure in register 0 and the value
 * in register 1.
 */
public final class Block extends CellHead {
    Routine routine;

    public Block(Supplier<Residual> code) {
        super(Connective.SHIFT, 0);
        routine = new Routine() {
            @Override
            public @Nullable Block run(Processor processor) {
                routine = new Interpreted(code.get());
                return routine.run(processor);
            }
        };
    }

    public Block(Routine routine) {
        super(Connective.SHIFT, 0);
        this.routine = routine;
    }

    private final class Interpreted extends Routine {
        private final Residual code;
        private int runs;

        Interpreted(Residual code) {
            this.code = code;
        }

        @Override
        public @Nullable Block run(Processor processor) {
            if (runs++ == processor.accelerator.threshold()) {
                routine = processor.accelerator.compile(code, processor).orElse(this);
                return routine.run(processor);
            }
            return code.run(processor);
        }
    }
}
