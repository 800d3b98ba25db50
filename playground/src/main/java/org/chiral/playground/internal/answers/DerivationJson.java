package org.chiral.playground.internal.answers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.DerivationTree.Step;

/** A proof tree, from the root up, as far as a page can draw it. */
final class DerivationJson {
    private static final int MOST_STEPS = 200;
    private static final int MOST_CORE_STEPS = 60;
    private static final int DEEPEST = 80;

    private record Leaf(Step step, JsonFields fields, int depth) {}

    private DerivationJson() {}

    static JsonFields tree(DerivationTree tree) {
        return new JsonFields().with("discipline", tree.discipline()).with("root", steps(tree.root(), MOST_STEPS));
    }

    private static JsonFields steps(Step first, int most) {
        Leaf root = leaf(first, 0);
        Deque<Leaf> open = new ArrayDeque<>(List.of(root));
        for (int steps = 0; steps < most && !open.isEmpty() && open.element().depth < DEEPEST; steps++) {
            Leaf next = open.remove();
            List<Leaf> premises = next.step.premises().stream()
                    .map(premise -> leaf(premise, next.depth + 1))
                    .toList();
            next.fields.with("premises", premises, Leaf::fields);
            open.addAll(premises);
        }
        return root.fields;
    }

    private static Leaf leaf(Step step, int depth) {
        JsonFields fields = new JsonFields()
                .with("rule", step.rule())
                .with(
                        "judgement",
                        step.judgement(),
                        piece -> new JsonFields().with("text", piece.text()).with("mode", piece.mode()));
        step.failure().ifPresent(failure -> fields.with("failure", failure));
        step.source().ifPresent(source -> fields.with("source", JsonFields.at(source)));
        step.core().ifPresent(core -> fields.with("core", steps(core, MOST_CORE_STEPS)));
        return new Leaf(step, fields, depth);
    }
}
