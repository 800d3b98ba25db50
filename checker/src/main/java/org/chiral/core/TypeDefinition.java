package org.chiral.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code data} (positive) or {@code codata} (negative) item defines: a named, recursive sum. Definitions are told
 * apart by identity; the name is for printing. The payloads are set afterwards, so that they can mention it.
 */
public final class TypeDefinition {
    private final String name;
    private final Polarity polarity;
    private final List<Atom> parameters;
    private final List<Tag> tags;
    private volatile @Nullable List<Type> payloads;

    /** Null until {@link Plainness} has decided it. */
    volatile @Nullable Boolean plain;

    /** @throws IllegalArgumentException if a parameter is repeated */
    public TypeDefinition(String name, Polarity polarity, List<Atom> parameters, List<String> tagNames) {
        if (Set.copyOf(parameters).size() != parameters.size()) {
            throw new IllegalArgumentException(name + " repeats a parameter");
        }
        this.name = name;
        this.polarity = polarity;
        this.parameters = List.copyOf(parameters);
        List<Tag> made = new ArrayList<>();
        for (String tagName : tagNames) {
            made.add(new Tag(this, tagName, made.size()));
        }
        this.tags = List.copyOf(made);
    }

    /**
     * Sets the payload of each tag, in order. Their free atoms are parameters, or opaque types that nothing binds.
     *
     * @throws IllegalArgumentException unless there is one for each tag, of the definition's polarity
     * @throws IllegalStateException if they have been set
     */
    public synchronized void define(List<Type> types) {
        if (payloads != null) {
            throw new IllegalStateException(name + " has its payloads");
        }
        boolean formed = types.size() == tags.size();
        for (Type type : types) {
            formed &= type.polarity() == polarity;
        }
        if (!formed) {
            throw new IllegalArgumentException(name + " takes " + tags.size() + " " + polarity + " payloads");
        }
        payloads = List.copyOf(types);
    }

    public String name() {
        return name;
    }

    public Polarity polarity() {
        return polarity;
    }

    public List<Atom> parameters() {
        return parameters;
    }

    public List<Tag> tags() {
        return tags;
    }

    /**
     * {@code D A…}.
     *
     * @throws IllegalArgumentException unless there is one argument for each parameter, of its polarity
     */
    public Declared apply(List<Type> arguments) {
        boolean formed = arguments.size() == parameters.size();
        for (int i = 0; formed && i < arguments.size(); i++) {
            formed = arguments.get(i).polarity() == parameters.get(i).polarity();
        }
        if (!formed) {
            throw new IllegalArgumentException("these arguments do not suit the parameters of " + name);
        }
        return new Declared(this, List.copyOf(arguments));
    }

    /** {@code D A…}, where each argument depends only on the polarity of its parameter: {@code over(Type::top)}. */
    public Declared over(Function<Polarity, Type> argument) {
        return apply(parameters.stream().map(Atom::polarity).map(argument).toList());
    }

    /**
     * Whether the parameters occur under no shift or quantifier, and only in plain types. A plain type is covariant, and
     * its pattern finds the arguments by matching. Any other is invariant, and its pattern carries them.
     *
     * @throws IllegalStateException if a definition that this one mentions has no payloads yet
     */
    public boolean isPlain() {
        Boolean known = plain;
        return known != null ? known : Plainness.decide(this);
    }

    List<Type> payloads() {
        List<Type> types = payloads;
        if (types == null) {
            throw new IllegalStateException(name + " has no payloads yet");
        }
        return types;
    }

    @Override
    public String toString() {
        return name;
    }
}
