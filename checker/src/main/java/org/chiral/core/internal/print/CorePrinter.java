package org.chiral.core.internal.print;

import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Type;
import org.chiral.core.internal.DeepStack;

/** Prints core types and terms. One printer keeps the spellings of names distinct, and the same from call to call. */
public final class CorePrinter {
    private final Notation notation;
    private final Shapes shapes;
    private final TypeWriter types;
    private final Spellings<Name> names = new Spellings<>();

    public CorePrinter(Notation notation) {
        this(notation, Shapes.NESTED);
    }

    public CorePrinter(Notation notation, Shapes shapes) {
        this(notation, shapes, new TypeWriter(notation, false));
    }

    /** The judgements of one file each have their own names, and share their types. */
    public CorePrinter(Notation notation, Shapes shapes, TypeWriter types) {
        this.notation = notation;
        this.shapes = shapes;
        this.types = types;
    }

    public String name(Name name) {
        return names.of(name, name.text(), name.isGenerated());
    }

    /** Cut with {@code …} after {@code limit} characters. */
    public String type(Type type, int limit) {
        return limit <= 200 ? types.print(type, limit) : DeepStack.call(() -> types.print(type, limit));
    }

    /** Broken into lines at the width, and cut with {@code …} after {@code limit} characters. */
    public Printed node(Node node, int width, int limit) {
        TermDocs docs =
                new TermDocs(this, notation, types, shapes == Shapes.FLAT ? null : new OccurrenceCounts(node), limit);
        return DeepStack.call(() -> DocLayout.of(docs.of(node), width, limit));
    }
}
