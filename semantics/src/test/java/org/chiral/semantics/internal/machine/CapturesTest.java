package org.chiral.semantics.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.junit.jupiter.api.Test;

class CapturesTest {
    private static final Origin AT = Origin.NONE;

    private final List<Name> inputs =
            IntStream.range(0, 10).mapToObj(i -> Name.written("x" + i, AT)).toList();
    private final Name used = Name.written("a", AT);
    private final Name unused = Name.written("b", AT);
    private final Env env = everyName();

    @Test
    void aClosureKeepsItsFreeNamesAndNoOthers() {
        Name bound = Name.written("y", AT);
        Command body = new Command.Cut(
                AT, tuple(List.of(inputs.get(1), bound, inputs.get(7))), new Pattern.Variable(AT, used));

        Env kept = new Captures().of(new Pattern.Mu(AT, Polarity.POSITIVE, bound, body), env);

        assertThat(inputs)
                .filteredOn(name -> kept.values().get(name) != null)
                .containsExactly(inputs.get(1), inputs.get(7));
        assertThat(kept.value(inputs.get(7))).isSameAs(env.value(inputs.get(7)));
        assertThat(kept.consumers().get(used)).isEqualTo(new Consumer.Halt(used));
        assertThat(kept.consumers().get(unused)).isNull();
    }

    @Test
    void aTermWithManyNamesOrNodesSharesTheEnvironment() {
        assertThat(new Captures().of(tuple(inputs.subList(0, 8)), env)).isNotSameAs(env);
        assertThat(new Captures().of(tuple(inputs.subList(0, 9)), env)).isSameAs(env);
        assertThat(new Captures().of(tuple(Collections.nCopies(600, inputs.get(0))), env))
                .isSameAs(env);
    }

    private Env everyName() {
        Env all = Env.EMPTY.with(used, new Consumer.Halt(used)).with(unused, new Consumer.Halt(unused));
        for (Name input : inputs) {
            all = all.with(input, Value.Int.of(1));
        }
        return all;
    }

    private static Expression tuple(List<Name> names) {
        return names.stream()
                .<Expression>map(name -> new Expression.Variable(AT, name))
                .reduce((left, right) -> new Expression.Pair(AT, Polarity.POSITIVE, left, right))
                .orElseThrow();
    }
}
