package org.chiral.internal.scope;

import java.util.Collection;
import java.util.List;
import org.chiral.internal.types.GlobalType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** The earlier items, by name. */
public interface Scope {
    @Nullable
    Global value(String name);

    @Nullable
    GlobalType type(String name);

    /** The {@code type} items of a name, in order. The last hides the others. */
    default List<GlobalType> declarations(String name) {
        GlobalType visible = type(name);
        return visible == null ? List.of() : List.of(visible);
    }

    /** Where the file first defines a variable that is not in this scope, if it does. */
    default @Nullable Symbol laterValue(String name) {
        return null;
    }

    /** Where the file first defines a type that is not in this scope, if it does. */
    default @Nullable Symbol laterType(String name) {
        return null;
    }

    /** Names to suggest for a misspelt variable. */
    Collection<String> valueNames();

    /** Names to suggest for a misspelt type. */
    Collection<String> typeNames();
}
