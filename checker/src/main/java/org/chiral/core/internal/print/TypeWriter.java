package org.chiral.core.internal.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.core.Atom;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.core.internal.FreeAtoms;

/** Prints core types with the fewest brackets. For a whole file, it also declares opaque types and names large ones. */
public final class TypeWriter {
    /** A closed type of more nodes than this gets a name, so a shared graph is never unfolded. */
    private static final int LARGE = 80;

    /** Under a quantifier, the parts that mention its variable have no name, so a closed type may still be vast. */
    private static final int LONGEST_ALIAS = 1 << 16;

    /** How many nodes a type prints as, and the type variables that are free in it. */
    private record Size(int nodes, FreeAtoms<Atom> free) {}

    /** How tightly the place of a type binds, loosest first. */
    private enum Level {
        WHOLE,
        ADDITIVE,
        MULTIPLICATIVE,
        PREFIX
    }

    private final Notation notation;
    private final boolean declaring;
    private final Spellings<Type> names = new Spellings<>();
    private final Set<Atom> variables = new HashSet<>();
    private final Map<Type, Size> sizes = new HashMap<>();
    private final List<String> declarations = new ArrayList<>();

    public TypeWriter(Notation notation, boolean declaring) {
        this.notation = notation;
        this.declaring = declaring;
    }

    /** The {@code type} items that the types printed since the last call need. */
    public List<String> takeDeclarations() {
        List<String> taken = List.copyOf(declarations);
        declarations.clear();
        return taken;
    }

    String print(Type type, int limit) {
        if (declaring) {
            declare(type);
        }
        StringBuilder out = new StringBuilder();
        print(type, Level.WHOLE, out, limit);
        return Ellipsis.cut(out, limit);
    }

    /** {@code a+} or {@code a-}. */
    String binder(Atom variable) {
        variables.add(variable);
        return signed(variable);
    }

    private String signed(Atom atom) {
        return names.of(atom, atom.name(), false) + atom.polarity().of("+", "-");
    }

    private Size declare(Type type) {
        Size known = sizes.get(type);
        if (known != null) {
            return known;
        }
        int nodes = 1;
        FreeAtoms<Atom> free = FreeAtoms.none();
        if (type instanceof Quantified quantified) {
            variables.add(quantified.variable());
        } else if (type instanceof Atom atom && variables.contains(atom)) {
            free = FreeAtoms.of(List.of(atom));
        } else if (type instanceof Atom atom) {
            declarations.add("type " + signed(atom));
        }
        for (Type part : type.parts()) {
            Size size = declare(part);
            nodes = Math.min(nodes + size.nodes, LARGE + 1);
            free = free.and(size.free);
        }
        if (type instanceof Quantified quantified) {
            free = free.without(quantified.variable());
        }
        if (nodes > LARGE && !free.mayInclude(variable -> true)) {
            StringBuilder body = new StringBuilder();
            print(type, Level.WHOLE, body, LONGEST_ALIAS);
            if (body.length() <= LONGEST_ALIAS) {
                declarations.add("type " + names.of(type, "T", true) + " = " + body);
                nodes = 1;
            }
        }
        Size size = new Size(nodes, free);
        sizes.put(type, size);
        return size;
    }

    private void print(Type type, Level place, StringBuilder out, int limit) {
        if (out.length() > limit) {
            return;
        }
        if (type instanceof Atom || names.has(type)) {
            out.append(names.of(type, type instanceof Atom atom ? atom.name() : "T", false));
            return;
        }
        Level own = level(type);
        boolean brackets = place.compareTo(own) > 0;
        out.append(brackets ? "(" : "");
        if (type instanceof Quantified quantified) {
            out.append(head(type)).append(binder(quantified.variable())).append(". ");
            print(quantified.body(), Level.WHOLE, out, limit);
        } else if (own == Level.PREFIX) {
            out.append(head(type));
            type.parts().forEach(part -> print(part, Level.PREFIX, out, limit));
        } else {
            print(type.part(0), Level.values()[own.ordinal() + 1], out, limit);
            out.append(head(type));
            print(type.part(1), own, out, limit);
        }
        out.append(brackets ? ")" : "");
    }

    private static Level level(Type type) {
        return switch (type.connective()) {
            case QUANTIFIER -> Level.WHOLE;
            case SUM -> Level.ADDITIVE;
            case TENSOR -> Level.MULTIPLICATIVE;
            default -> Level.PREFIX;
        };
    }

    private String head(Type type) {
        Polarity polarity = type.polarity();
        return switch (type.connective()) {
            case UNIT -> notation.of(polarity, "I", "Bot", "I", "⊥");
            case ZERO -> polarity.of("0", "1");
            case TOP -> notation.of(polarity, "Top", "CoTop", "⊤", "CoTop");
            case HOLE -> polarity.of("_+", "_-");
            case INT -> "Int";
            case TENSOR -> notation.of(polarity, " * ", " par ", " ⊗ ", " ⅋ ");
            case SUM -> notation.of(polarity, " + ", " & ", " + ", " × ");
            case NEGATION -> notation.negation(polarity);
            case SHIFT -> notation.shift(polarity);
            case ADJOINT -> notation.adjoint(polarity);
            case QUANTIFIER -> notation.of(polarity, "exists ", "forall ", "∃", "∀");
            case ATOM -> ((Atom) type).name();
        };
    }
}
