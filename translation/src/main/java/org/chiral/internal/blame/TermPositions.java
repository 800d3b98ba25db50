package org.chiral.internal.blame;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Patterns;
import org.jspecify.annotations.Nullable;

/** Where each term of an item stands: the term around it, and whether a signature would reach it. */
public final class TermPositions {
    private final Map<Term, Term> parents = new IdentityHashMap<>();
    private final Set<Term> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Span, Term> byBinder = new HashMap<>();

    public TermPositions(Item.WithBody item) {
        visit(item.body(), item instanceof Item.Definition definition && definition.signature() == null);
    }

    private void visit(Term term, boolean reachable) {
        if (reachable) {
            reached.add(term);
        }
        if (term instanceof Term.Lambda lambda) {
            byBinder.put(lambda.parameter().span(), lambda);
        }
        boolean introduction = term instanceof Term.Match match
                ? Patterns.isParameter(match)
                : Parts.of(term).rule().isIntroduction();
        for (Term subterm : term.subterms()) {
            parents.put(subterm, term);
            visit(subterm, reachable && introduction);
        }
    }

    @Nullable
    Term parent(Term term) {
        return parents.get(term);
    }

    /** Whether the definition lacks a signature, which would distribute to this term. */
    boolean signatureWouldReach(Term term) {
        return reached.contains(term);
    }

    boolean signatureWouldReach(Binder binder) {
        return reached.contains(byBinder.get(binder.span()));
    }

    /** What the term around this one wants of it, as in "the condition of `if`". */
    public Optional<String> role(Term term) {
        Term parent = parent(term);
        if (parent == null) {
            return Optional.empty();
        }
        if (parent instanceof Term.Ascription ascription && ascription.type() instanceof TypeExpr.Inferred) {
            return role(parent);
        }
        boolean first = parent.subterms().get(0) == term;
        if (parent instanceof Term.Arithmetic arithmetic) {
            return Optional.of("an operand of `" + arithmetic.operator().symbol() + "`");
        }
        if (parent instanceof Term.Application application && !first) {
            return Optional.of(
                    "the argument of " + Phrases.quote(application.function()).replace("this term", "the function"));
        }
        if (parent instanceof Term.Throw jump) {
            return Optional.of("what is thrown to `" + jump.label().name() + "`");
        }
        List<Term> siblings = parent.subterms();
        int index = 0;
        while (siblings.get(index) != term) {
            index++;
        }
        return Parts.of(parent).rule().subterms().get(index).role();
    }
}
