package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chiral.internal.Finding;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;

/** The edits that write out what inference has put into one item. Those at one offset come in the order of their text. */
final class Insertions {
    private final AnnotationWriter types;
    private final Set<String> assumed;
    private final List<Finding.Edit> edits = new ArrayList<>();

    private Insertions(AnnotationWriter types, Set<String> assumed) {
        this.types = types;
        this.assumed = assumed;
    }

    /** The open variables that are named get their types from an {@code assume}, and not at their uses. */
    static List<Finding.Edit> of(Item.WithBody item, AnnotationWriter types, Set<String> assumed) {
        Insertions insertions = new Insertions(types, assumed);
        if (item instanceof Item.Definition definition
                && definition.signature() instanceof TypeExpr.Inferred signature) {
            insertions.edits.add(AnnotationEdits.signature(definition.name(), types.text(signature.type())));
        }
        insertions.write(item.body(), false, true);
        return insertions.edits;
    }

    /**
     * Writes what is inferred in a term.
     *
     * @param atom the grammar wants an atom here
     * @param outermost nothing has been put around the term, so brackets around its text are its own
     */
    private void write(Term term, boolean atom, boolean outermost) {
        if (term instanceof Term.Ascription ascription && ascription.type() instanceof TypeExpr.Inferred inferred) {
            ascription(ascription.term(), inferred.type(), outermost);
        } else if (term instanceof Term.TypeApplication application
                && application.argument() instanceof TypeExpr.Inferred inferred) {
            bracket(term, atom && !(outermost && AnnotationEdits.isGrouped(term)), () -> {
                Term function = application.function();
                boolean head = function instanceof Term.Variable
                        || function instanceof Term.Ascription
                        || Parts.of(function).rule().isSelection();
                bracket(function, !head, () -> write(function, false, false));
                edits.add(AnnotationEdits.after(term.span(), " [" + types.text(inferred.type()) + "]"));
            });
        } else if (isInserted(term)) {
            StringBuilder variables = new StringBuilder();
            Term body = term;
            while (isInserted(body) && body instanceof Term.TypeLambda lambda) {
                variables
                        .append(body == term ? "/\\" : " ")
                        .append(lambda.variable().name());
                body = lambda.body();
            }
            edits.add(AnnotationEdits.before(term.span(), variables + ". "));
            write(body, false, false);
        } else {
            parts(term);
        }
    }

    private void ascription(Term term, SurfaceType type, boolean outermost) {
        if (term instanceof Term.Variable variable && variable.symbol() == null && assumed.contains(variable.name())) {
            return;
        }
        boolean grouped = outermost && AnnotationEdits.isGrouped(term);
        if (!grouped) {
            edits.add(AnnotationEdits.open(term));
        }
        write(term, false, false);
        edits.add(AnnotationEdits.close(term, types.text(type), grouped));
    }

    private void parts(Term term) {
        Parts parts = Parts.of(term);
        for (Binder binder : parts.variables()) {
            if (binder.annotation() instanceof TypeExpr.Inferred inferred) {
                String type = types.text(inferred.type());
                edits.addAll(
                        parts.rule().isNaming()
                                ? List.of(AnnotationEdits.signature(binder.symbol(), type))
                                : AnnotationEdits.binder(binder, type));
            }
        }
        List<Term> subterms = parts.subterms();
        for (int i = 0; i < subterms.size(); i++) {
            write(subterms.get(i), i == subterms.size() - 1 && parts.form().endsInAtom(), true);
        }
    }

    private void bracket(Term term, boolean needed, Runnable inside) {
        if (needed) {
            edits.add(AnnotationEdits.before(term.span(), "("));
        }
        inside.run();
        if (needed) {
            edits.add(AnnotationEdits.after(term.span(), ")"));
        }
    }

    private static boolean isInserted(Term term) {
        return term instanceof Term.TypeLambda lambda && lambda.variable().span() == Span.NONE;
    }
}
