package org.chiral.internal.driver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The strongly connected components of a graph, by Tarjan's algorithm. It recurses, so it is for a deep stack. */
final class Components {
    private final IntFunction<List<Integer>> successors;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private final List<List<Integer>> found = new ArrayList<>();

    private Components(IntFunction<List<Integer>> successors) {
        this.successors = successors;
    }

    /** Those that the roots reach, each in ascending order, and after all that it reaches itself. */
    static List<List<Integer>> of(List<Integer> roots, IntFunction<List<Integer>> successors) {
        Components components = new Components(successors);
        for (int root : roots) {
            components.visit(root);
        }
        return components.found;
    }

    /** The least number of an open node that this one reaches. A closed node has the greatest number. */
    private int visit(int node) {
        int number = numbers.size();
        Integer known = numbers.putIfAbsent(node, number);
        if (known != null) {
            return known;
        }
        open.push(node);
        int least = number;
        for (int next : successors.apply(node)) {
            least = Math.min(least, visit(next));
        }
        if (least == number) {
            List<Integer> component = new ArrayList<>(1);
            while (component.isEmpty() || component.get(component.size() - 1) != node) {
                numbers.put(open.element(), Integer.MAX_VALUE);
                component.add(open.pop());
            }
            component.sort(null);
            found.add(component);
        }
        return least;
    }
}
