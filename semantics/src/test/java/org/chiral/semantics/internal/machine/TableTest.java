package org.chiral.semantics.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
    private record Version(Table<String, Integer> table, Map<String, Integer> expected) {}

    @Test
    void everyVersionHoldsTheLatestBindingOfEachKey() {
        Random random = new Random(1);
        List<String> keys = IntStream.range(0, 150).mapToObj(i -> "x" + i).toList();
        List<Version> versions = new ArrayList<>(List.of(new Version(Table.empty(), Map.of())));
        for (int i = 0; i < 2_000; i++) {
            Version base = versions.get(Math.max(0, i - random.nextInt(8)));
            String key = keys.get(random.nextInt(keys.size()));
            Map<String, Integer> expected = new HashMap<>(base.expected);
            expected.put(key, i);
            versions.add(new Version(base.table.with(key, i), expected));
        }

        for (int i = 0; i < 20_000; i++) {
            Version version = versions.get(random.nextInt(versions.size()));
            String key = keys.get(random.nextInt(keys.size()));
            assertThat(version.table.get(key)).isEqualTo(version.expected.get(key));
        }
    }

    @Test
    void aLongTableIsSearchedWithoutADeepStack() {
        Table<String, Integer> table = Table.<String, Integer>empty().with("first", -1);
        for (int i = 0; i < 200_000; i++) {
            table = table.with("x" + i, i);
        }

        assertThat(table.get("first")).isEqualTo(-1);
    }
}
