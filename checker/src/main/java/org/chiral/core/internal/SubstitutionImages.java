package org.chiral.core.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a substitution puts for each variable. Extending it leaves it intact, and shares all but one path with it. Two
 * that were built by the same steps are equal, and only the paths that they do not share are compared.
 */
public final class SubstitutionImages<V, T> {
    /** A search tree that branches on the bits of a variable's hash. */
    private record Node<V, T>(
            V variable,
            T image,
            @Nullable Node<V, T> zero,
            @Nullable Node<V, T> one) {}

    private final @Nullable Node<V, T> root;
    private final int hash;

    public SubstitutionImages() {
        this(null, 0);
    }

    private SubstitutionImages(@Nullable Node<V, T> root, int hash) {
        this.root = root;
        this.hash = hash;
    }

    public SubstitutionImages<V, T> with(V variable, T image) {
        int bits = variable.hashCode();
        return new SubstitutionImages<>(put(root, variable, image, bits), 31 * (31 * hash + bits) + image.hashCode());
    }

    public boolean isEmpty() {
        return root == null;
    }

    public @Nullable T of(V variable) {
        Node<V, T> node = root;
        for (int bits = variable.hashCode(); node != null; bits >>>= 1) {
            if (node.variable.equals(variable)) {
                return node.image;
            }
            node = (bits & 1) == 0 ? node.zero : node.one;
        }
        return null;
    }

    private Node<V, T> put(@Nullable Node<V, T> node, V variable, T image, int bits) {
        if (node == null) {
            return new Node<>(variable, image, null, null);
        }
        if (node.variable.equals(variable)) {
            return new Node<>(variable, image, node.zero, node.one);
        }
        return (bits & 1) == 0
                ? new Node<>(node.variable, node.image, put(node.zero, variable, image, bits >>> 1), node.one)
                : new Node<>(node.variable, node.image, node.zero, put(node.one, variable, image, bits >>> 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SubstitutionImages<?, ?> images
                && hash == images.hash
                && Objects.equals(root, images.root);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
