package org.chiral.internal.judge;

import java.util.List;
import org.chiral.internal.scope.Scope;
import org.chiral.surface.Item;
import org.chiral.surface.TypeExpr;

/** A discipline at work on one file. */
public interface Judge {
    /** What the discipline makes of an item. It may depend on nothing but the item and what it looks up in the scope. */
    Outcome judge(Item.WithBody item, Scope scope);

    /** A definition with no signature. In its scope, a member of its group is a global that has that member's symbol. */
    record Member(Item.Definition definition, Scope scope) {}

    /** A signature for each of some definitions that use one another, or none if there is no inference. */
    default List<TypeExpr> signatures(List<Member> group) {
        return List.of();
    }
}
