package org.chiral.surface.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.chiral.Language;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** The types in a textbook rule. They are surface types, whose atoms are the rule's metavariables. */
public final class Schema {
    public static final SurfaceType A = metavariable("A");
    public static final SurfaceType B = metavariable("B");
    public static final SurfaceType C = metavariable("C");

    /** The {@code a} of {@code forall a. A}, which A may mention. */
    public static final SurfaceType VARIABLE = metavariable("a");

    public static final SurfaceType FORALL = SurfaceType.forall(VARIABLE.symbol(), A);

    /** A, with B for a. */
    public static final SurfaceType INSTANCE = metavariable("A[B/a]");

    /** A declared type, at its arguments. */
    public static final SurfaceType DECLARED = metavariable("D");

    /** The payload of one of its constructors, or the type of one of its fields. */
    public static final SurfaceType PAYLOAD = metavariable("F");

    /** That of another of them. */
    public static final SurfaceType OTHER_PAYLOAD = metavariable("F'");

    static final SurfaceType FUNCTION = SurfaceType.of(Former.FUNCTION, A, B);
    static final SurfaceType PRODUCT = SurfaceType.of(Former.PRODUCT, A, B);
    static final SurfaceType SUM = SurfaceType.of(Former.SUM, A, B);
    static final SurfaceType WITH = SurfaceType.of(Former.WITH, A, B);
    static final SurfaceType BANG = SurfaceType.of(Former.BANG, A);

    /** Every schema that a rule has. */
    public static final List<SurfaceType> ALL = List.of(
            A,
            B,
            C,
            VARIABLE,
            INSTANCE,
            DECLARED,
            PAYLOAD,
            FORALL,
            FUNCTION,
            PRODUCT,
            SUM,
            WITH,
            BANG,
            SurfaceType.INT,
            SurfaceType.UNIT,
            SurfaceType.VOID,
            SurfaceType.BOOL);

    /** The formers that can be written, each over the metavariables. */
    public static final Map<Former, String> FORMERS = new EnumMap<>(Map.of(
            Former.INT, "Int",
            Former.UNIT, "Unit",
            Former.VOID, "Void",
            Former.PRODUCT, "A * B",
            Former.SUM, "A + B",
            Former.FUNCTION, "A -> B",
            Former.WITH, "A & B",
            Former.BANG, "!A",
            Former.FORALL, "forall a. A"));

    private Schema() {}

    /** Whether the language has types with this head. */
    public static boolean has(Language language, Former former) {
        return language == Language.LLAM || (former != Former.WITH && former != Former.BANG);
    }

    static SurfaceType metavariable(String name) {
        return SurfaceType.atom(new Symbol(name, Span.NONE));
    }

    /** A schema as text, with other words for its metavariables. */
    public static String written(SurfaceType schema, UnaryOperator<String> words) {
        if (schema == INSTANCE) {
            return words.apply("A") + "[" + words.apply("B") + "/" + words.apply("a") + "]";
        }
        if (isMetavariable(schema) || schema == SurfaceType.BOOL) {
            return isMetavariable(schema) ? words.apply(schema.symbol().name()) : "Bool";
        }
        return java.util.regex.Pattern.compile("\\b[ABa]\\b")
                .matcher(Objects.requireNonNull(FORMERS.get(schema.former())))
                .replaceAll(name -> words.apply(name.group()));
    }

    public static boolean isMetavariable(SurfaceType schema) {
        return schema.former() == Former.ATOM;
    }

    /** Whether the schema is one type, such as {@code Bool}. */
    public static boolean isClosed(SurfaceType schema) {
        for (SurfaceType part : schema.parts()) {
            if (!isClosed(part)) {
                return false;
            }
        }
        return !isMetavariable(schema);
    }
}
