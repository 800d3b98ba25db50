package org.chiral.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.chiral.core.Command;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;

/** What the two translations do alike with binders. */
final class Binders {
    private Binders() {}

    /** The types of the binders that take a term apart. The term is a site, unless they are all annotated. */
    static List<Annotation> types(ItemContext context, Term whole, Need need, Former shape, List<Binder> binders) {
        boolean annotated = binders.stream().allMatch(binder -> binder.annotation() != null);
        Annotation site = annotated ? Annotation.HOLE : context.site(whole, need);
        List<Annotation> types = new ArrayList<>(2);
        for (Binder binder : binders) {
            TypeExpr written = binder.annotation();
            types.add(written == null ? site.part(shape, types.size()) : context.annotation(written));
        }
        return types;
    }

    /** <code>match { ⟨x, y⟩ ⇒ c }</code>, with each binder bound in the translation's own way. */
    static Pattern pair(
            Core in,
            Term.LetPair term,
            BiFunction<Binder, Supplier<Command>, Core.Bound> bind,
            Supplier<Command> scope) {
        List<Name> right = new ArrayList<>(1);
        Core.Bound left = bind.apply(term.left(), () -> {
            Core.Bound inner = bind.apply(term.right(), scope);
            right.add(inner.name());
            return inner.body();
        });
        return in.matchPair(left.name(), right.get(0), left.body());
    }

    /** A branch whose command has the branch's place, to be blamed if it lacks a linear name. */
    static Core.Bound branch(Term branch, Core.Bound bound) {
        return bound.body() instanceof Command.Cut cut
                ? new Core.Bound(bound.name(), Core.of(branch).cut(cut.expression(), cut.pattern()))
                : bound;
    }

    /** <code>x ↦ ⟨x | match { ⟨⟩ ⇒ c }⟩</code>. */
    static Core.Bound unitBranch(Core in, Term branch, Command body) {
        Name x = in.fresh("u");
        return new Core.Bound(x, Core.of(branch).cut(in.expression(x), in.matchUnit(body)));
    }
}
