package org.chiral.core.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chiral.core.Atom;
import org.chiral.core.Quantified;
import org.chiral.core.Type;

/** A simultaneous substitution of types for atoms. Extending one leaves it intact. */
public final class Substitution {
    private record Instance(Quantified type, Images<Atom, Type> images) {}

    private final Images<Atom, Type> images;

    /**
     * Shared by all that extend one substitution, so that the same instance of a quantifier is the same node. That keeps
     * a graph shared under its quantifiers, and lets two such instances be compared at once.
     */
    private final Map<Instance, Quantified> instances;

    /** The one that changes nothing. */
    public Substitution() {
        this(new Images<>(), new ConcurrentHashMap<>());
    }

    private Substitution(Images<Atom, Type> images, Map<Instance, Quantified> instances) {
        this.images = images;
        this.instances = instances;
    }

    public Substitution with(Atom atom, Type image) {
        return new Substitution(images.with(atom, image), instances);
    }

    public Type imageOf(Atom atom) {
        Type image = images.of(atom);
        return image == null ? atom : image;
    }

    /** Keeps the sharing of the type, and returns the parts that it does not touch as they are. */
    public Type apply(Type type) {
        return apply(type, new HashMap<>());
    }

    private Type apply(Type type, Map<Type, Type> done) {
        if (!type.atoms().mayInclude(atom -> imageOf(atom) != atom)) {
            return type;
        }
        if (type instanceof Atom atom) {
            return imageOf(atom);
        }
        if (type instanceof Quantified quantified) {
            return waitAt(quantified);
        }
        Type result = done.get(type);
        if (result == null) {
            result = applyToParts(type, done);
            done.put(type, result);
        }
        return result;
    }

    private Quantified waitAt(Quantified type) {
        Substitution waiting = new Substitution(restrictedTo(type), instances);
        Quantified instance = new Quantified(type.variable(), type.body(), waiting);
        Quantified earlier = instances.putIfAbsent(new Instance(type, waiting.images), instance);
        return earlier == null ? instance : earlier;
    }

    /** So what waits under n quantifiers holds the few variables that are still free, and not all n. */
    private Images<Atom, Type> restrictedTo(Type type) {
        List<Atom> free = type.atoms().known().orElse(null);
        if (free == null) {
            return images;
        }
        Images<Atom, Type> restricted = new Images<>();
        for (Atom atom : free) {
            restricted = restricted.with(atom, imageOf(atom));
        }
        return restricted;
    }

    private Type applyToParts(Type type, Map<Type, Type> done) {
        Type[] parts = new Type[type.connective().arity()];
        boolean changed = false;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = apply(type.part(i), done);
            changed |= parts[i] != type.part(i);
        }
        return changed ? Type.of(type.connective(), type.polarity(), parts) : type;
    }
}
