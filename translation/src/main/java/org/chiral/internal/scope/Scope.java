package org.chiral.internal.scope;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The earlier items, by name. */
public interface Scope {
    @Nullable
    Global value(String name);

    @Nullable
    TypeDefinition type(String name);

    /** Names to suggest for a misspelt variable. */
    Collection<String> valueNames();

    /** Names to suggest for a misspelt type. */
    Collection<String> typeNames();
}
