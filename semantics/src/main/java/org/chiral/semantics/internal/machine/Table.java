package org.chiral.semantics.internal.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.chiral.core.internal.Images;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map whose keys are equal by identity. It is a list, so a binding costs one node however deep
 * a recursion goes. A search that passes {@value #STRIDE} bindings goes on in a tree, which is made once and kept.
 */
public final class Table<K, V> {
    private static final int STRIDE = 16;

    private final @Nullable K key;
    private final @Nullable V value;
    private final @Nullable Table<K, V> rest;
    private final int size;

    /** Every binding, if the size is a multiple of the stride and a search has come this far. */
    private @Nullable Images<K, Table<K, V>> tree;

    /** Only the last node has no key. */
    private Table(@Nullable K key, @Nullable V value, @Nullable Table<K, V> rest) {
        this.key = key;
        this.value = value;
        this.rest = rest;
        this.size = rest == null ? 0 : rest.size + 1;
    }

    public static <K, V> Table<K, V> empty() {
        return new Table<>(null, null, null);
    }

    public Table<K, V> with(K newKey, V newValue) {
        return new Table<>(newKey, newValue, this);
    }

    public @Nullable V get(K wanted) {
        for (Table<K, V> node = this; node != null; node = node.rest) {
            if (node.key == wanted) {
                return node.value;
            }
            if (node.size % STRIDE == 0 && size - node.size >= STRIDE) {
                Table<K, V> binding = node.indexed().of(wanted);
                return binding == null ? null : binding.value;
            }
        }
        return null;
    }

    private Images<K, Table<K, V>> indexed() {
        if (tree != null) {
            return tree;
        }
        Deque<Table<K, V>> pending = new ArrayDeque<>();
        Table<K, V> node = this;
        for (; node.tree == null && node.rest != null; node = node.rest) {
            pending.push(node);
        }
        Images<K, Table<K, V>> grown = node.tree == null ? new Images<>() : node.tree;
        for (Table<K, V> binding : pending) {
            grown = grown.with(Objects.requireNonNull(binding.key), binding);
            binding.tree = binding.size % STRIDE == 0 ? grown : null;
        }
        return grown;
    }
}
