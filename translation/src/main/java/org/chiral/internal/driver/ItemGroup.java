package org.chiral.internal.driver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.internal.judge.DataItems;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Judge;
import org.chiral.internal.patterns.Resolution;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.types.GlobalType;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.ItemNames;
import org.jspecify.annotations.Nullable;

/**
 * The fewest items, from a given one on, that refer to no later item outside them. A name that is otherwise unbound may
 * refer to a later item in the same unbroken run of {@code def rec}, or of {@code data} and {@code codata}.
 */
final class ItemGroup {
    private final Scope before;
    private final boolean ofTypes;
    private final List<Item> items = new ArrayList<>(1);
    private final List<Set<String>> mentioned = new ArrayList<>(1);

    /** The indices of the items that define each name, in order. */
    private final Map<String, List<Integer>> definers = new HashMap<>(2);

    private ItemGroup(List<Item> file, int start, Scope before) {
        this.before = before;
        this.ofTypes = DataItems.isDeclaration(file.get(start));
        add(file.get(start));
        Map<String, Integer> later = null;
        for (int i = 0; i < items.size(); i++) {
            for (String name : mentioned.get(i)) {
                if (!definers.containsKey(name) && !isBound(name)) {
                    later = later == null ? restOfRun(file, start) : later;
                    for (int last = later.getOrDefault(name, -1); start + items.size() <= last; ) {
                        add(file.get(start + items.size()));
                    }
                }
            }
        }
    }

    /** Null if the item is checked by itself, as all but a declaration usually are. */
    static @Nullable ItemGroup at(List<Item> file, int start, Scope before) {
        Item item = file.get(start);
        if (DataItems.isDeclaration(item)) {
            return new ItemGroup(file, start, before);
        }
        boolean run = isRecursive(item) && start + 1 < file.size() && isRecursive(file.get(start + 1));
        ItemGroup group = run ? new ItemGroup(file, start, before) : null;
        return group == null || group.size() == 1 ? null : group;
    }

    int size() {
        return items.size();
    }

    /** The entries that these items had before, if they all still hold. */
    @Nullable
    List<Entry> reusing(IntFunction<@Nullable Entry> earlier) {
        List<Global> values = new ArrayList<>();
        List<GlobalType> types = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            Entry entry = earlier.apply(i);
            if (entry == null
                    || entry.grouped() != size() > 1
                    || !entry.findings().isEmpty()) {
                return null;
            }
            entries.add(entry);
            Optional.ofNullable(entry.value()).ifPresent(values::add);
            Optional.ofNullable(entry.type()).ifPresent(types::add);
        }
        for (int i = 0; i < size(); i++) {
            if (!entries.get(i).dependencies().unchangedIn(new Within(i, values, types))) {
                return null;
            }
        }
        return entries;
    }

    /** A definition with no signature is checked before those that use it, or with them if it uses them too. */
    List<Entry> check(Judge judge, Language language) {
        if (ofTypes) {
            return DataItems.of(items, (index, types) -> new Within(index, List.of(), types));
        }
        Entry[] entries = new Entry[size()];
        List<Global> values = new ArrayList<>();
        for (Item item : items) {
            values.add(
                    item instanceof Item.Definition it
                            ? promised(it, it.signature())
                            : Objects.requireNonNull(
                                    Entry.of(item, before, judge, language).value()));
        }
        List<Integer> all = IntStream.range(0, size()).boxed().toList();
        for (List<Integer> component : Components.of(all, this::unsignedUses)) {
            List<TypeExpr> proposed = component.size() > 1 ? signatures(component, values, judge) : List.of();
            for (int i = 0; i < proposed.size(); i++) {
                values.set(component.get(i), promised((Item.Definition) items.get(component.get(i)), proposed.get(i)));
            }
            for (int i = 0; i < component.size(); i++) {
                int index = component.get(i);
                Scope scope = new Within(index, values, List.of());
                entries[index] = Entry.of(
                                items.get(index), proposed.isEmpty() ? null : proposed.get(i), scope, judge, language)
                        .keeping(values.get(index))
                        .inGroup();
            }
            component.forEach(index -> values.set(index, Objects.requireNonNull(entries[index].value())));
        }
        return List.of(entries);
    }

    private Global promised(Item.Definition definition, @Nullable TypeExpr signature) {
        return signature == null
                ? new Global(definition.name(), Global.Kind.PENDING, null, null, null)
                : Entry.promised(definition.name(), signature, before);
    }

    private List<TypeExpr> signatures(List<Integer> component, List<Global> values, Judge judge) {
        List<Judge.Member> members = new ArrayList<>();
        for (int index : component) {
            Scope scope = new Within(index, values, List.of());
            Resolution resolution = new Resolution((Item.Definition) items.get(index), scope);
            members.add(new Judge.Member((Item.Definition) resolution.item(), scope));
        }
        try {
            return judge.signatures(members);
        } catch (TypeTooLarge e) {
            return List.of();
        }
    }

    private List<Integer> unsignedUses(int user) {
        List<Integer> used = new ArrayList<>();
        for (String name : mentioned.get(user)) {
            int index = referent(name, user);
            if (index >= 0 && items.get(index) instanceof Item.Definition it && it.signature() == null) {
                used.add(index);
            }
        }
        return used;
    }

    /** The item of the group that a name means in another; -1 if it means none. A declaration sees itself. */
    private int referent(String name, int user) {
        List<Integer> indices = definers.getOrDefault(name, List.of());
        int at = Collections.binarySearch(indices, ofTypes ? user : user - 1);
        int above = at >= 0 ? at : -at - 2;
        return above >= 0 ? indices.get(above) : indices.isEmpty() || isBound(name) ? -1 : indices.get(0);
    }

    private boolean isBound(String name) {
        return ofTypes ? before.type(name) != null : before.value(name) != null;
    }

    private void add(Item item) {
        definers.computeIfAbsent(name(item), unused -> new ArrayList<>(1)).add(items.size());
        items.add(item);
        Set<String> names = new LinkedHashSet<>();
        if (item instanceof Item.Definition definition) {
            collect(definition.body(), names);
        } else if (item instanceof Item.Data data) {
            data.members().forEach(member -> member.types().forEach(type -> collect(type, names)));
        }
        mentioned.add(names);
    }

    /** The first index in the file at which the rest of the run defines each name. */
    private Map<String, Integer> restOfRun(List<Item> file, int start) {
        Map<String, Integer> first = new HashMap<>();
        for (int i = start + 1;
                i < file.size() && (ofTypes ? DataItems.isDeclaration(file.get(i)) : isRecursive(file.get(i)));
                i++) {
            first.putIfAbsent(name(file.get(i)), i);
        }
        return first;
    }

    private static String name(Item item) {
        return Objects.requireNonNull(ItemNames.of(item)).name();
    }

    /** One that does not parse still belongs to its run. */
    private static boolean isRecursive(Item item) {
        return item instanceof Item.Definition definition
                ? definition.recursive()
                : item instanceof Item.Broken broken
                        && broken.name() != null
                        && broken.span().text().matches("(?s)def\\s+rec\\s.*");
    }

    private static void collect(Term term, Set<String> names) {
        if (term instanceof Term.Variable variable && variable.symbol() == null) {
            names.add(variable.name());
        }
        term.subterms().forEach(subterm -> collect(subterm, names));
    }

    private static void collect(TypeExpr type, Set<String> names) {
        if (type instanceof TypeExpr.Named named) {
            if (named.symbol() == null) {
                names.add(named.name());
            }
            named.arguments().forEach(argument -> collect(argument, names));
        } else if (type instanceof TypeExpr.Compound compound) {
            compound.parts().forEach(part -> collect(part, names));
        } else if (type instanceof TypeExpr.Forall forall) {
            collect(forall.body(), names);
        }
    }

    /** The scope of one item, given what each item of the group defines. */
    private final class Within implements Scope {
        private final int user;
        private final List<Global> values;
        private final List<GlobalType> types;

        Within(int user, List<Global> values, List<GlobalType> types) {
            this.user = user;
            this.values = values;
            this.types = types;
        }

        @Override
        public @Nullable Global value(String name) {
            int index = ofTypes ? -1 : referent(name, user);
            return index < 0 ? before.value(name) : values.get(index);
        }

        @Override
        public @Nullable GlobalType type(String name) {
            int index = ofTypes ? referent(name, user) : -1;
            return index < 0 ? before.type(name) : types.get(index);
        }

        @Override
        public List<GlobalType> declarations(String name) {
            return ofTypes ? Scope.super.declarations(name) : before.declarations(name);
        }

        @Override
        public @Nullable Symbol laterValue(String name) {
            return before.laterValue(name);
        }

        @Override
        public @Nullable Symbol laterType(String name) {
            return before.laterType(name);
        }

        @Override
        public Collection<String> valueNames() {
            return ofTypes ? before.valueNames() : withGroup(before.valueNames());
        }

        @Override
        public Collection<String> typeNames() {
            return ofTypes ? withGroup(before.typeNames()) : before.typeNames();
        }

        private List<String> withGroup(Collection<String> names) {
            return Stream.concat(names.stream(), items.stream().map(ItemGroup::name))
                    .toList();
        }
    }
}
