package org.chiral.semantics.internal.residual;

import java.util.Optional;
import org.chiral.core.Connective;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.jspecify.annotations.Nullable;

/** What a {@link HeapCell} is: an injection, a tag, a wrapper, or the {@link Block} of a closure. */
public class CellHead {
    /** The branch that a match takes. */
    public final int index;

    private final Connective connective;
    private final @Nullable Tag tag;

    public CellHead(Connective connective, int index) {
        this.connective = connective;
        this.index = index;
        this.tag = null;
    }

    public CellHead(Tag tag) {
        this.connective = Connective.DECLARED;
        this.index = tag.index();
        this.tag = tag;
    }

    public final Connective connective() {
        return connective;
    }

    public final Optional<Tag> tag() {
        return Optional.ofNullable(tag);
    }

    /** A payload that is declared as a tuple lies flat in its cell. */
    public static int fields(Tag tag) {
        int fields = 1;
        for (Type rest = tag.payload(); rest.is(Connective.TENSOR); rest = rest.part(1)) {
            fields++;
        }
        return tag.payload().is(Connective.UNIT) ? 0 : fields;
    }
}
