package org.chiral.internal.scope;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.chiral.internal.types.GlobalType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** The earlier items, by name. */
public interface Scope {
    @Nullable
    Global value(String name);

    @Nullable
    GlobalType type(String name);

    default @Nullable Global field(String name) {
        return value(Global.fieldKey(name));
    }

    /** Names to suggest for a misspelt field. */
    default Stream<String> fieldNames() {
        return valueNames().stream().filter(key -> key.startsWith(".")).map(key -> key.substring(1));
    }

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

    /** The keys of the variables, constructors and fields, from which to suggest one for a misspelt name. */
    Collection<String> valueNames();

    /** Names to suggest for a misspelt type. */
    Collection<String> typeNames();
}
