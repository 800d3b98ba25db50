package org.chiral.embedding.internal;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.chiral.core.Polarity;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Place;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/** Reports the forms and types of one item for which an embedding has no equation. */
final class Coverage {
    private final ItemContext context;
    private final EquationSet equations;
    private final Set<SurfaceType> seen = new HashSet<>();
    private final Set<Former> reported = EnumSet.noneOf(Former.class);
    private final boolean hasEveryType;
    private @Nullable Term body;

    Coverage(ItemContext context, EquationSet equations) {
        this.context = context;
        this.equations = equations;
        boolean every = true;
        for (Former former : Schema.FORMERS.keySet()) {
            every &= equations.types().containsKey(former) || !Schema.has(context.language(), former);
        }
        this.hasEveryType = every && equations.declared().size() == 2;
    }

    /** False if the embedding has no equations for this language and target. */
    boolean begin(Term item) {
        body = item;
        if (equations.terms().isEmpty()) {
            context.unsupported(
                    item,
                    "this term",
                    Objects.requireNonNull(equations.unsupported().get(Form.VARIABLE)));
        }
        return !equations.terms().isEmpty();
    }

    /** Whether a program may hold the form. A {@code throw} is not reported beside its {@code letcc}. */
    boolean supports(Form form, Term term) {
        String reason = equations.unsupported().get(form);
        if (reason != null && !(form == Form.THROW && equations.unsupported().containsKey(Form.LETCC))) {
            context.unsupported(term, form.title(), reason);
        }
        return reason == null;
    }

    /** The equation of a form that a translation goes through. */
    @Nullable
    Equation equation(Form form, Place at) {
        Equation equation = equations.terms().get(form);
        if (equation == null) {
            report(
                    at,
                    form.title(),
                    Objects.requireNonNull(equations.unsupported().get(form)));
        }
        return equation;
    }

    void type(SurfaceType type, Place at) {
        if (hasEveryType || !seen.add(type)) {
            return;
        }
        String syntax = Schema.FORMERS.get(type.former());
        if (syntax != null && !equations.types().containsKey(type.former()) && reported.add(type.former())) {
            report(at, "the type `" + syntax + "`", "there is no equation `type " + syntax + " ~> …`");
        }
        DataType declaration = type.declaration();
        if (declaration != null) {
            Polarity polarity = DeclaredEquation.polarity(declaration.isCodata());
            if (!equations.declared().containsKey(polarity) && reported.add(Former.DECLARED)) {
                report(
                        at,
                        "the type `" + declaration + "`",
                        "there is no equation `type " + DeclaredEquation.syntax(polarity) + " ~> …`");
            }
            declaration.members().forEach(member -> member.types().forEach(field -> type(field, at)));
        }
        for (SurfaceType part : type.parts()) {
            type(part, at);
        }
    }

    private void report(Place at, String what, String reason) {
        Term term = at.term().orElse(body);
        if (term != null) {
            context.unsupported(term, what, reason);
        }
    }
}
