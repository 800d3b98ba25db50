package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.internal.ItemNames;

/** The items of a file, less its header and what has no name. */
final class Outlines {
    private Outlines() {}

    static List<OutlineItem> of(CheckedFile checked) {
        List<String> names = checked.own().names();
        List<OutlineItem> outline = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Item item = checked.document().items().get(i);
            Symbol name = ItemNames.of(item);
            if (name != null || !names.get(i).isEmpty()) {
                Extent extent = checked.placement().extentOf(i);
                outline.add(new OutlineItem(
                        name == null ? names.get(i) : name.name(),
                        checked.typeOf(i),
                        name == null ? OutlineItem.Kind.EVALUATION : kind(item),
                        extent,
                        name == null
                                ? new Extent(
                                        extent.start(),
                                        extent.start()
                                                + Scanner.nameEnd(item.span().text(), 0))
                                : checked.placement().extent(name.span())));
            }
        }
        return outline;
    }

    private static OutlineItem.Kind kind(Item item) {
        if (ItemNames.isType(item)) {
            return OutlineItem.Kind.TYPE;
        }
        return item instanceof Item.Assume ? OutlineItem.Kind.ASSUMPTION : OutlineItem.Kind.DEFINITION;
    }
}
