package org.chiral.core;

import java.util.List;
import org.chiral.core.internal.FreeAtoms;

/** {@code D A…}: a declared type. Its parts are its arguments. It is compared by name, and never unfolded. */
public final class Declared extends Type {
    private final TypeDefinition definition;
    private final List<Type> arguments;
    private final FreeAtoms<Atom> atoms;

    Declared(TypeDefinition definition, List<Type> arguments) {
        super(Connective.DECLARED, definition.polarity());
        this.definition = definition;
        this.arguments = arguments;
        this.atoms = atomsOf(arguments);
    }

    public TypeDefinition definition() {
        return definition;
    }

    /**
     * The payload of a tag, at these arguments.
     *
     * @throws IllegalArgumentException if the tag is another type's
     */
    public Type payload(Tag tag) {
        if (tag.definition() != definition) {
            throw new IllegalArgumentException(tag + " is not a tag of " + definition);
        }
        Substitution substitution = new Substitution();
        for (int i = 0; i < arguments.size(); i++) {
            substitution = substitution.with(definition.parameters().get(i), arguments.get(i));
        }
        return arguments.isEmpty() ? tag.payload() : substitution.apply(tag.payload());
    }

    @Override
    public List<Type> parts() {
        return arguments;
    }

    @Override
    FreeAtoms<Atom> atoms() {
        return atoms;
    }
}
