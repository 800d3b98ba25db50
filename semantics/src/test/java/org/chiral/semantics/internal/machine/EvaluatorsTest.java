package org.chiral.semantics.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiral.core.Checker;
import org.chiral.core.Command;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;
import org.chiral.core.Type;
import org.chiral.core.internal.DeepStack;
import org.chiral.semantics.internal.bytecode.Bytecode;
import org.chiral.semantics.internal.residual.Processor;
import org.chiral.semantics.internal.specialise.CompiledMachine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Compiled code against the machine, on core commands that no embedding would make. */
class EvaluatorsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1_000);

    @Test
    void theyEndAlikeOnEveryAmountOfFuel() {
        int compared = DeepStack.call(() ->
                (int) IntStream.range(0, SEEDS).filter(EvaluatorsTest::compare).count());
        assertThat(compared).isGreaterThan(SEEDS / 4);
    }

    @Test
    @Timeout(60)
    void aSilentLoopIsOutOfFuel() {
        Origin at = Machine.SILENT;
        Name f = Name.generated("f", at);
        Command loop = new Command.Cut(
                at,
                new Expression.Unit(at, Polarity.NEGATIVE),
                new Pattern.Fix(at, f, Type.unit(Polarity.NEGATIVE), new Pattern.Variable(at, f)));
        Judgement.Run judgement =
                new Judgement.Run(List.of(new Declaration.Checked(Name.generated("k", at), Type.INT)), loop);
        Evaluator compiled = new CompiledMachine(new Processor(10, Processor.Accelerator.NONE, steps -> {}));
        assertThat(DeepStack.call(() -> ending(compiled, judgement)))
                .isEqualTo(ending(new Machine(10, Machine.Observer.NONE), judgement))
                .isEqualTo("FUEL in 0");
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
