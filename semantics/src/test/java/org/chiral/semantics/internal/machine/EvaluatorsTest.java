package org.chiral.semantics.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiral.core.Checker;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Scoping;
import org.chiral.core.internal.DeepStack;
import org.chiral.semantics.internal.bytecode.Bytecode;
import org.chiral.semantics.internal.residual.Processor;
import org.chiral.semantics.internal.specialise.CompiledMachine;
import org.junit.jupiter.api.Test;

/** Compiled code against the machine, on core commands that no embedding would make. */
class EvaluatorsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1_000);

    @Test
    void theyEndAlikeOnEveryAmountOfFuel() {
        int compared = DeepStack.call(() ->
                (int) IntStream.range(0, SEEDS).filter(EvaluatorsTest::compare).count());
        assertThat(compared).isGreaterThan(SEEDS / 4);
    }

    private static boolean compare(int seed) {
        Judgement.Run judgement = new NearlyTypedCore(seed).command(true);
        if (!Checker.check(judgement, Scoping.CARTESIAN).accepted()) {
            return false;
        }
        for (long fuel : List.of(seed % 8L, 500L)) {
            Processor.Accelerator accelerator = seed % 3 == 0 ? new Bytecode(0) : Processor.Accelerator.NONE;
            assertThat(ending(new CompiledMachine(new Processor(fuel, accelerator, steps -> {})), judgement))
                    .as("seed %d", seed)
                    .isEqualTo(ending(new Machine(fuel, Machine.Observer.NONE), judgement));
        }
        return true;
    }

    private static String ending(Evaluator evaluator, Judgement.Run judgement) {
        try {
            Name result = judgement.context().get(0).name();
            return evaluator.run(judgement.subject(), Map.of(), List.of(result)).value() + " in " + evaluator.steps();
        } catch (Stopped stopped) {
            return stopped.limit() + " in " + evaluator.steps();
        }
    }
}
