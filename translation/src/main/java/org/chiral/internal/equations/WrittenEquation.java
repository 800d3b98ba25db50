package org.chiral.internal.equations;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.core.Polarity;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/** An equation as a file has it. One with a fault in its right side has none. */
public sealed interface WrittenEquation {
    /** The whole equation. */
    Span span();

    /** Its left side. */
    Span left();

    /** The sections of its {@code for}; empty if it stands before any. */
    Set<Section> sections();

    /** {@code type FORM ~> RIGHT}. */
    record OfType(
            Span span,
            Span left,
            Set<Section> sections,
            Former former,
            @Nullable TypeTemplate right) implements WrittenEquation {}

    /** The equation for {@code data}, whose core type is positive, or for {@code codata}. */
    record OfDeclared(
            Span span,
            Span left,
            Set<Section> sections,
            Polarity polarity,
            @Nullable DeclaredEquation right) implements WrittenEquation {}

    /**
     * {@code term FORM ~> RIGHT}, or {@code term FORM unsupported}.
     *
     * @param unsupported the reason, if the form is declared to be so
     * @param names the writer's word for each slot and each metavariable that has one, by its name in the table
     * @param wheres what each {@code where} claims
     */
    record OfTerm(
            Span span,
            Span left,
            Set<Section> sections,
            Form form,
            @Nullable Equation equation,
            @Nullable String unsupported,
            Map<String, String> names,
            List<Where> wheres)
            implements WrittenEquation {

        /** The writer's word for a slot or a metavariable, or else the table's, primed if the writer has taken that. */
        public String name(String inTable) {
            String name = names.get(inTable);
            if (name != null) {
                return name;
            }
            name = inTable;
            while (names.containsValue(name)) {
                name += "'";
            }
            return name;
        }
    }

    /** {@code where A = down N}: the type has the pattern's shape. */
    record Where(Span span, TypeTemplate type, TypeTemplate pattern) {}
}
