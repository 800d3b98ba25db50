package org.chiral.semantics.internal.machine;

import org.jspecify.annotations.Nullable;

/** A persistent map whose keys are equal by identity: a search tree on the bits of their hashes. */
public record Table<K, V>(
        @Nullable K key,
        @Nullable V value,
        @Nullable Table<K, V> zero,
        @Nullable Table<K, V> one) {
    public static <K, V> Table<K, V> empty() {
        return new Table<>(null, null, null, null);
    }

    public Table<K, V> with(K newKey, V newValue) {
        return put(this, newKey, newValue, System.identityHashCode(newKey));
    }

    public @Nullable V get(K wanted) {
        Table<K, V> node = this;
        for (int bits = System.identityHashCode(wanted); node != null && node.key != wanted; bits >>>= 1) {
            node = (bits & 1) == 0 ? node.zero : node.one;
        }
        return node == null ? null : node.value;
    }

    private static <K, V> Table<K, V> put(@Nullable Table<K, V> node, K key, V value, int bits) {
        if (node == null) {
            return new Table<>(key, value, null, null);
        }
        if (node.key == key) {
            return new Table<>(key, value, node.zero, node.one);
        }
        return (bits & 1) == 0
                ? new Table<>(node.key, node.value, put(node.zero, key, value, bits >>> 1), node.one)
                : new Table<>(node.key, node.value, node.zero, put(node.one, key, value, bits >>> 1));
    }
}
