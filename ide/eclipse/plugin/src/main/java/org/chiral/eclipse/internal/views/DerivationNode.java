package org.chiral.eclipse.internal.views;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiral.eclipse.internal.document.Palette;
import org.chiral.ide.internal.api.DerivationTree;
import org.eclipse.jface.viewers.StyledString;
import org.jspecify.annotations.Nullable;

/** A row of the Derivation view. Its premises are fetched when it is first unfolded. */
final class DerivationNode {
    private final String prefix;
    private final DerivationTree.Step step;
    private @Nullable List<DerivationNode> premises;
    private @Nullable List<DerivationNode> rows;

    private DerivationNode(String prefix, DerivationTree.Step step) {
        this.prefix = prefix;
        this.step = step;
    }

    static DerivationNode root(DerivationTree derivation) {
        return new DerivationNode(derivation.discipline() + ":  ", derivation.root());
    }

    DerivationTree.Step step() {
        return step;
    }

    List<DerivationNode> premises() {
        if (premises == null) {
            premises = step.premises().stream()
                    .map(premise -> new DerivationNode("", premise))
                    .toList();
        }
        return premises;
    }

    /** What unfolds under it: its premises, and then the core steps that it stands for. */
    List<DerivationNode> rows() {
        if (rows == null) {
            rows = Stream.concat(
                            premises().stream(),
                            step.core().map(core -> new DerivationNode("in the core:  ", core)).stream())
                    .toList();
        }
        return rows;
    }

    /** The rule, then the judgement, with inputs red and outputs blue as in the paper. */
    StyledString label() {
        StyledString label = new StyledString(prefix).append(step.rule() + "   ", Palette.KEYWORD.styler());
        for (DerivationTree.Piece piece : step.judgement()) {
            switch (piece.mode()) {
                case INPUT -> label.append(piece.text(), Palette.INPUT.styler());
                case OUTPUT -> label.append(piece.text(), Palette.OUTPUT.styler());
                case PLAIN -> label.append(piece.text());
            }
        }
        return step.failure()
                .map(reason -> new StyledString("✗ " + reason + "   ", Palette.REJECTED.styler()).append(label))
                .orElse(label);
    }

    /** The way from here to the step at which the derivation stopped; empty if none is found among so many steps. */
    List<DerivationNode> pathToFailure(int budget) {
        Map<DerivationNode, DerivationNode> conclusions = new HashMap<>();
        Deque<DerivationNode> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty() && conclusions.size() < budget) {
            DerivationNode node = pending.pop();
            if (node.step.failure().isPresent()) {
                Deque<DerivationNode> path = new ArrayDeque<>();
                for (DerivationNode on = node; on != null; on = conclusions.get(on)) {
                    path.push(on);
                }
                return List.copyOf(path);
            }
            for (DerivationNode premise : node.premises()) {
                conclusions.put(premise, node);
                pending.push(premise);
            }
        }
        return List.of();
    }
}
