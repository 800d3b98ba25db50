package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.internal.types.TypeMap;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.TypeExpr;

/** Gives each part of an inferred type the text that asks for it, so that a message points at what the user wrote. */
final class Provenance {
    private final Unifier unifier;
    private final TypeMap resolver;
    private final Span item;
    private final Map<SurfaceType, List<TypeExpr>> parts = new HashMap<>();

    /** What nothing asks for is put down to the item as a whole, which no message marks. */
    Provenance(Unifier unifier, TypeMap resolver, Span item) {
        this.unifier = unifier;
        this.resolver = resolver;
        this.item = item;
    }

    /** The annotation for a type with unknowns, given what they have come to. */
    TypeExpr.Inferred annotation(SurfaceType type, SurfaceType settled) {
        Span call = unifier.citation(type);
        if (call != null) {
            return new TypeExpr.Inferred(call, settled);
        }
        Span span = unifier.source(type).span();
        return new TypeExpr.Inferred(span == Span.NONE ? item : span, settled, partsOf(type));
    }

    private List<TypeExpr> partsOf(SurfaceType type) {
        SurfaceType head = unifier.head(type);
        boolean open = head.mayMention(unifier::isUnknown);
        List<TypeExpr> found = open ? parts.get(head) : null;
        if (found == null) {
            found = new ArrayList<>(head.parts().size());
            for (int i = 0; i < head.parts().size(); i++) {
                if (open) {
                    found.add(annotation(unifier.part(type, i), resolver.apply(head.part(i))));
                } else {
                    unifier.source(type).part(i).ifPresent(found::add);
                }
            }
            parts.put(head, found);
        }
        return found;
    }
}
