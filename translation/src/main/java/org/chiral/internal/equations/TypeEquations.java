package org.chiral.internal.equations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.Template;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.embedding.internal.TypeTemplate.Formed;
import org.chiral.embedding.internal.TypeTemplate.Quantifier;
import org.chiral.embedding.internal.TypeTemplate.Translated;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/** What follows from the type equations of one section. */
record TypeEquations(Polarity polarity, Map<Former, TypeTemplate> types) {
    private static final int DEEPEST = 8;

    /** A core type, given what its free atoms stand for. An atom that is not given is one that the equation binds. */
    static TypeTemplate template(Type type, Map<Atom, TypeTemplate> atoms) {
        if (type instanceof Atom atom) {
            return atoms.computeIfAbsent(atom, own -> new TypeTemplate.Bound(atoms.size(), own.name(), own.polarity()));
        }
        if (type instanceof Quantified quantified) {
            return new Quantifier(template(quantified.variable(), atoms), template(quantified.body(), atoms));
        }
        return new Formed(
                type.connective(),
                type.polarity(),
                type.parts().stream().map(part -> template(part, atoms)).toList());
    }

    /** The type, and every type in it. */
    static Stream<TypeTemplate> within(TypeTemplate type) {
        List<TypeTemplate> parts = type instanceof Quantifier quantifier
                ? List.of(quantifier.variable(), quantifier.body())
                : type instanceof Formed formed ? formed.parts() : List.of();
        return Stream.concat(Stream.of(type), parts.stream().flatMap(TypeEquations::within));
    }

    /** Whether the surface's type variable may be free in a type. In a rule about {@code forall}, A may mention it. */
    static boolean mentionsVariable(TypeTemplate type, boolean quantified) {
        if (type instanceof Quantifier quantifier) {
            return !isSurfaceVariable(quantifier.variable()) && mentionsVariable(quantifier.body(), quantified);
        }
        if (type instanceof Formed formed) {
            return formed.parts().stream().anyMatch(part -> mentionsVariable(part, quantified));
        }
        return isSurfaceVariable(type) || (quantified && type instanceof Translated part && part.schema() == Schema.A);
    }

    static boolean isSurfaceVariable(@Nullable TypeTemplate type) {
        return type instanceof Translated translated && translated.schema() == Schema.VARIABLE;
    }

    /**
     * Where an equation spells out the translation of a type in its rule, or of what lies under that translation's shift,
     * it is made to say so. The translation is then shared and not built again, and blame can point into the annotation.
     */
    Equation recognised(Equation equation) {
        TextbookRule rule = equation.form().rule();
        // A schema whose parts the equation cannot name is never spelled out, so it needs no test here.
        List<SurfaceType> schemas = Stream.concat(rule.slots().stream().map(Slot::type), Stream.of(rule.conclusion()))
                .filter(schema -> !Schema.isMetavariable(schema))
                .toList();
        Map<TypeTemplate, TypeTemplate> known = new HashMap<>();
        for (SurfaceType schema : schemas) {
            // The conclusion of a `/\` is known only if a need names it, and then its variable is another.
            TypeTemplate whole = equation.form() == Form.TYPE_LAMBDA ? null : spelledOut(schema);
            if (whole != null) {
                known.put(whole, new Translated(schema, List.of(), polarity));
            }
            if (whole instanceof Formed shift && shift.connective() == Connective.SHIFT) {
                known.put(shift.parts().get(0), new Translated(schema, List.of(0), polarity.opposite()));
            }
        }
        return new Equation(
                equation.form(),
                replaced(equation.right(), known),
                equation.locals(),
                equation.needs(),
                equation.opens());
    }

    private @Nullable TypeTemplate spelledOut(SurfaceType schema) {
        if (Schema.isMetavariable(schema)) {
            return new Translated(schema, List.of(), polarity);
        }
        Map<TypeTemplate, TypeTemplate> parts = new HashMap<>();
        for (int i = 0; i < schema.parts().size(); i++) {
            TypeTemplate part = spelledOut(schema.part(i));
            if (part == null) {
                return null;
            }
            parts.put(new Translated(i == 0 ? Schema.A : Schema.B, List.of(), polarity), part);
        }
        TypeTemplate right = types.get(schema.former());
        return right == null ? null : replaced(right, parts);
    }

    private static Template replaced(Template node, Map<TypeTemplate, TypeTemplate> images) {
        return new Template(
                node.head(),
                node.polarity(),
                node.names(),
                node.type() == null ? null : replaced(node.type(), images),
                node.parts().stream().map(part -> replaced(part, images)).toList(),
                node.owner(),
                node.span());
    }

    private static TypeTemplate replaced(TypeTemplate type, Map<TypeTemplate, TypeTemplate> images) {
        if (type instanceof Formed formed && !images.containsKey(type)) {
            return new Formed(
                    formed.connective(),
                    formed.polarity(),
                    formed.parts().stream().map(part -> replaced(part, images)).toList());
        }
        return type instanceof Quantifier quantifier && !images.containsKey(type)
                ? new Quantifier(quantifier.variable(), replaced(quantifier.body(), images))
                : images.getOrDefault(type, type);
    }

    /** Whether some type with the one head, and some type with the other, could have the same translation. */
    boolean overlap(Former one, Former other) {
        return alike(Objects.requireNonNull(types.get(one)), Objects.requireNonNull(types.get(other)), 0);
    }

    private boolean alike(TypeTemplate left, TypeTemplate right, int depth) {
        if (isPart(left) || isPart(right)) {
            return isTranslation(isPart(left) ? right : left, depth);
        }
        if (left instanceof Formed first && right instanceof Formed second) {
            return first.connective() == second.connective()
                    && first.polarity() == second.polarity()
                    && IntStream.range(0, first.parts().size())
                            .allMatch(i ->
                                    alike(first.parts().get(i), second.parts().get(i), depth));
        }
        if (left instanceof Quantifier first && right instanceof Quantifier second) {
            return alike(first.variable(), second.variable(), depth) && alike(first.body(), second.body(), depth);
        }
        return isVariable(left) && isVariable(right) && polarityOf(left) == polarityOf(right);
    }

    private boolean isTranslation(TypeTemplate type, int depth) {
        return isPart(type)
                || (isVariable(type) && polarityOf(type) == polarity)
                || (depth < DEEPEST && types.values().stream().anyMatch(right -> alike(right, type, depth + 1)));
    }

    private static boolean isPart(TypeTemplate type) {
        return type instanceof Translated translated && translated.schema() != Schema.VARIABLE;
    }

    private static boolean isVariable(TypeTemplate type) {
        return type instanceof TypeTemplate.Bound || isSurfaceVariable(type);
    }

    private Polarity polarityOf(TypeTemplate variable) {
        return variable instanceof TypeTemplate.Bound bound ? bound.polarity() : polarity;
    }
}
