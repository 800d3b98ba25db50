package org.chiral.internal.rules;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.chiral.core.Polarity;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;

/**
 * The bidirectional rule that an equation gives its form. It can be run: match what the program supplies and the
 * conclusion's inputs, then take the premises in order, matching their outputs, and last test the conditions.
 *
 * @param polarity positive, a term is checked against its type; negative, it synthesises the type
 * @param needs the sites: the slots, or {@link #THIS}, whose types the program must supply
 * @param supplied what the rule calls each metavariable of the textbook rule that the program supplies
 */
public record TypingRule(
        String name,
        Form form,
        Polarity polarity,
        List<Sequent> premises,
        List<Condition> conditions,
        Sequent conclusion,
        List<Typed> needs,
        Map<SurfaceType, RuleType> supplied) {
    /** The whole term, where a slot's name would stand. */
    public static final String THIS = "this";

    public static final String LOOKUP = "lookup";

    /** The rule for a variable whose type is given: a definition, or one whose binder's premise says {@code x : A ⊢}. */
    static TypingRule lookup(Polarity polarity) {
        RuleType given = new RuleType.Metavariable("A");
        RuleType type = polarity.of(new RuleType.Metavariable("B"), given);
        return new TypingRule(
                LOOKUP,
                Form.VARIABLE,
                polarity,
                List.of(),
                type.equals(given) ? List.of() : List.of(new Below(given, type)),
                new Sequent(List.of(new Typed("x", given)), "x", type, List.of()),
                List.of(),
                Map.of());
    }

    /** A slot of the form, with a type. */
    public record Typed(String slot, RuleType type) {}

    /**
     * {@code given ⊢ type ∋ subject ⊣ demanded}, or {@code given ⊢ subject ∈ type ⊣ demanded}. The contexts hold only the
     * form's own names: the others are passed down, and the demands on them merged.
     */
    public record Sequent(List<Typed> given, String subject, RuleType type, List<Typed> demanded) {}

    /** A side condition. */
    public sealed interface Condition {
        default List<RuleType> types() {
            if (this instanceof Below below) {
                return List.of(below.lower(), below.upper());
            }
            if (this instanceof Matched matched) {
                return List.of(matched.declared());
            }
            return this instanceof Exists exists ? List.of(exists.merge()) : List.of();
        }
    }

    /** {@code lower ≤ upper}. */
    public record Below(RuleType lower, RuleType upper) implements Condition {}

    /** A merge that has to exist, though the rule makes no use of it. */
    public record Exists(RuleType merge) implements Condition {}

    /** No demand on a name from outside mentions the form's type variable. */
    public record Fresh() implements Condition {}

    /** A declared type has the best arguments that the conditions on its payloads allow. Unless it is plain, it is a site. */
    public record Matched(RuleType declared) implements Condition {}

    /** Whether a premise gives the binder its type, which is otherwise demanded. */
    public boolean gives(String binder) {
        return premises.stream()
                .flatMap(premise -> premise.given().stream())
                .anyMatch(given -> given.slot().equals(binder));
    }

    /** Whether a {@code …} follows the premise: there is one for each constructor or field. */
    public boolean repeats(Sequent premise) {
        return form.rule().subterms().stream()
                .anyMatch(slot -> slot.name().equals(premise.subject()) && form.repeats(slot));
    }

    /** Whether the condition is about a payload, or about what a repeated premise gives. */
    public boolean repeats(Condition condition) {
        List<RuleType> outputs = premises.stream()
                .filter(this::repeats)
                .flatMap(premise -> Stream.concat(
                        polarity == Polarity.NEGATIVE ? Stream.of(premise.type()) : Stream.empty(),
                        premise.demanded().stream().map(Typed::type)))
                .flatMap(RuleType::within)
                .filter(RuleType.Metavariable.class::isInstance)
                .toList();
        return premises.stream().anyMatch(this::repeats)
                && condition.types().stream().anyMatch(type -> varies(type, outputs));
    }

    private static boolean varies(RuleType type, List<RuleType> outputs) {
        return type instanceof RuleType.Payload
                || outputs.contains(type)
                || (!(type instanceof RuleType.MergeAll)
                        && type.parts().stream().anyMatch(part -> varies(part, outputs)));
    }

    /** What a derivation calls the rule of a form. */
    public static String name(Form form) {
        return form.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
