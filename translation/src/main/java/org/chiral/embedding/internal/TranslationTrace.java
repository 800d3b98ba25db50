package org.chiral.embedding.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/** What each term of an item became, so that the core's derivation can be read by surface terms. */
public final class TranslationTrace {
    /** The translation of one term, or of the item around its body. */
    public static final class Frame {
        public final @Nullable Term term;

        /** In the order in which the equation reached them. */
        public final List<Frame> subterms = new ArrayList<>(2);

        /** The names that it binds by a {@code rec}, {@code let} or {@code share} that is not written, with their types. */
        public final Map<Name, SurfaceType> held = new HashMap<>(0);

        /** Those of them that {@code share} binds. */
        public final Set<Name> shared = new HashSet<>(0);

        public @Nullable Node node;

        /** What the program supplies for each metavariable that its equation mentions. */
        public @Nullable UnaryOperator<SurfaceType> supplied;

        private Frame(@Nullable Term term) {
            this.term = term;
        }
    }

    private Frame current = new Frame(null);

    /** The innermost translation that is under way; at the end, the item's. */
    public Frame current() {
        return current;
    }

    void holds(Form form, Name name, SurfaceType type) {
        current.held.put(name, type);
        if (form == Form.SHARE) {
            current.shared.add(name);
        }
    }

    Node within(Term term, Supplier<Node> translation) {
        Frame outer = current;
        current = new Frame(term);
        outer.subterms.add(current);
        Node node = translation.get();
        current.node = node;
        current = outer;
        return node;
    }
}
