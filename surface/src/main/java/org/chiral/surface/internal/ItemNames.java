package org.chiral.surface.internal;

import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** The name that an item defines. */
public final class ItemNames {
    private ItemNames() {}

    /** Null if it defines none, or is broken before its name. */
    public static @Nullable Symbol of(Item item) {
        if (item instanceof Item.Definition definition) {
            return definition.name();
        } else if (item instanceof Item.Assume assume) {
            return assume.name();
        } else if (item instanceof Item.Alias alias) {
            return alias.name();
        } else if (item instanceof Item.Opaque opaque) {
            return opaque.name();
        } else if (item instanceof Item.Data data) {
            return data.name();
        }
        return item instanceof Item.Broken broken ? broken.name() : null;
    }

    /** Whether it defines a type, or set out to. */
    public static boolean isType(Item item) {
        return item instanceof Item.Alias
                || item instanceof Item.Opaque
                || item instanceof Item.Data
                || (item instanceof Item.Broken broken && broken.kind() == Item.Broken.Kind.TYPE);
    }
}
