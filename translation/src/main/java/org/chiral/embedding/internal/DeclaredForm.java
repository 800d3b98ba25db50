package org.chiral.embedding.internal;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.chiral.core.TypeDefinition;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Need;
import org.chiral.surface.DataType;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.internal.FlatTerm;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/** A term with one of the four forms that depend on a declaration, as its equation sees it. */
final class DeclaredForm {
    private final FlatContext context;
    private final DataType type;
    private final Form form;
    private final Term term;
    private final int member;

    private DeclaredForm(FlatContext context, Form form, Term term, DataType type, int member) {
        this.context = context;
        this.form = form;
        this.term = term;
        this.type = type;
        this.member = member;
    }

    /** Null for any other form. */
    static @Nullable DeclaredForm of(FlatContext context, Term term) {
        if (term instanceof Term.Observation it) {
            DataType.Member field = Objects.requireNonNull(it.field().member());
            return new DeclaredForm(context, Form.OBSERVATION, term, field.owner(), field.index());
        }
        if (term instanceof Term.Fields it) {
            return new DeclaredForm(context, Form.OBJECT, term, Objects.requireNonNull(it.type()), 0);
        }
        return term instanceof FlatTerm it && it.type() != null
                ? new DeclaredForm(
                        context, it.form(), term, it.type(), it.number().intValue())
                : null;
    }

    /** The annotation if it is of this type; otherwise this type over holes, and the checker will report the misfit. */
    static Annotation shaped(Annotation annotation, DataType type) {
        return annotation.type().declaration() == type
                ? annotation
                : Annotation.fixed(SurfaceType.declared(
                        type, Collections.nCopies(type.parameters().size(), SurfaceType.HOLE)));
    }

    DataType type() {
        return type;
    }

    /** The index of the constructor or the field that the term names. */
    int member() {
        return member;
    }

    TypeDefinition definition() {
        return context.definition(type);
    }

    Annotation payload(int index, Annotation whole) {
        return context.payload(type.members().get(index), whole);
    }

    /** The fields of an object are put in the order of its declaration. */
    List<Term> subterms(Parts parts) {
        if (!(term instanceof Term.Fields object)) {
            return parts.subterms();
        }
        Term[] bodies = new Term[object.fields().size()];
        object.fields()
                .forEach(field ->
                        bodies[Objects.requireNonNull(field.name().member()).index()] = field.body());
        return List.of(bodies);
    }

    /**
     * D and F are one site, since D gives F. A core pattern on a type that is not plain is a site whatever the equation
     * says, and a type without parameters never is.
     */
    GivenTypes gather(Equation equation) {
        boolean eliminates = form == Form.CASES || form == Form.OBSERVATION;
        Term subject = eliminates ? term.subterms().get(0) : term;
        Annotation result = null;
        String reason = null;
        for (Equation.Wanted wanted : equation.needs()) {
            if (wanted.schema(form.rule()) == Schema.C) {
                result = context.site(term, wanted.need());
            } else if (reason == null) {
                reason = wanted.need().reason();
            }
        }
        if (reason == null
                && (form == Form.CASES || form == Form.OBJECT)
                && !definition().isPlain()) {
            reason = "a parameter of `" + type + "` stands under a shift, so the arguments cannot be found by matching";
        }
        Annotation whole = Annotation.fixed(type.generic());
        if (!type.parameters().isEmpty()) {
            String what = eliminates ? form.rule().subterms().get(0).noun() : form.noun();
            whole = shaped(reason == null ? Annotation.HOLE : context.site(subject, new Need(what, reason)), type);
        }
        return GivenTypes.declared(whole, result);
    }
}
