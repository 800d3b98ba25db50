package org.chiral.semantics.internal.specialise;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Name;
import org.chiral.semantics.internal.machine.Evaluator;
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.semantics.internal.machine.Value;
import org.chiral.semantics.internal.residual.Block;
import org.chiral.semantics.internal.residual.CellHead;
import org.chiral.semantics.internal.residual.Fetch;
import org.chiral.semantics.internal.residual.HeapCell;
import org.chiral.semantics.internal.residual.Processor;
import org.chiral.semantics.internal.residual.Routine;
import org.jspecify.annotations.Nullable;

/** Does what {@link Machine} does, by way of residual code. It needs a deep stack only to make that code. */
public final class CompiledMachine implements Evaluator {
    private static final CellHead FREE_NAMES = new CellHead(Connective.TENSOR, 0);

    /** A command is too wide to compile, or its result has to be shown as a term. */
    public static final class NeedsMachine extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NeedsMachine() {
            super(null, null, false, false);
        }
    }

    private final CpsConversion conversion = new CpsConversion();
    private final BlockVersions versions = new BlockVersions();
    private final Processor processor;
    private Machine.@Nullable Halted halted;

    public CompiledMachine(Processor processor) {
        this.processor = processor;
    }

    @Override
    public long steps() {
        return processor.stepsTaken();
    }

    @Override
    public List<BigInteger> printed() {
        return processor.printed();
    }

    @Override
    public Machine.Halted run(Command command, Map<Name, Value> inputs, List<Name> outputs) {
        List<Name> names = new ArrayList<>(inputs.keySet());
        names.addAll(outputs);
        Value[] values = new Value[names.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = i < inputs.size() ? Objects.requireNonNull(inputs.get(names.get(i))) : output(names.get(i));
        }
        Symbolic.Made start = new Symbolic.Made(conversion.convert(command, names));
        processor.registers[0] = HeapCell.of(FREE_NAMES, values);
        processor.run(new Block(() -> Specialiser.block(versions, start, new Symbolic.Unknown(new Fetch.Register(0)))));
        return Objects.requireNonNull(halted);
    }

    private Value output(Name name) {
        return HeapCell.of(new Block(new Routine() {
            @Override
            public @Nullable Block run(Processor running) {
                halted = new Machine.Halted(name, running.registers[1]);
                return null;
            }
        }));
    }
}
