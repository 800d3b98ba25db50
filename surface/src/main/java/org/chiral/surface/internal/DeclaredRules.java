package org.chiral.surface.internal;

import java.util.ArrayList;
import java.util.List;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;

/** The textbook rules of the forms whose slots depend on a declaration, or on their patterns. */
final class DeclaredRules {
    private DeclaredRules() {}

    /** {@code K t₁ … tₘ : Fₘ₊₁ -> … -> D a…}, if each {@code tᵢ : Fᵢ}. */
    static TextbookRule construction(Term.Construction term) {
        List<SurfaceType> fields = term.constructor().types();
        List<Slot> slots = new ArrayList<>();
        SurfaceType type = term.constructor().owner().generic();
        for (int i = fields.size() - 1; i >= term.arguments().size(); i--) {
            type = SurfaceType.of(Former.FUNCTION, fields.get(i), type);
        }
        for (int i = 0; i < term.arguments().size(); i++) {
            slots.add(Slot.term("t" + i, fields.get(i), "this field")
                    .as((fields.size() == 1 ? "the field" : "field " + (i + 1)) + " of `" + term.constructor() + "`"));
        }
        return new TextbookRule(type, slots);
    }

    /** <code>{ d = t; … } : D a…</code>, if each {@code t : F}. A field that is not known has any type. */
    static TextbookRule object(Term.Fields term) {
        DataType owner = term.type();
        List<Slot> slots = new ArrayList<>();
        for (Term.Field field : term.fields()) {
            DataType.Member member = field.name().member();
            SurfaceType type = member == null || member.owner() != owner
                    ? Schema.metavariable("F")
                    : member.types().get(0);
            slots.add(Slot.term("t" + slots.size(), type, "this field")
                    .as("the field `" + field.name().text() + "`"));
        }
        return new TextbookRule(owner == null ? Schema.C : owner.generic(), slots);
    }

    /** {@code t.d : F}, if {@code t : D a…}. */
    static TextbookRule observation(Term.Observation term) {
        DataType.Member field = term.field().member();
        return new TextbookRule(
                field == null ? Schema.C : field.types().get(0),
                List.of(Slot.principal(
                                "t", field == null ? Schema.A : field.owner().generic(), "this object")
                        .as("what has the field `" + term.field().text() + "`")));
    }

    /** Each row gives C, under its pattern's variables. What the patterns say of A, and of those, is not in the rule. */
    static TextbookRule match(Term.Match term) {
        List<Slot> slots =
                new ArrayList<>(List.of(Form.CASES.rule().subterms().get(0).typed(Schema.A)));
        for (Term.Row row : term.rows()) {
            List<String> scope = new ArrayList<>();
            pattern(row.pattern(), slots, scope);
            slots.add(Slot.branch("u" + slots.size(), Schema.C).under(scope.toArray(String[]::new)));
        }
        return new TextbookRule(Schema.C, slots);
    }

    private static void pattern(SurfacePattern pattern, List<Slot> slots, List<String> scope) {
        if (pattern instanceof SurfacePattern.Variable) {
            scope.add("x" + slots.size());
            slots.add(Slot.variable("x" + slots.size(), Schema.metavariable("X")));
        }
        pattern.parts().forEach(part -> pattern(part, slots, scope));
        if (pattern instanceof SurfacePattern.Annotated) {
            slots.add(Slot.type(Schema.metavariable("T")));
        }
    }

    /** The one branch of the table's rule, for each constructor. */
    static TextbookRule cases(FlatTerm term) {
        List<Slot> slots = new ArrayList<>(List.of(Form.CASES.rule().subterms().get(0)));
        for (int i = 0; i < term.binders().size(); i++) {
            slots.add(Slot.variable("x" + i, Schema.metavariable("F")));
            slots.add(Slot.branch("u" + i, Schema.C).under("x" + i));
        }
        return new TextbookRule(Schema.C, slots);
    }
}
