package org.chiral.semantics.internal.residual;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.chiral.core.Operator;
import org.chiral.semantics.internal.machine.Arithmetic;
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.semantics.internal.machine.Stopped;
import org.chiral.semantics.internal.machine.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs one block after another, so a program's recursion takes no Java stack. Fuel is looked at only now and then, and
 * before anything that can be seen: a run that has overdrawn it is so the same as one that stopped in time.
 */
public final class Processor {
    public static final int REGISTERS = 16;

    private static final int SLICE = 4_096;

    /** Makes faster code for a block that has run often. */
    public interface Accelerator {
        Accelerator NONE = (code, processor) -> Optional.empty();

        /** Empty if the block is to stay interpreted. */
        Optional<Routine> compile(Residual code, Processor processor);

        /** After how many runs. */
        default int threshold() {
            return Integer.MAX_VALUE;
        }
    }

    public final Value[] registers = new Value[REGISTERS];

    /** As of the start of the block that is running. */
    public long steps;

    final Accelerator accelerator;
    final Value[] outgoing = new Value[REGISTERS];
    Value[] locals = new Value[REGISTERS];

    private final long fuel;
    private final LongConsumer watch;
    private final List<BigInteger> printed = new ArrayList<>();

    /** The watch is told the steps many times a second, and may end the run by an exception. */
    public Processor(long fuel, Accelerator accelerator, LongConsumer watch) {
        this.fuel = fuel;
        this.accelerator = accelerator;
        this.watch = watch;
    }

    public long stepsTaken() {
        return Math.min(steps, fuel);
    }

    public List<BigInteger> printed() {
        return printed;
    }

    /** Until a routine gives no next block. */
    public void run(Block first) {
        try {
            loop(first);
        } finally {
            // Compiled classes refer to the registers, and outlive the run.
            for (Value[] values : List.of(registers, outgoing, locals)) {
                Arrays.fill(values, null);
            }
        }
    }

    private void loop(Block first) {
        long silent = 0;
        for (Block block = first; block != null; ) {
            long before = steps;
            block = slice(block);
            silent = steps == before ? silent + SLICE : 0;
            // Returning into a constructor is no step either, but each such frame was made by one.
            if (silent > Machine.SILENT_IN_A_ROW + steps) {
                throw new Stopped(Stopped.Limit.FUEL);
            }
            check();
        }
    }

    private @Nullable Block slice(Block first) {
        Block block = first;
        for (int i = 0; i < SLICE && block != null; i++) {
            block = block.routine.run(this);
        }
        return block;
    }

    private void check() {
        if (steps > fuel) {
            throw new Stopped(Stopped.Limit.FUEL);
        }
        watch.accept(steps);
    }

    void set(int local, Value value) {
        if (local >= locals.length) {
            locals = Arrays.copyOf(locals, 2 * local);
        }
        locals[local] = value;
    }

    // Each operator is given the steps since the start of the block, with its own.

    Value.Int compute(Operator operator, Value.Int m, Value.Int n, int pending) {
        return operator != Operator.PRINT && Arithmetic.areSmall(m, n)
                ? Arithmetic.number(operator, m, n)
                : checked(operator, m, n, pending);
    }

    public Value.Int add(Value.Int m, Value.Int n, int pending) {
        return Arithmetic.areSmall(m, n) ? Value.Int.of(m.small() + n.small()) : checked(Operator.ADD, m, n, pending);
    }

    public Value.Int subtract(Value.Int m, Value.Int n, int pending) {
        return Arithmetic.areSmall(m, n)
                ? Value.Int.of(m.small() - n.small())
                : checked(Operator.SUBTRACT, m, n, pending);
    }

    public Value.Int multiply(Value.Int m, Value.Int n, int pending) {
        return Arithmetic.areSmall(m, n)
                ? Arithmetic.product(m.small(), n.small())
                : checked(Operator.MULTIPLY, m, n, pending);
    }

    public Value.Int divide(Value.Int m, Value.Int n, int pending) {
        return Arithmetic.areSmall(m, n)
                ? Arithmetic.quotient(m.small(), n.small())
                : checked(Operator.DIVIDE, m, n, pending);
    }

    public Value.Int remainder(Value.Int m, Value.Int n, int pending) {
        return Arithmetic.areSmall(m, n)
                ? Arithmetic.remainder(m.small(), n.small())
                : checked(Operator.REMAINDER, m, n, pending);
    }

    public Value.Int print(Value.Int m, Value.Int n, int pending) {
        return checked(Operator.PRINT, m, n, pending);
    }

    /** For what can be seen, may be slow, or may go past a limit. */
    private Value.Int checked(Operator operator, Value.Int m, Value.Int n, int pending) {
        steps += pending;
        check();
        if (operator == Operator.PRINT) {
            printed.add(n.value());
        }
        Value.Int result = Arithmetic.number(operator, m, n);
        steps -= pending;
        return result;
    }
}
