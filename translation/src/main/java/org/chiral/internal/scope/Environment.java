package org.chiral.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.chiral.internal.types.GlobalType;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** The scope that grows as a file is read from top to bottom. */
public final class Environment implements Scope {
    /** A suggestion takes a pass over every name, so a file gets only so many from here. */
    private static final int SUGGESTIONS = 50;

    private final Map<String, Global> values;
    private final Map<String, List<GlobalType>> types = new LinkedHashMap<>();
    private final List<Item> items;
    private @Nullable Map<String, Symbol> firstValues;
    private @Nullable Map<String, Symbol> firstTypes;
    private int suggestions;

    public Environment() {
        this(List.of());
    }

    /** For a file with these items, none of which is in scope yet. */
    public Environment(List<Item> items) {
        this.items = items;
        this.values = new LinkedHashMap<>(items.size() + items.size() / 3 + 1);
    }

    public void define(Global global) {
        values.put(global.symbol().name(), global);
    }

    public void define(GlobalType definition) {
        types.computeIfAbsent(definition.symbol().name(), unused -> new ArrayList<>(1))
                .add(definition);
    }

    @Override
    public @Nullable Global value(String name) {
        return values.get(name);
    }

    @Override
    public @Nullable GlobalType type(String name) {
        List<GlobalType> declared = types.get(name);
        return declared == null ? null : declared.get(declared.size() - 1);
    }

    @Override
    public List<GlobalType> declarations(String name) {
        return List.copyOf(types.getOrDefault(name, List.of()));
    }

    @Override
    public @Nullable Symbol laterValue(String name) {
        firstValues = firstValues == null ? first(Environment::valueOf) : firstValues;
        return firstValues.get(name);
    }

    @Override
    public @Nullable Symbol laterType(String name) {
        firstTypes = firstTypes == null ? first(Environment::typeOf) : firstTypes;
        return firstTypes.get(name);
    }

    private Map<String, Symbol> first(Function<Item, Optional<Symbol>> defined) {
        Map<String, Symbol> first = new HashMap<>();
        items.forEach(item -> defined.apply(item).ifPresent(symbol -> first.putIfAbsent(symbol.name(), symbol)));
        return first;
    }

    private static Optional<Symbol> valueOf(Item item) {
        return item instanceof Item.Definition definition
                ? Optional.of(definition.name())
                : item instanceof Item.Assume assume ? Optional.of(assume.name()) : Optional.empty();
    }

    private static Optional<Symbol> typeOf(Item item) {
        return item instanceof Item.Alias alias
                ? Optional.of(alias.name())
                : item instanceof Item.Opaque opaque ? Optional.of(opaque.name()) : Optional.empty();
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
