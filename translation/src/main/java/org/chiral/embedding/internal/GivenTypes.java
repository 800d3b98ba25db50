package org.chiral.embedding.internal;

import java.util.ArrayList;
import java.util.List;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Place;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/** The annotations that one use of an equation has, each for a schema of the form's rule. */
final class GivenTypes {
    private final List<SurfaceType> schemas = new ArrayList<>(0);
    private final List<Annotation> annotations = new ArrayList<>(0);

    /** For the forms whose equations know one type, A. */
    static GivenTypes only(Annotation type) {
        GivenTypes given = new GivenTypes();
        given.put(Schema.A, type);
        return given;
    }

    /** For the forms of a declared type, D. The result of a {@code case} is C. */
    static GivenTypes declared(Annotation type, @Nullable Annotation result) {
        GivenTypes given = new GivenTypes();
        given.put(Schema.DECLARED, type);
        given.put(Schema.C, result == null ? Annotation.HOLE : result);
        return given;
    }

    /** For a {@code let} that no text stands behind: its equation may need C, the type of its body. */
    GivenTypes withBody(ItemContext context, Equation equation, Place body) {
        for (int i = 0; i < equation.needs().size() && !schemas.contains(Schema.C); i++) {
            Equation.Wanted wanted = equation.needs().get(i);
            if (wanted.schema(equation.form().rule()) == Schema.C) {
                put(
                        Schema.C,
                        body.term().isPresent()
                                ? context.site(body.term().get(), wanted.need())
                                : body.annotation().orElse(Annotation.HOLE));
            }
        }
        return this;
    }

    /** What a term writes, and what its equation needs. Each need that its binders do not meet is marked as a site. */
    static GivenTypes gather(ItemContext context, Equation equation, Term term, Parts parts) {
        GivenTypes given = new GivenTypes();
        TextbookRule rule = parts.rule();
        for (int i = 0; i < rule.types().size(); i++) {
            given.put(
                    rule.types().get(i).type(), context.annotation(parts.types().get(i)));
        }
        for (int i = 0; i < rule.binders().size(); i++) {
            Binder binder = parts.binders().get(i);
            if (binder.annotation() != null) {
                given.put(rule.binders().get(i).type(), context.annotation(binder.annotation()));
            }
        }
        for (int i = 0; i < equation.needs().size(); i++) {
            given.meet(context, equation.needs().get(i), term, parts);
        }
        return given;
    }

    private void meet(ItemContext context, Equation.Wanted wanted, Term whole, Parts parts) {
        TextbookRule rule = parts.rule();
        Slot slot = wanted.slot() == Equation.Wanted.THIS ? null : rule.slots().get(wanted.slot());
        SurfaceType schema = wanted.schema(rule);
        if (slot != null && slot.sort().isBinder()) {
            put(schema, context.site(parts.binders().get(rule.binder(slot.name())), wanted.need()));
            return;
        }
        int known = 0;
        for (SurfaceType part : schema.parts()) {
            known += schemas.contains(part) ? 1 : 0;
        }
        if (schemas.contains(schema) || (known > 0 && known == schema.parts().size())) {
            return;
        }
        Annotation site = context.site(slot == null ? whole : parts.subterms().get(rule.index(slot)), wanted.need());
        if (Schema.isMetavariable(schema)) {
            put(schema, site);
        } else if (!Schema.isClosed(schema)) {
            if (known == 0) {
                put(schema, site.shaped(schema.former()));
            }
            if (parts.form() == Form.TYPE_LAMBDA) {
                // The body's type speaks of the variable of the `/\`, and the `forall` may not.
                put(Schema.A, context.declared(parts.subterms().get(0)).orElse(Annotation.HOLE));
            }
            for (int i = 0; i < schema.parts().size() && schema != Schema.FORALL; i++) {
                put(schema.part(i), site.part(schema.former(), i));
            }
        }
    }

    /** The first annotation for a schema holds. */
    private void put(SurfaceType schema, Annotation annotation) {
        schemas.add(schema);
        annotations.add(annotation);
    }

    /** What is written for a schema: if only its one part is, that. */
    Annotation written(SurfaceType schema) {
        return of(schema.parts().size() == 1 && !schemas.contains(schema) ? schema.part(0) : schema);
    }

    Annotation of(SurfaceType schema) {
        int index = schemas.indexOf(schema);
        if (index >= 0) {
            return annotations.get(index);
        }
        if (Schema.isClosed(schema)) {
            return Annotation.fixed(schema);
        }
        if (Schema.isMetavariable(schema)) {
            // A `forall` is opened only on demand, since a substitution may be waiting at it.
            Annotation forall = annotations.get(schemas.indexOf(Schema.FORALL));
            return schema == Schema.VARIABLE
                    ? Annotation.fixed(SurfaceType.atom(forall.type().symbol()))
                    : forall.part(Former.FORALL, 0);
        }
        List<SurfaceType> parts = new ArrayList<>(2);
        for (SurfaceType part : schema.parts()) {
            parts.add(of(part).type());
        }
        return Annotation.fixed(schema.with(parts));
    }
}
