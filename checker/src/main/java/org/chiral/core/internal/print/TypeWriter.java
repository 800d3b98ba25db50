package org.chiral.core.internal.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.core.Atom;
import org.chiral.core.Declared;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.core.internal.FreeAtoms;

/** Prints core types with the fewest brackets. For a whole file, it also declares the types that it meets, and names large ones. */
public final class TypeWriter {
    /** A closed type of more nodes than this gets a name, so a shared graph is never unfolded. */
    private static final int LARGE = 80;

    /** Under a quantifier, the parts that mention its variable have no name, so a closed type may still be vast. */
    private static final int LONGEST_ALIAS = 1 << 16;

    /** A declaration is cut only when it is longer than a file may be. */
    private static final int LONGEST_ITEM = 16 << 20;

    private static final int WIDTH = 100;

    /** How many nodes a type prints as, and the type variables that are free in it. */
    private record Size(int nodes, FreeAtoms<Atom> free) {}

    /** How tightly the place of a type binds, loosest first. */
    private enum Level {
        WHOLE,
        ADDITIVE,
        MULTIPLICATIVE,
        PREFIX,
        ARGUMENT
    }

    private final Notation notation;
    private final boolean declaring;
    private final Spellings<Type> names;
    private final Spellings<Tag> tags = new Spellings<Tag>().withMoreAfter();

    /** The atom that holds the spelling of each definition, which shares the namespace of types. */
    private final Map<TypeDefinition, Atom> heads = new HashMap<>();

    /** The definitions whose items are yet to be written. */
    private final Deque<TypeDefinition> unwritten = new ArrayDeque<>();

    private final Set<Atom> variables = new HashSet<>();
    private final Map<Type, Size> sizes = new HashMap<>();
    private final List<String> declarations = new ArrayList<>();

    public TypeWriter(Notation notation, boolean declaring) {
        this.notation = notation;
        this.declaring = declaring;
        this.names = declaring ? new Spellings<Type>().withMoreAfter() : new Spellings<>();
    }

    /** The items that the types and tags printed since the last call need. They must stand in one run, as some refer ahead. */
    public List<String> takeDeclarations() {
        while (!unwritten.isEmpty()) {
            declarations.add(item(unwritten.remove()));
        }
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

    /** {@code D A…}, though the arguments may not suit the parameters. */
    String applied(TypeDefinition definition, List<Type> arguments, int limit) {
        StringBuilder out = new StringBuilder(name(definition));
        for (Type argument : arguments) {
            if (declaring) {
                declare(argument);
            }
            print(argument, Level.ARGUMENT, out.append(' '), limit);
        }
        return Ellipsis.cut(out, limit);
    }

    String tag(Tag tag) {
        name(tag.definition());
        return tags.of(tag, tag.name(), false);
    }

    private String name(TypeDefinition definition) {
        Atom head = heads.get(definition);
        if (head == null) {
            head = new Atom(definition.name(), definition.polarity());
            heads.put(definition, head);
            if (declaring) {
                unwritten.add(definition);
            }
        }
        return names.of(head, head.name(), false);
    }

    /** <code>data D a+ = { K : F; … }</code>. */
    private String item(TypeDefinition definition) {
        StringBuilder head = new StringBuilder(definition.polarity().of("data ", "codata ")).append(name(definition));
        definition.parameters().forEach(parameter -> head.append(' ').append(binder(parameter)));
        List<String> entries = new ArrayList<>();
        int room = LONGEST_ITEM;
        for (Tag tag : definition.tags()) {
            String payload = print(tag.payload(), Math.max(room, 1));
            room -= payload.length();
            entries.add(tag(tag) + " : " + payload);
        }
        String line = head + (entries.isEmpty() ? " = { }" : " = { " + String.join("; ", entries) + " }");
        return line.length() <= WIDTH ? line : head + " = {\n  " + String.join(";\n  ", entries) + " }";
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
        } else if (type instanceof Declared declared) {
            name(declared.definition());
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
        } else if (type instanceof Declared) {
            out.append(head(type));
            type.parts().forEach(part -> print(part, Level.ARGUMENT, out.append(' '), limit));
        } else if (own.compareTo(Level.PREFIX) >= 0) {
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
            default -> type.parts().isEmpty() ? Level.ARGUMENT : Level.PREFIX;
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
            case DECLARED -> name(((Declared) type).definition());
        };
    }
}
