package org.chiral.semantics.internal.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map whose keys are equal by identity. It is a list, so a binding costs one node however deep
 * a recursion goes. A search that passes {@value #STRIDE} bindings goes on in a tree, which is made once and kept.
 */
public sealed class Table<K, V> permits Env {
    private static final int STRIDE = 16;

    private final @Nullable K key;
    private final @Nullable V value;
    private final @Nullable Table<K, V> rest;
    private final int size;

    /** Every binding, if the size is a multiple of the stride and a search has come this far. */
    private @Nullable Tree<K, V> tree;

    /** A node with no key binds nothing. */
    Table(@Nullable K key, @Nullable V value, @Nullable Table<K, V> rest) {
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
                return Tree.get(node.indexed(), wanted);
            }
        }
        return null;
    }

    private @Nullable Tree<K, V> indexed() {
        if (tree != null || size == 0) {
            return tree;
        }
        Deque<Table<K, V>> pending = new ArrayDeque<>();
        Table<K, V> node = this;
        for (; node.tree == null && node.rest != null; node = node.rest) {
            pending.push(node);
        }
        Tree<K, V> grown = node.tree;
        for (Table<K, V> binding : pending) {
            grown = Tree.put(grown, binding, System.identityHashCode(binding.key));
            binding.tree = binding.size % STRIDE == 0 ? grown : null;
        }
        return tree;
    }

    /** A search tree on the bits of the keys' hashes. */
    private record Tree<K, V>(
            Table<K, V> binding,
            @Nullable Tree<K, V> zero,
            @Nullable Tree<K, V> one) {
        static <K, V> @Nullable V get(@Nullable Tree<K, V> root, K key) {
            Tree<K, V> node = root;
            for (int bits = System.identityHashCode(key); node != null && node.binding.key != key; bits >>>= 1) {
                node = (bits & 1) == 0 ? node.zero : node.one;
            }
            return node == null ? null : node.binding.value;
        }

        static <K, V> Tree<K, V> put(@Nullable Tree<K, V> node, Table<K, V> binding, int bits) {
            if (node == null) {
                return new Tree<>(binding, null, null);
            }
            if (node.binding.key == binding.key) {
                return new Tree<>(binding, node.zero, node.one);
            }
            return (bits & 1) == 0
                    ? new Tree<>(node.binding, put(node.zero, binding, bits >>> 1), node.one)
                    : new Tree<>(node.binding, node.zero, put(node.one, binding, bits >>> 1));
        }
    }
}
