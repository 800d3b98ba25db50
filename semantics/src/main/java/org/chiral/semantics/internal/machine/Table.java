package org.chiral.semantics.internal.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.chiral.core.internal.SubstitutionImages;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map whose keys are equal by identity. It is a list, so a binding costs one small node however deep a
 * recursion goes. A search that passes {@value #STRIDE} bindings turns the rest into a tree, which is made once and kept.
 */
public abstract sealed class Table<K, V> {
    private static final int STRIDE = 16;

    private static final class Binding<K, V> extends Table<K, V> {
        private final K key;
        private final V value;
        private Table<K, V> rest;

        Binding(K key, V value, Table<K, V> rest) {
            this.key = key;
            this.value = value;
            this.rest = rest;
        }
    }

    /** The end of a list. */
    private static final class Tree<K, V> extends Table<K, V> {
        private final SubstitutionImages<K, Binding<K, V>> bindings;

        Tree(SubstitutionImages<K, Binding<K, V>> bindings) {
            this.bindings = bindings;
        }
    }

    public static <K, V> Table<K, V> empty() {
        return new Tree<>(new SubstitutionImages<>());
    }

    public final Table<K, V> with(K key, V value) {
        return new Binding<>(key, value, this);
    }

    public final @Nullable V get(K wanted) {
        Table<K, V> node = this;
        for (int passed = 0; node instanceof Binding<K, V> binding; node = binding.rest) {
            if (binding.key == wanted) {
                return binding.value;
            }
            if (++passed == STRIDE && binding.rest instanceof Binding<K, V>) {
                binding.rest = indexed(binding.rest);
            }
        }
        Binding<K, V> found = ((Tree<K, V>) node).bindings.of(wanted);
        return found == null ? null : found.value;
    }

    /** The same bindings as a tree. Other tables share parts of the list, so it is left a tree at every stride. */
    private static <K, V> Tree<K, V> indexed(Table<K, V> list) {
        Deque<Binding<K, V>> pending = new ArrayDeque<>();
        Table<K, V> node = list;
        for (; node instanceof Binding<K, V> binding; node = binding.rest) {
            pending.push(binding);
        }
        SubstitutionImages<K, Binding<K, V>> grown = ((Tree<K, V>) node).bindings;
        int count = 0;
        for (Binding<K, V> binding : pending) {
            if (++count % STRIDE == 0) {
                binding.rest = new Tree<>(grown);
            }
            grown = grown.with(binding.key, binding);
        }
        return new Tree<>(grown);
    }
}
