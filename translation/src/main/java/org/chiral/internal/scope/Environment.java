package org.chiral.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.internal.types.GlobalType;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.internal.ItemNames;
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
        values.put(global.key(), global);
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
        firstValues = firstValues == null ? first(false) : firstValues;
        return firstValues.get(name);
    }

    @Override
    public @Nullable Symbol laterType(String name) {
        firstTypes = firstTypes == null ? first(true) : firstTypes;
        return firstTypes.get(name);
    }

    /** Where each name of a type, or of a value, is first defined by an item that parses. */
    private Map<String, Symbol> first(boolean ofTypes) {
        Map<String, Symbol> first = new HashMap<>();
        for (Item item : items) {
            Symbol name = item instanceof Item.Broken ? null : ItemNames.of(item);
            if (name != null && ItemNames.isType(item) == ofTypes) {
                first.putIfAbsent(name.name(), name);
            }
            if (item instanceof Item.Data data && !ofTypes) {
                for (Item.Data.Member member : data.members()) {
                    String text = member.name().name();
                    first.putIfAbsent(data.codata() ? Global.fieldKey(text) : text, member.name());
                }
            }
        }
        return first;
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
