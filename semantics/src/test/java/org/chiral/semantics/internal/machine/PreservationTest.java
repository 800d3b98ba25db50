package org.chiral.semantics.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiral.core.Checker;
import org.chiral.core.Command;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Scoping;
import org.chiral.core.TypeDefinition;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.internal.export.SyslWriter;
import org.junit.jupiter.api.Test;

/** Each state of an accepted command over declared types is accepted too. */
class PreservationTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1_500);

    private final List<String> counterexamples = new ArrayList<>();
    private int matches;

    @Test
    void stepsPreserveTypes() {
        int unplain = count(seed -> {
            NearlyTypedCore core = new NearlyTypedCore(seed);
            run(core.command(false));
            return !core.definitions.get(0).isPlain();
        });
        assertThat(counterexamples).isEmpty();
        assertThat(matches).isGreaterThan(SEEDS / 4);
        assertThat(unplain).isBetween(SEEDS / 4, SEEDS * 3 / 4);
    }

    @Test
    void theyDoNotIfEveryTypeIsTakenForPlain() throws NoSuchFieldException {
        Field plain = TypeDefinition.class.getDeclaredField("plain");
        plain.setAccessible(true);
        int caught = count(seed -> {
            NearlyTypedCore core = new NearlyTypedCore(seed);
            core.definitions.forEach(definition -> set(plain, definition));
            counterexamples.clear();
            run(core.command(true));
            return !counterexamples.isEmpty();
        });
        assertThat(caught).isGreaterThan(SEEDS / 200);
    }

    @Test
    void matchingFindsArgumentsWheneverSomeWouldDo() {
        int accepted = count(seed -> {
            if (!accepts(new NearlyTypedCore(seed).command(true))) {
                return false;
            }
            Judgement.Run bare = new NearlyTypedCore(seed).command(false);
            assertThat(accepts(bare)).as(() -> text(bare)).isTrue();
            return true;
        });
        assertThat(accepted).isGreaterThan(SEEDS / 4);
    }

    /** All on one deep stack, or each check would start a thread. */
    private static int count(IntPredicate seeds) {
        return DeepStack.call(
                () -> (int) IntStream.range(0, SEEDS).filter(seeds).count());
    }

    private static void set(Field flag, TypeDefinition definition) {
        try {
            flag.set(definition, true);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private void run(Judgement.Run judgement) {
        if (!accepts(judgement)) {
            return;
        }
        Name result = judgement.context().get(0).name();
        Machine machine = new Machine(60, (rule, before) -> {
            matches += rule.endsWith("data") ? 1 : 0;
            Optional<Command> state = ReadBack.of(before, 5_000);
            if (state.isPresent() && !accepts(new Judgement.Run(judgement.context(), state.get()))) {
                counterexamples.add(
                        text(judgement) + "steps to\n" + text(new Judgement.Run(judgement.context(), state.get())));
                throw new Stopped(Stopped.Limit.FUEL);
            }
        });
        try {
            machine.run(judgement.subject(), Map.of(), List.of(result));
        } catch (Stopped stopped) {
            // A recursive type allows a loop, whose first steps have been checked.
        }
    }

    private static boolean accepts(Judgement judgement) {
        return Checker.check(judgement, Scoping.CARTESIAN).accepted();
    }

    private static String text(Judgement judgement) {
        return SyslWriter.file("it", judgement, Scoping.CARTESIAN, Notation.ASCII, Shapes.NESTED);
    }
}
