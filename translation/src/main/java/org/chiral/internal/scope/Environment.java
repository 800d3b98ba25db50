package org.chiral.internal.scope;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scope that grows as a file is read from top to bottom. */
public final class Environment implements Scope {
    /** A suggestion takes a pass over every name, so a file gets only so many from here. */
    private static final int SUGGESTIONS = 50;

    private final Map<String, Global> values;
    private final Map<String, TypeDefinition> types = new LinkedHashMap<>();
    private int suggestions;

    public Environment() {
        this(0);
    }

    /** With room for so many items. */
    public Environment(int items) {
        this.values = new LinkedHashMap<>(items + items / 3 + 1);
    }

    public void define(Global global) {
        values.put(global.symbol().name(), global);
    }

    public void define(TypeDefinition definition) {
        types.put(definition.symbol().name(), definition);
    }

    @Override
    public @Nullable Global value(String name) {
        return values.get(name);
    }

    @Override
    public @Nullable TypeDefinition type(String name) {
        return types.get(name);
    }

    @Override
    public Collection<String> valueNames() {
        return ++suggestions > SUGGESTIONS ? List.of() : values.keySet();
    }

    @Override
    public Collection<String> typeNames() {
        return ++suggestions > SUGGESTIONS ? List.of() : types.keySet();
    }
}
