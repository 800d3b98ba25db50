package org.chiral.internal.blame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.chiral.internal.Finding;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.types.FreshNames;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;

/** The cause of a mismatch between a function and a {@code forall}: ML and Haskell leave the {@code /\} unwritten. */
public final class MissingTypeAbstractions {
    private MissingTypeAbstractions() {}

    /** The mismatch at a term, which names that cause if it is the cause. */
    public static Finding advise(Finding mismatch, Term term, SurfaceType expected, Elaboration elaboration) {
        if (!(term instanceof Term.Lambda) || expected.former() != Former.FORALL || expected.hasHoles()) {
            return mismatch;
        }
        Set<String> bound = boundAround(term, elaboration.item().body());
        Predicate<String> taken =
                name -> bound.contains(name) || elaboration.types().scope().type(name) != null;
        List<String> variables = new ArrayList<>();
        SurfaceType body = expected;
        for (; body.former() == Former.FORALL; body = body.part(0)) {
            String name = body.symbol().name();
            String free = taken.test(name) ? FreshNames.numbered(name, taken).next() : name;
            bound.add(free);
            variables.add(free);
        }
        if (body.former() != Former.FUNCTION) {
            return mismatch;
        }
        // The inner function of `\x y. t` has no sign of its own.
        boolean shared = MissingSites.sharedBinder(term).isPresent();
        String sign = "/\\" + String.join(" ", variables) + ". ";
        Span start =
                new Span(term.span().passage(), term.span().start(), term.span().start());
        return mismatch.noting("a `forall` is introduced by a type abstraction, which only inference adds: write `"
                        + (shared ? "\\…. " + sign + "\\" : sign)
                        + Phrases.excerpt(term.span()).orElse("…") + "`")
                .fixedBy(List.of(new Finding.Edit(start, shared ? ". " + sign + "\\" : sign)));
    }

    private static Set<String> boundAround(Term term, Term body) {
        Set<String> names = new HashSet<>();
        for (Term around = body; around != term; ) {
            if (around instanceof Term.TypeLambda lambda) {
                names.add(lambda.variable().name());
            }
            around = around.subterms().stream()
                    .filter(part -> part.span().contains(term.span()))
                    .findFirst()
                    .orElse(term);
        }
        return names;
    }
}
