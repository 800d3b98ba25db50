package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.chiral.Language;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.internal.Finding;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Sugar;
import org.jspecify.annotations.Nullable;

/**
 * The edits that write out what inference has put into one item. Those at one offset come in the order of their text.
 *
 * <p>Some terms have no text of their own: a function of a later parameter, or of one before an {@code =}, and the
 * tail of a tuple. One that is to be wrapped is first spelt out, so that {@code f x y = t} becomes {@code f x = \y. t}.
 */
final class Insertions {
    /** Where a term stands. */
    private enum Position {
        ATOM,
        /** What a name is defined as, or what is already in brackets: nothing after it could be taken into it. */
        WHOLE,
        OTHER
    }

    private final ItemTokens tokens;
    private final AnnotationWriter types;
    private final Set<String> assumed;

    /** False if only one annotation is written, so that the parts of its term are not looked at. */
    private final boolean descends;

    private final List<Finding.Edit> edits = new ArrayList<>();

    /** The {@code =} signs whose parameters have been given a {@code \}. */
    private final Set<Span> respelt = new HashSet<>();

    private Insertions(ItemTokens tokens, AnnotationWriter types, Set<String> assumed, boolean descends) {
        this.tokens = tokens;
        this.types = types;
        this.assumed = assumed;
        this.descends = descends;
    }

    /** The open variables that are named get their types from an {@code assume}, and not at their uses. */
    static List<Finding.Edit> of(Item.WithBody item, Language language, AnnotationWriter types, Set<String> assumed) {
        Insertions insertions = new Insertions(new ItemTokens(item, language), types, assumed, true);
        if (item instanceof Item.Definition definition) {
            insertions.definition(definition.name(), definition.signature(), item.body());
        } else {
            insertions.write(item.body(), Position.WHOLE, false);
        }
        return insertions.edits;
    }

    /** The signature of a {@code def} or a {@code let}, and nothing else. */
    static List<Finding.Edit> signature(
            ItemTokens tokens, AnnotationWriter types, Symbol name, SurfaceType type, Term body) {
        Insertions insertions = new Insertions(tokens, types, Set.of(), false);
        insertions.definition(name, new TypeExpr.Inferred(Span.NONE, type), body);
        return insertions.edits;
    }

    /** {@code (t : T)}, and nothing else. */
    static List<Finding.Edit> ascription(ItemTokens tokens, AnnotationWriter types, Term term, SurfaceType type) {
        Insertions insertions = new Insertions(tokens, types, Set.of(), false);
        insertions.write(
                new Term.Ascription(term.span(), term, new TypeExpr.Inferred(Span.NONE, type)), Position.OTHER, false);
        return insertions.edits;
    }

    /** {@code (p : T)}, for a variable or a pattern. */
    static List<Finding.Edit> binder(ItemTokens tokens, Span pattern, String type) {
        return tokens.isGrouped(pattern)
                ? List.of(AnnotationEdits.after(pattern, " : " + type))
                : List.of(AnnotationEdits.before(pattern, "("), AnnotationEdits.after(pattern, " : " + type + ")"));
    }

    private void definition(Symbol name, @Nullable TypeExpr signature, Term body) {
        if (!(signature instanceof TypeExpr.Inferred inferred)) {
            write(body, Position.WHOLE, false);
        } else if (!distributes(inferred.type(), body)) {
            edits.add(AnnotationEdits.signature(name, types.text(inferred.type())));
            write(body, Position.WHOLE, true);
        }
    }

    /** Writes a signature as {@code f (x : A) (y : B) : C = t}, if f has parameters and the type has that shape. */
    private boolean distributes(SurfaceType signature, Term function) {
        Map<Binder, SurfaceType> parameters = new LinkedHashMap<>();
        SurfaceType result = signature;
        Term body = function;
        Span last = Span.NONE;
        while (core(body) instanceof Term.Lambda lambda && Sugar.isSignless(lambda)) {
            if (body != lambda
                    || result.former() != Former.FUNCTION
                    || result.alias().isPresent()) {
                return false;
            }
            parameters.put(lambda.parameter(), result.part(0));
            last = parameter(lambda);
            result = result.part(1);
            body = Sugar.pastPattern(lambda.body());
        }
        if (parameters.isEmpty()) {
            return false;
        }
        parameters.forEach((binder, type) -> {
            if (binder.annotation() == null || binder.annotation() instanceof TypeExpr.Inferred) {
                edits.addAll(binder(tokens, binder.span(), types.text(type)));
            }
        });
        if (!Sugar.isResultType(core(body))) {
            edits.add(AnnotationEdits.after(last, " : " + types.text(result)));
        }
        for (Term part = function;
                part != body;
                part = Sugar.pastPattern(part.subterms().get(0))) {
            Term inside = part.subterms().get(0);
            if (Sugar.pastPattern(inside) != inside) {
                binders(Parts.of(inside));
            }
        }
        write(body, Position.WHOLE, false);
        return true;
    }

    /** The term under all that inference has put round it. */
    private static Term core(Term term) {
        Term core = term;
        while (core instanceof Term.TypeLambda lambda
                ? lambda.variable().span() == Span.NONE
                : (core instanceof Term.Ascription || core instanceof Term.TypeApplication)
                        && Parts.of(core).types().get(0) instanceof TypeExpr.Inferred) {
            core = core.subterms().get(0);
        }
        return core;
    }

    /** Writes what is inferred in a term and round it. One that is {@code signed} follows a new signature. */
    private void write(Term term, Position position, boolean signed) {
        Term core = core(term);
        if (core == term && !signed) {
            parts(term);
        } else if (core instanceof Term.Lambda lambda && Sugar.isSignless(lambda)) {
            function(term, lambda);
        } else if (core instanceof Term.TypeLambda && !tokens.startsWith(core.span(), Lexeme.BIG_LAMBDA)) {
            separate(core.span(), ". ");
            wrap(term, core.span(), Position.WHOLE, false, () -> spelt(core, core.span(), "/\\", ""));
        } else if (core instanceof Term.Pair && !tokens.isBracketed(core.span())) {
            wrap(term, core.span(), Position.WHOLE, false, () -> spelt(core, core.span(), "(", ")"));
        } else {
            wrap(term, core.span(), position, tokens.isGrouped(core.span()), () -> parts(core));
        }
    }

    private Span parameter(Term.Lambda lambda) {
        return tokens.withBrackets(lambda.parameter().span());
    }

    /** Gives a function its own {@code \}. The first to get one before an {@code =} takes the rest along. */
    private void function(Term term, Term.Lambda lambda) {
        Span whole = ItemTokens.between(parameter(lambda), lambda.span());
        Span end = tokens.next(parameter(lambda), Lexeme.DOT, Lexeme.COLON, Lexeme.EQUALS);
        boolean typed = tokens.startsWith(end, Lexeme.COLON);
        Span equals = typed ? tokens.next(end, Lexeme.EQUALS) : end;
        boolean first = tokens.startsWith(equals, Lexeme.EQUALS) && respelt.add(equals);
        separate(whole, first ? " = " : ". ");
        wrap(term, whole, Position.WHOLE, false, () -> {
            String after = "";
            if (first) {
                bracketConstructors(lambda);
                if (typed) {
                    Span type = ItemTokens.between(tokens.after(end), tokens.before(equals));
                    edits.add(AnnotationEdits.closingUp(end, ""));
                    edits.add(AnnotationEdits.closingUp(type, ""));
                    edits.add(AnnotationEdits.before(tokens.after(equals), "("));
                    after = " : " + type.text() + ")";
                }
                edits.add(AnnotationEdits.closingUp(equals, "."));
            }
            spelt(lambda, whole, "\\", after);
        });
    }

    /** After a {@code \}, a constructor by itself would be a variable. */
    private void bracketConstructors(Term.Lambda first) {
        Term term = first;
        while (core(term) instanceof Term.Lambda lambda && Sugar.isSignless(lambda)) {
            term = Sugar.pastPattern(lambda.body());
            Span parameter = parameter(lambda);
            if (term != lambda.body() && tokens.startsWith(parameter, Lexeme.NAME)) {
                edits.add(new Finding.Edit(parameter, "(" + parameter.text() + ")"));
            }
        }
    }

    private void separate(Span next, String sign) {
        edits.add(AnnotationEdits.closingUp(new Span(next.passage(), next.start(), next.start()), sign));
    }

    private void spelt(Term core, Span text, String before, String after) {
        edits.add(AnnotationEdits.before(text, before));
        parts(core);
        if (!after.isEmpty()) {
            edits.add(AnnotationEdits.after(text, after));
        }
    }

    /** Writes what inference has put round a text, from the outside in. A {@code grouped} one has brackets to use. */
    private void wrap(Term term, Span text, Position position, boolean grouped, Runnable core) {
        if (core(term) == term) {
            core.run();
        } else if (term instanceof Term.Ascription ascription) {
            Term inside = ascription.term();
            if (inside instanceof Term.Variable use && use.symbol() == null && assumed.contains(use.name())) {
                return;
            }
            bracket(text, !grouped, () -> {
                wrap(inside, text, Position.WHOLE, false, core);
                edits.add(AnnotationEdits.after(text, " : " + text(ascription.type())));
            });
        } else if (term instanceof Term.TypeApplication application) {
            Term function = application.function();
            boolean head = function instanceof Term.Variable
                    || function instanceof Term.Ascription
                    || Parts.of(function).rule().isSelection();
            bracket(text, position == Position.ATOM && !grouped, () -> {
                bracket(text, !head, () -> wrap(function, text, Position.WHOLE, false, core));
                edits.add(AnnotationEdits.after(text, " [" + text(application.argument()) + "]"));
            });
        } else {
            StringJoiner variables = new StringJoiner(" ", "/\\", ". ");
            Term rest = term;
            while (core(rest) != rest && rest instanceof Term.TypeLambda lambda) {
                variables.add(types.name(lambda.variable()));
                rest = lambda.body();
            }
            Term body = rest;
            // A function already reaches as far right as it can.
            bracket(text, position != Position.WHOLE && !grouped && !(body instanceof Term.Lambda), () -> {
                edits.add(AnnotationEdits.before(text, variables.toString()));
                wrap(body, text, Position.WHOLE, false, core);
            });
        }
    }

    private String text(TypeExpr inferred) {
        return types.text(((TypeExpr.Inferred) inferred).type());
    }

    private void parts(Term term) {
        if (!descends) {
            return;
        }
        Parts parts = Parts.of(term);
        boolean names = term instanceof Term.Let || term instanceof Term.LetRec;
        if (names) {
            definition(parts.binder(0).symbol(), parts.binder(0).annotation(), parts.subterm(0));
        } else {
            binders(parts);
        }
        for (int i = names ? 1 : 0; i < parts.subterms().size(); i++) {
            boolean atom = term instanceof Term.Construction
                    || term instanceof Term.Observation
                    || (i == parts.subterms().size() - 1 && parts.form().endsInAtom());
            write(parts.subterm(i), atom ? Position.ATOM : Position.OTHER, false);
        }
    }

    private void binders(Parts parts) {
        for (Binder binder : descends ? parts.variables() : List.<Binder>of()) {
            if (binder.annotation() instanceof TypeExpr.Inferred inferred) {
                edits.addAll(binder(tokens, binder.span(), text(inferred)));
            }
        }
    }

    private void bracket(Span text, boolean needed, Runnable inside) {
        if (needed) {
            edits.add(AnnotationEdits.before(text, "("));
        }
        inside.run();
        if (needed) {
            edits.add(AnnotationEdits.after(text, ")"));
        }
    }
}
