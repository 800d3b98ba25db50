package org.chiral.internal.equations;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.chiral.core.Atom;
import org.chiral.core.Type;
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
    private final Set<Former> missing = EnumSet.noneOf(Former.class);

    /** With a shape, A is not opaque but has that schema's head. */
    OpaqueTypes(EquationSet equations, Form form, UnaryOperator<String> words, @Nullable SurfaceType shape) {
        this.equations = equations;
        this.words = words;
        this.quantified = form == Form.TYPE_LAMBDA || form == Form.TYPE_APPLICATION;
        this.shape = shape;
    }

    Type of(SurfaceType schema) {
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
            missing.add(former);
        }
        return equations.type(former, parts);
    }

    /** The formers that were asked for and have no equation. */
    Set<Former> missing() {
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
