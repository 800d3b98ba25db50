package org.chiral.internal.equations;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiral.core.Atom;
import org.chiral.core.Declared;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/** The translations of a rule's types, with an opaque type for each metavariable. */
final class OpaqueTypes {
    private final EquationSet equations;
    private final UnaryOperator<String> words;
    private final boolean quantified;
    private final @Nullable SurfaceType shape;
    private final Map<SurfaceType, Atom> atoms = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final Polarity declared;
    private @Nullable TypeDefinition definition;

    /** With a shape, A is not opaque but has that schema's head. */
    OpaqueTypes(EquationSet equations, Form form, UnaryOperator<String> words, @Nullable SurfaceType shape) {
        this.equations = equations;
        this.words = words;
        this.quantified = form == Form.TYPE_LAMBDA || form == Form.TYPE_APPLICATION;
        this.shape = shape;
        this.declared = DeclaredEquation.polarity(form != Form.TAGGED && form != Form.CASES);
    }

    Type of(SurfaceType schema) {
        if (schema == Schema.DECLARED || (schema == Schema.A && shape == Schema.DECLARED)) {
            Declared core = definition().apply(List.of());
            DeclaredEquation equation = equations.declared().get(declared);
            return equation == null ? Type.hole(equations.polarity()) : equation.whole(core);
        }
        if (schema == Schema.A && shape != null) {
            return formed(
                    shape.former(),
                    shape == Schema.FORALL
                            ? List.of(atom(Schema.B), atom(Schema.VARIABLE))
                            : List.of(atom(Schema.B), atom(Schema.C)));
        }
        if (quantified && (schema == Schema.A || schema == Schema.INSTANCE)) {
            return applied(atom(schema == Schema.A ? Schema.VARIABLE : Schema.B));
        }
        if (Schema.isMetavariable(schema)) {
            return atom(schema);
        }
        return formed(
                schema.former(),
                schema == Schema.FORALL
                        ? List.of(of(Schema.A), atom(Schema.VARIABLE))
                        : schema.parts().stream().map(this::of).toList());
    }

    /** A declared type with two tags, whose payloads are opaque and apart. So a branch can rely only on its own. */
    TypeDefinition definition() {
        if (definition == null) {
            String tag = words.apply(declared.of("K", "d"));
            definition = new TypeDefinition(words.apply("D"), declared, List.of(), List.of(tag, tag + "'"));
            DeclaredEquation equation = equations.declared().get(declared);
            if (equation == null) {
                missing.add(DeclaredEquation.syntax(declared));
            }
            definition.define(Stream.of(Schema.PAYLOAD, Schema.OTHER_PAYLOAD)
                    .map(payload -> equation == null ? Type.hole(declared) : equation.payload(atom(payload)))
                    .toList());
        }
        return definition;
    }

    Atom atom(SurfaceType metavariable) {
        return atoms.computeIfAbsent(
                metavariable,
                unused -> new Atom(words.apply(metavariable.symbol().name()), equations.polarity()));
    }

    /** The body of a {@code forall} is an opaque type applied to the variable. Nothing can take this one apart. */
    private Type applied(Atom argument) {
        return Type.adjoint(Type.adjoint(Type.tensor(atom(Schema.A), argument)));
    }

    private Type formed(Former former, List<Type> parts) {
        if (!equations.types().containsKey(former)) {
            missing.add(Objects.requireNonNull(Schema.FORMERS.get(former)));
        }
        return equations.type(former, parts);
    }

    /** The left sides of the type equations that were asked for, and are not there. */
    Set<String> missing() {
        return missing;
    }

    /** A schema, in the writer's names. */
    String written(SurfaceType schema) {
        return Schema.written(schema, words);
    }

    /** A printed core type, in which the body of a {@code forall} reads as the rule writes it. */
    String reworded(String printed) {
        if (!quantified) {
            return printed;
        }
        String variable = written(Schema.VARIABLE);
        return java.util.regex.Pattern.compile("(Down Up|Up Down) \\("
                        + java.util.regex.Pattern.quote(written(Schema.A)) + " (\\*|par) ([^()]*)\\)")
                .matcher(printed)
                .replaceAll(body -> java.util.regex.Matcher.quoteReplacement(written(Schema.A)
                        + (body.group(3).equals(variable) ? "" : "[" + body.group(3) + "/" + variable + "]")));
    }
}
