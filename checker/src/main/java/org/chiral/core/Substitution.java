package org.chiral.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.chiral.core.internal.SubstitutionImages;

/** A simultaneous, capture-avoiding substitution of types for atoms. Extending one leaves it intact. */
public final class Substitution {
    private record Instance(Quantified type, SubstitutionImages<Atom, Type> images) {}

    private final SubstitutionImages<Atom, Type> images;

    /**
     * Shared by all that extend one substitution, so that the same instance of a quantifier is the same node. That keeps
     * a graph shared under its quantifiers, and lets two such instances be compared at once.
     */
    private final Map<Instance, Quantified> instances;

    /** The one that changes nothing. */
    public Substitution() {
        this(new SubstitutionImages<>(), new ConcurrentHashMap<>());
    }

    private Substitution(SubstitutionImages<Atom, Type> images, Map<Instance, Quantified> instances) {
        this.images = images;
        this.instances = instances;
    }

    /**
     * This one, but with the image for the atom.
     *
     * @throws IllegalArgumentException if the image's polarity is not the atom's
     */
    public Substitution with(Atom atom, Type image) {
        if (image.polarity() != atom.polarity()) {
            throw new IllegalArgumentException(atom.name() + " stands for a " + atom.polarity() + " type");
        }
        return new Substitution(images.with(atom, image), instances);
    }

    Type imageOf(Atom atom) {
        Type image = images.of(atom);
        return image == null ? atom : image;
    }

    /** Keeps the sharing of the type, and returns the parts that it does not touch as they are. */
    public Type apply(Type type) {
        return new Pass().apply(type);
    }

    private final class Pass {
        private final Map<Type, Type> done = new HashMap<>();
        private boolean metMany;

        Type apply(Type type) {
            if (!type.atoms().mayInclude(atom -> imageOf(atom) != atom)) {
                return type;
            }
            if (type instanceof Atom atom) {
                return imageOf(atom);
            }
            Type result = done.get(type);
            if (result == null) {
                result = type instanceof Quantified quantified ? waitAt(quantified) : applyToParts(type);
                done.put(type, result);
            }
            return result;
        }

        private Type applyToParts(Type type) {
            List<Type> parts = new ArrayList<>(2);
            for (Type part : type.parts()) {
                parts.add(apply(part));
            }
            return type.withParts(parts);
        }

        private Quantified waitAt(Quantified type) {
            Substitution waiting = new Substitution(imagesFor(type), instances);
            if (waiting.images.isEmpty()) {
                return type;
            }
            Quantified instance = new Quantified(type.variable(), type.body(), waiting);
            Quantified earlier = instances.putIfAbsent(new Instance(type, waiting.images), instance);
            return earlier == null ? instance : earlier;
        }

        /**
         * Instances are shared only if what waits leaves out the atoms that they lack. Many atoms take a walk to list, which
         * one quantifier in each pass is spared: a chain of quantifiers is then linear, and it takes two to double a graph.
         */
        private SubstitutionImages<Atom, Type> imagesFor(Quantified type) {
            List<Atom> atoms = type.atoms().known().orElse(null);
            if (atoms == null && !metMany) {
                metMany = true;
                return images;
            }
            SubstitutionImages<Atom, Type> restricted = new SubstitutionImages<>();
            for (Atom atom : atoms == null ? atomsIn(type) : atoms) {
                if (imageOf(atom) != atom) {
                    restricted = restricted.with(atom, imageOf(atom));
                }
            }
            return restricted;
        }
    }

    /** Free or bound. */
    static List<Atom> atomsIn(Type root) {
        List<Atom> atoms = new ArrayList<>();
        Set<Type> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Type type = pending.pop();
            if (seen.add(type)) {
                pending.addAll(type.parts());
                if (type instanceof Atom atom) {
                    atoms.add(atom);
                }
            }
        }
        return atoms;
    }
}
