package org.chiral.semantics.internal.reference;

import java.util.List;
import org.chiral.surface.Item;
import org.chiral.surface.TypeExpr;

/** A constructor or a field, by its place in its declaration. */
record DeclaredMember(Item.Data owner, int index) {
    String name() {
        return owner.members().get(index).name().name();
    }

    List<TypeExpr> types() {
        return owner.members().get(index).types();
    }
}
