package org.chiral.embedding.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.core.internal.CoreForm;
import org.chiral.surface.Span;
import org.jspecify.annotations.Nullable;

/**
 * The right side of a term equation: a core term, in which subterms of the form may stand. All nodes have one shape, so
 * that a pass over a template needs no case for each core form.
 *
 * @param names the indices of the {@link Equation.Local}s that the node binds or uses
 * @param type its annotation, its type argument, or its quantifier's variable
 * @param span where it is written
 */
public record Template(
        Head head,
        Polarity polarity,
        List<Integer> names,
        @Nullable TypeTemplate type,
        List<Template> parts,
        Owner owner,
        Span span) {

    /** What a node is. */
    public sealed interface Head {}

    /** A core form that holds nothing but names, a type and parts. */
    public record Plain(CoreForm form) implements Head {}

    /** {@code t[x := e, …]}: the translation of a subterm. The node's parts are what these binders' uses become. */
    public record Subterm(int index, List<Integer> replaced) implements Head {}

    /** An integer; null for the one that the form holds. */
    public record Numeral(@Nullable BigInteger value) implements Head {}

    /** An operation on integers; null for the form's own. The last part takes the result. */
    public record Operation(@Nullable Operator operator) implements Head {}

    /** The piece of the surface form that is blamed for a node. */
    public record Owner(Piece piece, int index) {
        public static final Owner NOBODY = new Owner(Piece.NONE, 0);
        public static final Owner WHOLE = new Owner(Piece.WHOLE, 0);

        /** The index is that of a subterm or a binder. */
        public enum Piece {
            NONE,
            WHOLE,
            SUBTERM,
            BINDER
        }
    }

    public boolean is(CoreForm form) {
        return head instanceof Plain plain && plain.form() == form;
    }

    /** Whether this is a use of a name, rather than a binder. */
    public boolean isName() {
        return is(CoreForm.EXPRESSION_NAME) || is(CoreForm.PATTERN_NAME);
    }

    public boolean isMu() {
        return is(CoreForm.EXPRESSION_MU) || is(CoreForm.PATTERN_MU);
    }

    /** The one name of a node that has one. */
    public int name() {
        return names.get(0);
    }

    /** This node and all below it, each before its parts. */
    public List<Template> nodes() {
        List<Template> all = new ArrayList<>(List.of(this));
        for (Template part : parts) {
            all.addAll(part.nodes());
        }
        return all;
    }

    /** What the uses of a binder become, if the equation says. */
    public @Nullable Template replacement(int binder) {
        for (Template node : nodes()) {
            if (node.head instanceof Subterm subterm && subterm.replaced().contains(binder)) {
                return node.parts.get(subterm.replaced().indexOf(binder));
            }
        }
        return null;
    }
}
