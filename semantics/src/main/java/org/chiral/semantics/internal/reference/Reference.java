package org.chiral.semantics.internal.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.chiral.Language;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;

/** What the surface itself says of a program, with no embedding: which items are well typed, and what each gives. */
public final class Reference {
    private final List<Item> items;
    private final Language language;
    private final List<Boolean> strictly;
    private final List<Boolean> leniently;

    /** For each use of an earlier definition, that definition's index. */
    private final Map<Term, Integer> definitions = new IdentityHashMap<>();

    /** For each item, the indices of the definitions that it uses. */
    private final List<Set<Integer>> uses = new ArrayList<>();

    /** It needs a deep stack. */
    public Reference(List<Item> items, Language language) {
        this.items = items;
        this.language = language;
        this.strictly = Typechecker.check(items, language, false);
        this.leniently = Typechecker.check(items, language, true);
        Map<String, Integer> scope = new HashMap<>();
        for (Item item : items) {
            Set<Integer> used = new HashSet<>();
            if (item instanceof Item.WithBody with) {
                link(with.body(), scope, used);
            }
            if (item instanceof Item.Definition definition) {
                scope.put(definition.name().name(), uses.size());
            }
            uses.add(Set.copyOf(used));
        }
    }

    private void link(Term term, Map<String, Integer> scope, Set<Integer> used) {
        if (term instanceof Term.Variable variable && variable.symbol() == null && scope.containsKey(variable.name())) {
            definitions.put(variable, scope.get(variable.name()));
            used.add(scope.get(variable.name()));
        }
        term.subterms().forEach(part -> link(part, scope, used));
    }

    public boolean accepts(int item) {
        return strictly.get(item);
    }

    /** Whether the item is well typed if {@code true} has every type that {@code inl ()} has. */
    public boolean acceptsLeniently(int item) {
        return leniently.get(item);
    }

    /** Runs a well-typed {@code eval} that needs no assumption. Empty if it runs too long. */
    public Optional<Interpreter.Answer> run(int eval, SurfaceType type, EvaluationOrder order) {
        SortedSet<Integer> needed = new TreeSet<>();
        Deque<Integer> pending = new ArrayDeque<>(uses.get(eval));
        while (!pending.isEmpty()) {
            int index = pending.pop();
            if (needed.add(index)) {
                pending.addAll(uses.get(index));
            }
        }
        return new Interpreter(
                        order,
                        language,
                        use -> definition(Objects.requireNonNull(definitions.get(use)))
                                .name())
                .run(needed.stream().map(this::definition).toList(), ((Item.Eval) items.get(eval)).body(), type);
    }

    private Item.Definition definition(int index) {
        return (Item.Definition) items.get(index);
    }
}
