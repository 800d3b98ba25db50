package org.chiral.semantics.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.chiral.surface.Item;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** What each name of an item, a constructor or a field refers to, in a program as it was read. */
final class ProgramLinks {
    /** The index of a {@code def} or an {@code assume}, or that of a {@code data} item with one of its constructors. */
    private record Target(int item, @Nullable DeclaredMember constructor) {}

    private final Map<String, Target> values = new HashMap<>();
    private final Map<String, DeclaredMember> fields = new HashMap<>();
    private final Map<Term.Variable, Target> variables = new IdentityHashMap<>();
    private final Map<Term.MemberName, DeclaredMember> members = new IdentityHashMap<>();
    private final List<Set<Integer>> uses = new ArrayList<>();

    ProgramLinks(List<Item> items) {
        for (int i = 0; i < items.size(); i++) {
            // A name that is otherwise unbound may refer to a later item of the run.
            int end = runFrom(items, i, ProgramLinks::isRecursive);
            for (int later = i; later < end; later++) {
                values.putIfAbsent(((Item.Definition) items.get(later)).name().name(), new Target(later, null));
            }
            Item item = items.get(i);
            Set<Integer> used = new HashSet<>();
            if (item instanceof Item.WithBody with) {
                link(with.body(), used);
            }
            uses.add(Set.copyOf(used));
            define(item, i);
        }
    }

    static boolean isRecursive(Item item) {
        return item instanceof Item.Definition definition && definition.recursive();
    }

    /** The end of the unbroken run of items of a kind that starts at an index; that index, if none starts there. */
    static int runFrom(List<Item> items, int start, Predicate<Item> kind) {
        int end = start;
        if (start == 0 || !kind.test(items.get(start - 1))) {
            while (end < items.size() && kind.test(items.get(end))) {
                end++;
            }
        }
        return end;
    }

    private void define(Item item, int index) {
        if (item instanceof Item.Definition definition) {
            values.put(definition.name().name(), new Target(index, null));
        } else if (item instanceof Item.Assume assume) {
            values.put(assume.name().name(), new Target(index, null));
        } else if (item instanceof Item.Data data) {
            for (int i = 0; i < data.members().size(); i++) {
                DeclaredMember member = new DeclaredMember(data, i);
                if (data.codata()) {
                    fields.put(member.name(), member);
                } else {
                    values.put(member.name(), new Target(index, member));
                }
            }
        }
    }

    private void link(Term term, Set<Integer> used) {
        if (term instanceof Term.Variable variable && variable.symbol() == null) {
            Target target = values.get(variable.name());
            if (target != null) {
                variables.put(variable, target);
                used.add(target.item);
            }
        } else if (term instanceof Term.Observation observation) {
            link(observation.field(), fields.get(observation.field().text()));
        } else if (term instanceof Term.Fields object) {
            object.fields()
                    .forEach(field -> link(field.name(), fields.get(field.name().text())));
        } else if (term instanceof Term.Match match) {
            match.rows().forEach(row -> link(row.pattern()));
        }
        term.subterms().forEach(part -> link(part, used));
    }

    private void link(SurfacePattern pattern) {
        if (pattern instanceof SurfacePattern.Constructor constructor) {
            Target target = values.get(constructor.name().text());
            link(constructor.name(), target == null ? null : target.constructor);
        }
        pattern.parts().forEach(this::link);
    }

    private void link(Term.MemberName name, @Nullable DeclaredMember member) {
        if (member != null) {
            members.put(name, member);
        }
    }

    /** The indices of the items whose names an item uses. */
    Set<Integer> usedBy(int item) {
        return uses.get(item);
    }

    /** Throws {@link IllTyped} if the name is unbound, as the next two do. */
    int item(Term.Variable global) {
        return IllTyped.found(variables.get(global)).item;
    }

    @Nullable
    DeclaredMember constructor(Term.Variable global) {
        return IllTyped.found(variables.get(global)).constructor;
    }

    DeclaredMember member(Term.MemberName name) {
        return IllTyped.found(members.get(name));
    }
}
