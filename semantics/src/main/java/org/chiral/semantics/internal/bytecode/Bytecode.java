package org.chiral.semantics.internal.bytecode;

import java.util.Optional;
import org.chiral.semantics.internal.residual.Processor;
import org.chiral.semantics.internal.residual.Residual;
import org.chiral.semantics.internal.residual.Routine;

/** Defines a class for each block that has run so many times. */
public record Bytecode(int threshold) implements Processor.Accelerator {
    @Override
    public Optional<Routine> compile(Residual code, Processor processor) {
        return BlockClass.define(code, processor);
    }
}
