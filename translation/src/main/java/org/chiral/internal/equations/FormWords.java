package org.chiral.internal.equations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.core.Polarity;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.surface.Span;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;

/** What an editor needs to know of the left sides of equations, which the grammar reads as mere words. */
public final class FormWords {
    private FormWords() {}

    /** Whether a word on a left side is the writer's own, and no keyword of a form. */
    public static boolean isName(String word) {
        return LeftSide.isName(word);
    }

    /** The left side of each type equation that there can be. */
    public static Stream<String> types() {
        return Stream.concat(
                Schema.FORMERS.values().stream(), Stream.of(Polarity.values()).map(DeclaredEquation::syntax));
    }

    /** Whether a left side is {@code K t}, whose first word is not the writer's to choose. */
    public static boolean isTagged(List<String> words) {
        return form(words).filter(left -> left.form() == Form.TAGGED).isPresent();
    }

    private static Optional<LeftSide<Form>> form(List<String> words) {
        return LeftSide.term(
                words.stream().map(word -> new LeftSide.Word(word, Span.NONE)).toList(), form -> true);
    }

    /** The left side of each term equation that there can be. */
    public static Stream<String> terms() {
        return Stream.of(Form.values())
                .filter(form -> form != Form.LET_REC
                        && form(LeftSide.tokens(form.syntax())).isPresent())
                .map(Form::syntax)
                .distinct();
    }

    /** The words that stand for the variables and labels which a left side binds. */
    public static List<String> variables(List<String> words) {
        return form(words).stream()
                .flatMap(left -> left.form().rule().slots().stream()
                        .filter(slot -> slot.sort().isBinder() && slot.sort() != Slot.Sort.TYPE_VARIABLE)
                        .flatMap(slot -> Stream.ofNullable(left.names().get(slot.name()))))
                .map(LeftSide.Word::text)
                .toList();
    }
}
