package org.chiral.semantics.internal.run;

import java.util.List;
import java.util.Optional;
import org.chiral.core.Declaration;
import org.chiral.core.Judgement;
import org.chiral.core.internal.DeepStack;
import org.chiral.semantics.internal.bytecode.Bytecode;
import org.chiral.semantics.internal.machine.Evaluator;
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.semantics.internal.machine.ReadBack;
import org.chiral.semantics.internal.machine.State;
import org.chiral.semantics.internal.machine.Stopped;
import org.chiral.semantics.internal.residual.Processor;
import org.chiral.semantics.internal.specialise.CompiledMachine;

/**
 * A run starts on the {@link Machine}, which is ready at once and can show its steps. One that goes on is compiled, and
 * begun again: it has had no effect yet, and does the same each time.
 */
final class Stages {
    static final long FIRST_STEPS = 20_000;

    private static final int HOT = 1_000;
    private static final int STEPS_BETWEEN_LOOKS = 1 << 10;

    /** What is run, and how its result is read. */
    interface Work {
        /** @throws CompiledMachine.NeedsMachine if only the machine can do it */
        String value(Evaluator evaluator);

        /** The free names of the present state. */
        List<Declaration> outputs();
    }

    /** Looks after a run's memory. By default nothing does. */
    interface Heap {
        /** @throws Stopped if the run holds too much */
        default void check() {}

        default void release() {}

        /** Which bound was passed, and how to raise it. */
        default String complaint() {
            return "it is out of memory";
        }
    }

    private final Work work;
    private final Allowance allowance;
    private final Heap heap;

    Stages(Work work, Allowance allowance) {
        this.work = work;
        this.allowance = allowance;
        // A browser has no collector to ask, and no classes to define.
        this.heap = DeepStack.hasThreads() ? new HeapWatch(allowance.megabytes()) : new Heap() {};
    }

    Execution run(Runner.Tracer tracer) {
        try {
            long first = Math.min(allowance.fuel(), Math.max(FIRST_STEPS, tracer.wanted()));
            Execution start = stepped(first, tracer);
            boolean cutShort = start.ending() == Execution.Ending.OUT_OF_FUEL
                    && start.steps() == first
                    && first < allowance.fuel();
            return cutShort ? compiled(HOT) : start;
        } finally {
            allowance.progress().ended();
            heap.release();
        }
    }

    /** A block becomes bytecode once it has run so many times. */
    Execution compiled(int hot) {
        Processor.Accelerator accelerator = DeepStack.hasThreads() ? new Bytecode(hot) : Processor.Accelerator.NONE;
        try {
            return DeepStack.call(
                    () -> finish(new CompiledMachine(new Processor(allowance.fuel(), accelerator, this::watch))));
        } catch (CompiledMachine.NeedsMachine e) {
            return stepped(allowance.fuel(), Runner.Tracer.NONE);
        }
    }

    private Execution stepped(long fuel, Runner.Tracer tracer) {
        return finish(new Machine(fuel, new Machine.Observer() {
            private long steps;

            @Override
            public void step(String rule, State before) {
                if (++steps % STEPS_BETWEEN_LOOKS == 0) {
                    watch(steps);
                }
                if (steps <= tracer.wanted()) {
                    tracer.step(
                            rule,
                            limit -> ReadBack.of(before, limit)
                                    .map(command -> new Judgement.Run(work.outputs(), command)));
                }
            }
        }));
    }

    private void watch(long steps) {
        DeepStack.stopIfInterrupted();
        heap.check();
        allowance.progress().reached(steps);
    }

    private Execution finish(Evaluator evaluator) {
        try {
            return new Execution(
                    Execution.Ending.VALUE,
                    Optional.of(work.value(evaluator)),
                    evaluator.printed(),
                    evaluator.steps(),
                    "");
        } catch (Stopped stopped) {
            return new Execution(
                    stopped.limit() == Stopped.Limit.FUEL ? Execution.Ending.OUT_OF_FUEL : Execution.Ending.LIMIT,
                    Optional.empty(),
                    evaluator.printed(),
                    evaluator.steps(),
                    switch (stopped.limit()) {
                        case FUEL -> "it may not end; --fuel allows more steps";
                        case INTEGER -> "an integer is past the limit of a million bits";
                        case MEMORY -> heap.complaint();
                    });
        }
    }
}
