package org.chiral.internal.sites;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Site;
import org.chiral.embedding.Annotation;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;

/** How a constructor's fields become its one payload. The embedding's own pairs then give their order and laziness. */
public enum PayloadStyle {
    /** The tuple of the fields, nested to the right, or {@code ()}. */
    TUPLE,
    /** By name in positive types only a pair suspends, so a lone field is paired with {@code ()}. */
    PADDED,
    /** By value in negative types only a {@code let} evaluates, so the tuple is bound first. */
    FORCED;

    /** How many components the tuple has. */
    public int width(DataType.Member member) {
        int fields = member.types().size();
        return this == PADDED && fields == 1 && !member.owner().isCodata() ? 2 : fields;
    }

    /** The payload as it is declared, over the type's parameters. */
    public SurfaceType declared(DataType.Member member) {
        return product(member, member.types());
    }

    /** The payload at the arguments that an annotation gives. */
    public Annotation payload(DataType.Member member, Annotation whole, Substitutions substitutions) {
        KnownType known = new KnownType(
                whole.type(),
                Site.Status.CARRIED,
                whole.source(),
                whole.source(),
                whole.syntax().orElse(null));
        return payload(member, known, substitutions).annotation();
    }

    KnownType payload(DataType.Member member, KnownType whole, Substitutions substitutions) {
        if (width(member) == 1) {
            return whole.field(member, 0, substitutions);
        }
        List<SurfaceType> fields = new ArrayList<>();
        for (int i = 0; i < member.types().size(); i++) {
            fields.add(whole.field(member, i, substitutions).type());
        }
        return whole.with(product(member, fields));
    }

    private SurfaceType product(DataType.Member member, List<SurfaceType> fields) {
        int last = width(member) - 1;
        SurfaceType product = last >= 0 && last < fields.size() ? fields.get(last) : SurfaceType.UNIT;
        for (int i = last - 1; i >= 0; i--) {
            product = SurfaceType.of(Former.PRODUCT, fields.get(i), product);
        }
        return product;
    }
}
