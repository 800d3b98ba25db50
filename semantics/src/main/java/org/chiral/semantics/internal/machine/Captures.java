package org.chiral.semantics.internal.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Pattern;
import org.chiral.core.internal.Subterms;

/**
 * What a closure keeps of its environment: the free names of its term. Were it to keep the rest, a loop that passes a
 * closure on would keep every earlier turn alive. Past either bound it keeps the whole environment, which is shared, so
 * that making a closure takes constant time.
 */
final class Captures {
    private static final int MOST_NAMES = 8;
    private static final int MOST_NODES = 1_000;

    /** The free names of a term in Σ, and in X. */
    private record Free(List<Name> values, List<Name> consumers) {}

    private final Map<Node, Optional<Free>> known = new IdentityHashMap<>();

    /** As {@link Env#close}, for a pattern that may wait for long. */
    Consumer close(Pattern pattern, Env env) {
        return pattern instanceof Pattern.Variable ? env.close(pattern) : new Consumer.Code(pattern, of(pattern, env));
    }

    Env of(Node term, Env env) {
        Optional<Free> found = known.get(term);
        if (found == null) {
            found = free(term, env);
            known.put(term, found);
        }
        if (found.isEmpty()) {
            return env;
        }
        Free free = found.get();
        return new Env(
                only(free.values, env.values(), Env.EMPTY.values()),
                only(free.consumers, env.consumers(), Env.EMPTY.consumers()),
                env.types());
    }

    private static <V> Table<Name, V> only(List<Name> names, Table<Name, V> table, Table<Name, V> none) {
        Table<Name, V> kept = none;
        for (int i = 0; i < names.size(); i++) {
            V meaning = table.get(names.get(i));
            kept = meaning == null ? kept : kept.with(names.get(i), meaning);
        }
        return kept;
    }

    /** Names are told apart by identity, so the free ones are those that the environment binds. */
    private static Optional<Free> free(Node term, Env env) {
        Set<Name> values = new LinkedHashSet<>();
        Set<Name> consumers = new LinkedHashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(term));
        for (int nodes = 0; nodes < MOST_NODES && values.size() + consumers.size() <= MOST_NAMES; nodes++) {
            Node node = pending.poll();
            if (node == null) {
                return Optional.of(new Free(new ArrayList<>(values), new ArrayList<>(consumers)));
            }
            if (node instanceof Expression.Variable variable && env.values().get(variable.name()) != null) {
                values.add(variable.name());
            } else if (node instanceof Pattern.Variable variable
                    && env.consumers().get(variable.name()) != null) {
                consumers.add(variable.name());
            }
            pending.addAll(Subterms.of(node));
        }
        return Optional.empty();
    }
}
