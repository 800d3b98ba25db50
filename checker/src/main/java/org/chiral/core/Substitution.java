package org.chiral.core;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A simultaneous substitution of types for atoms. Extending one leaves it intact. */
final class Substitution {
    static final Substitution EMPTY = new Substitution(null);

    /** A search tree that branches on the bits of an atom's identity hash. */
    private record Entry(
            Atom atom,
            Type image,
            @Nullable Entry zero,
            @Nullable Entry one) {}

    private final @Nullable Entry root;

    private Substitution(@Nullable Entry root) {
        this.root = root;
    }

    Substitution with(Atom atom, Type image) {
        return new Substitution(put(root, atom, image, System.identityHashCode(atom)));
    }

    /** Keeps the sharing of the type, and returns the parts that it does not touch as they are. */
    Type apply(Type type) {
        return apply(type, new IdentityHashMap<>());
    }

    private Type apply(Type type, Map<Type, Type> done) {
        if (!type.atoms().mayInclude(atom -> imageOf(atom) != atom)) {
            return type;
        }
        if (type instanceof Atom atom) {
            return imageOf(atom);
        }
        Type result = done.get(type);
        if (result == null) {
            result = type instanceof Quantified quantified
                    ? new Quantified(quantified.variable(), quantified.body(), restrictedTo(quantified))
                    : applyToParts(type, done);
            done.put(type, result);
        }
        return result;
    }

    /** So what waits under n quantifiers holds the few variables that are still free, and not all n. */
    private Substitution restrictedTo(Type type) {
        return type.atoms()
                .known()
                .map(free -> {
                    Substitution restricted = EMPTY;
                    for (Atom atom : free) {
                        restricted = restricted.with(atom, imageOf(atom));
                    }
                    return restricted;
                })
                .orElse(this);
    }

    private Type applyToParts(Type type, Map<Type, Type> done) {
        List<Type> parts = new ArrayList<>(2);
        for (Type part : type.parts()) {
            parts.add(apply(part, done));
        }
        return parts.equals(type.parts()) ? type : new Compound(type.connective(), type.polarity(), List.copyOf(parts));
    }

    Type imageOf(Atom atom) {
        Entry entry = root;
        for (int bits = System.identityHashCode(atom); entry != null; bits >>>= 1) {
            if (entry.atom == atom) {
                return entry.image;
            }
            entry = (bits & 1) == 0 ? entry.zero : entry.one;
        }
        return atom;
    }

    private static Entry put(@Nullable Entry entry, Atom atom, Type image, int bits) {
        if (entry == null) {
            return new Entry(atom, image, null, null);
        }
        if (entry.atom == atom) {
            return new Entry(atom, image, entry.zero, entry.one);
        }
        return (bits & 1) == 0
                ? new Entry(entry.atom, entry.image, put(entry.zero, atom, image, bits >>> 1), entry.one)
                : new Entry(entry.atom, entry.image, entry.zero, put(entry.one, atom, image, bits >>> 1));
    }
}
