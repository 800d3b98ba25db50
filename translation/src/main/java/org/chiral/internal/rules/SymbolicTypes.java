package org.chiral.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Declared;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The core types of one equation's check, in which an atom stands for the translation of a type that is not known. Where
 * the checker would compare or merge such a type, that is recorded, and where it would take one apart, it gets a shape.
 */
final class SymbolicTypes {
    /** What an atom stands for. */
    sealed interface Meaning {}

    /** A type that reaches the rule, where the textbook rule has this schema. */
    record Unknown(SurfaceType schema, String letter) implements Meaning {}

    /** The bound of two types in the order ≼. */
    record Merged(Type left, Type right, boolean lower) implements Meaning {}

    /** The bound of a type over every tag. */
    record MergedAll(Type each, boolean lower) implements Meaning {}

    /** The translation of a tag's payload, at a declared type's arguments. */
    record PayloadAt(Type arguments) implements Meaning {}

    /** A type, with the argument for {@link #variable}. */
    record Instantiated(Type body, Type argument) implements Meaning {}

    /** {@code supplied ≼ demanded}. */
    record Fit(Type supplied, Type demanded) {}

    final EquationSet equations;
    final Atom variable;
    final Map<Type, Meaning> meanings = new LinkedHashMap<>();
    final List<Fit> fits = new ArrayList<>();
    /** The declared types whose arguments a pattern finds by matching. */
    final List<Type> matched = new ArrayList<>();

    /** The form's declared type, if it has one. */
    final @Nullable GenericDeclaration declaration;

    private final Map<Type, Type> shapes = new HashMap<>();
    private final Map<Type, Type> payloads = new HashMap<>();

    SymbolicTypes(EquationSet equations, @Nullable GenericDeclaration declaration) {
        this.equations = equations;
        this.declaration = declaration;
        this.variable = new Atom(RuleType.VARIABLE.name(), equations.polarity());
    }

    /** A new input of the conclusion, or output of a premise. */
    Type unknown(SurfaceType schema) {
        return unknown(schema, schema == Schema.PAYLOAD ? "A" : "C");
    }

    /** It is called as the textbook rule calls it, or else by the letter. */
    private Type unknown(SurfaceType schema, String letter) {
        boolean named = Schema.isMetavariable(schema) && schema != Schema.INSTANCE && schema != Schema.PAYLOAD;
        return atom(new Unknown(schema, named ? schema.symbol().name() : letter));
    }

    private Type atom(Meaning meaning) {
        Atom atom = new Atom(String.valueOf(meanings.size()), equations.polarity());
        meanings.put(atom, meaning);
        return atom;
    }

    /** The translation of a former over translated parts. */
    Type formed(Former former, List<Type> parts) {
        return equations.type(former, former == Former.FORALL ? List.of(parts.get(0), variable) : parts);
    }

    GenericDeclaration declared() {
        return Objects.requireNonNull(declaration);
    }

    /** One atom stands for all the arguments of a declared type. */
    Type arguments() {
        return atom(new Unknown(Schema.A, "D"));
    }

    /** F, at a declared type's arguments. */
    Type payload(Type arguments) {
        return payloads.computeIfAbsent(arguments, unused -> atom(new PayloadAt(arguments)));
    }

    /** What all the branches of a pattern demand, given what one does. The atoms from the mark on are that branch's own. */
    Type mergeAll(Type whole, int mark, boolean lower) {
        Type type = resolved(whole);
        if (type instanceof Atom atom && meanings.containsKey(atom)) {
            boolean varies = Integer.parseInt(atom.name()) >= mark || meaning(atom) instanceof PayloadAt;
            return varies ? atom(new MergedAll(atom, lower)) : atom;
        }
        return type.withParts(type.parts().stream()
                .map(part -> mergeAll(part, mark, lower != type.connective().isShift()))
                .toList());
    }

    /** The type, with the shape that it has been given so far. */
    Type resolved(Type type) {
        return shapes.getOrDefault(type, type);
    }

    /** The type, with a head if the textbook rule gives it one. From then on the rule asks for that head, or {@code _}. */
    Type shaped(Type type) {
        if (shapes.containsKey(type) || !(meanings.get(type) instanceof Unknown unknown)) {
            return resolved(type);
        }
        if (unknown.schema() == Schema.DECLARED) {
            shapes.put(type, declared().whole(arguments()));
        } else if (!Schema.isMetavariable(unknown.schema())) {
            List<Type> parts = new ArrayList<>();
            for (SurfaceType part : unknown.schema().parts()) {
                parts.add(unknown(part, parts.isEmpty() ? "A" : "B"));
            }
            shapes.put(type, formed(unknown.schema().former(), parts));
        }
        return resolved(type);
    }

    /** A part of a type that an expression is checked against. */
    Type part(Type type, Connective head, Polarity polarity, int index) {
        Type shape = withHead(type, head);
        return shape.is(Connective.TOP) ? Type.top(head.partPolarity(polarity)) : shape.part(index);
    }

    /** The type, which has this head or is Top. */
    Type withHead(Type type, Connective head) {
        Type shape = shaped(type);
        if (!shape.is(head) && !shape.is(Connective.TOP)) {
            throw new NoSurfaceRule("it takes apart a type that no premise gives");
        }
        return shape;
    }

    /** {@code supplied ≼ demanded}, as conditions on the smallest parts. */
    void fit(Type supplied, Type demanded) {
        Type lower = resolved(supplied);
        Type upper = lower instanceof Atom ? resolved(demanded) : shaped(demanded);
        if (lower == upper || upper.is(Connective.TOP)) {
            return;
        }
        if (lower instanceof Atom || upper instanceof Atom || lower.is(Connective.TOP)) {
            fits.add(new Fit(lower, upper));
        } else if (lower instanceof Declared && upper instanceof Declared) {
            Type one = declared().whole(lower.part(0));
            Type other = declared().whole(upper.part(0));
            fits.add(declared().flips() ? new Fit(other, one) : new Fit(one, other));
        } else if (lower.connective().isShift()) {
            fit(upper.part(0), lower.part(0));
        } else {
            List<Type> parts = aligned(upper, lower);
            for (int i = 0; i < parts.size(); i++) {
                fit(lower.part(i), parts.get(i));
            }
        }
    }

    /** The greatest lower bound in ≼, or else the least upper one. */
    Type merge(Type one, Type other, boolean lower) {
        Type left = lower && !(resolved(other) instanceof Atom) ? shaped(one) : resolved(one);
        Type right = lower && !(left instanceof Atom) ? shaped(other) : resolved(other);
        if (left == right || left.is(Connective.TOP) || right.is(Connective.TOP)) {
            return left.is(Connective.TOP) == lower ? other : one;
        }
        if (left instanceof Atom || right instanceof Atom) {
            return atom(new Merged(left, right, lower));
        }
        List<Type> parts = new ArrayList<>();
        for (Type part : aligned(right, left)) {
            parts.add(merge(
                    left.part(parts.size()), part, lower != left.connective().isShift()));
        }
        return left.withParts(parts);
    }

    /** The parts of a type, over the bound variable of another with the same head. */
    private List<Type> aligned(Type type, Type other) {
        if (!type.is(other.connective(), other.polarity())) {
            throw new NoSurfaceRule("it compares types of different shapes");
        }
        return type instanceof Quantified quantified && other instanceof Quantified model
                ? List.of(instance(quantified, model.variable()))
                : type.parts();
    }

    /** The body of a quantifier, with the argument for its variable. */
    Type instance(Quantified type, Type argument) {
        return type.variable() == argument ? type.body() : substituted(type.body(), type.variable(), argument);
    }

    /** An unknown type may mention the surface's variable, and no variable that an equation binds. */
    private Type substituted(Type whole, Atom bound, Type argument) {
        Type type = resolved(whole);
        if (type == bound) {
            return argument;
        }
        if (meanings.containsKey(type)) {
            return bound == variable ? atom(new Instantiated(type, argument)) : type;
        }
        return type.withParts(type.parts().stream()
                .map(part -> substituted(part, bound, argument))
                .toList());
    }

    Meaning meaning(Type atom) {
        return Objects.requireNonNull(meanings.get(atom));
    }
}
