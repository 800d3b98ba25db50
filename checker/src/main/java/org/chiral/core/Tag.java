package org.chiral.core;

/** A constructor of a {@code data} type, or a field of a {@code codata} type. Tags are told apart by identity. */
public final class Tag {
    private final TypeDefinition definition;
    private final String name;
    private final int index;

    Tag(TypeDefinition definition, String name, int index) {
        this.definition = definition;
        this.name = name;
        this.index = index;
    }

    public TypeDefinition definition() {
        return definition;
    }

    public String name() {
        return name;
    }

    /** Its place among the tags of its definition. */
    public int index() {
        return index;
    }

    /** As declared, in terms of the parameters. {@link Declared#payload} gives it at some arguments. */
    public Type payload() {
        return definition.payloads().get(index);
    }

    @Override
    public String toString() {
        return name;
    }
}
