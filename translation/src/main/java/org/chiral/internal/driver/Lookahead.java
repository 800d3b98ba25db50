package org.chiral.internal.driver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.internal.Workers;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Judge;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.types.GlobalType;
import org.chiral.surface.Item;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/**
 * Checks a run of {@code eval}s and signed definitions on every core, each trusting the signatures before it. Its
 * entries are only candidates: one is taken if it holds in the real scope, as after an edit.
 */
final class Lookahead {
    /** Fewer items are checked sooner than another thread starts. */
    private static final int PARALLEL_ITEMS = 256;

    private final List<Item> items;
    private final IntPredicate isNew;
    private final Supplier<Judge> judges;
    private final Language language;
    private final List<Task> run = new ArrayList<>();
    private int start;
    private int end;

    private static final class Task {
        private final int index;
        private final @Nullable Global promised;
        private @Nullable Entry entry;

        Task(int index, @Nullable Global promised) {
            this.index = index;
            this.promised = promised;
        }
    }

    /** Only new items are checked ahead: the others may need no check at all. */
    Lookahead(List<Item> items, IntPredicate isNew, Supplier<Judge> judges, Language language) {
        this.language = language;
        this.isNew = isNew;
        this.items = items;
        this.judges = judges;
    }

    /** The entry of the item at an index, if it has been worked out ahead. */
    @Nullable
    Entry at(int index, Scope scope) {
        if (index >= end) {
            start = index;
            end = index;
            while (end < items.size()
                    && isNew.test(end)
                    && (items.get(end) instanceof Item.Eval || signature(items.get(end)) != null)) {
                end++;
            }
            run.clear();
            if (end - start >= PARALLEL_ITEMS) {
                check(scope);
            }
        }
        Entry entry = index - start < run.size() ? run.get(index - start).entry : null;
        return entry == null ? null : entry.reusedIn(scope);
    }

    private static @Nullable TypeExpr signature(Item item) {
        return item instanceof Item.Definition definition ? definition.signature() : null;
    }

    private void check(Scope scope) {
        Map<String, List<Task>> ahead = new HashMap<>(2 * (end - start));
        for (int i = start; i < end; i++) {
            Task task = new Task(i, promised(items.get(i), new Before(scope, Map.of(), i)));
            run.add(task);
            if (items.get(i) instanceof Item.Definition definition) {
                ahead.computeIfAbsent(definition.name().name(), unused -> new ArrayList<>(1))
                        .add(task);
            }
        }
        Workers.each(run, true, () -> {
            Judge judge = judges.get();
            return task ->
                    task.entry = Entry.of(items.get(task.index), new Before(scope, ahead, task.index), judge, language)
                            .keeping(task.promised);
        });
    }

    private static @Nullable Global promised(Item item, Scope scope) {
        return item instanceof Item.Definition it && it.signature() != null
                ? Entry.promised(it.name(), it.signature(), scope)
                : null;
    }

    /** The scope of one item of the run. It suggests no names: an item that lacks one is checked again in order. */
    private record Before(Scope scope, Map<String, List<Task>> ahead, int index) implements Scope {
        @Override
        public @Nullable Global value(String name) {
            List<Task> namesakes = ahead.getOrDefault(name, List.of());
            int low = 0;
            for (int high = namesakes.size(); low < high; ) {
                int middle = (low + high) >>> 1;
                if (namesakes.get(middle).index < index) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low == 0 ? scope.value(name) : namesakes.get(low - 1).promised;
        }

        @Override
        public @Nullable GlobalType type(String name) {
            return scope.type(name);
        }

        @Override
        public List<GlobalType> declarations(String name) {
            return scope.declarations(name);
        }

        @Override
        public Collection<String> valueNames() {
            return List.of();
        }

        @Override
        public Collection<String> typeNames() {
            return List.of();
        }
    }
}
