package org.chiral.core.internal.print;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.internal.CoreParts;

/** How often each name occurs in a term. They are counted at the first question. */
final class OccurrenceCounts {
    private final Deque<Node> pending = new ArrayDeque<>();
    private final Map<Name, Integer> counts = new HashMap<>();

    OccurrenceCounts(Node term) {
        pending.push(term);
    }

    boolean once(Name name) {
        while (!pending.isEmpty()) {
            CoreParts node = CoreParts.of(pending.pop());
            if (node.isName()) {
                counts.merge(node.name(), 1, Integer::sum);
            }
            pending.addAll(node.subterms());
        }
        return counts.getOrDefault(name, 0) == 1;
    }
}
