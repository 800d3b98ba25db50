package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chiral.report.internal.derivation.DerivationStep.Mode;
import org.chiral.report.internal.derivation.DerivationStep.Piece;
import org.chiral.report.internal.markup.MathText;
import org.chiral.report.internal.markup.Prose;

/**
 * A piece of a proof tree that fits a page. A subtree that does not is drawn later, and its name stands in its place.
 *
 * @param name absent for the piece that holds the conclusion
 * @param failures why the derivation stops, at each step of this piece where it does
 */
public record ProofPart(Optional<MathText> name, ProofTree tree, List<Prose> failures) {
    private static final int GAP = 4;
    private static final int TALLEST = 16;

    /** More premises than any page could hold abreast. */
    private static final int BROADEST = 40;

    /** In characters and in rules. */
    private record Size(int width, int height) {}

    /** The piece with the conclusion comes first. The width is in characters. */
    public static List<ProofPart> of(ProofTree whole, int width) {
        Set<ProofTree> apart = Collections.newSetFromMap(new IdentityHashMap<>());
        measure(whole, width, apart);
        List<ProofTree> pending = new ArrayList<>(List.of(whole));
        List<ProofPart> parts = new ArrayList<>();
        for (int i = 0; i < pending.size(); i++) {
            List<Prose> failures = new ArrayList<>();
            ProofTree tree = trimmed(pending.get(i), apart, pending, failures);
            parts.add(new ProofPart(i == 0 ? Optional.empty() : Optional.of(new MathText(name(i))), tree, failures));
        }
        return parts;
    }

    /** Sets premises apart, the widest first, until the tree fits. */
    private static Size measure(ProofTree tree, int width, Set<ProofTree> apart) {
        List<Size> sizes = new ArrayList<>();
        tree.premises().forEach(premise -> sizes.add(measure(premise, width, apart)));
        int own = tree.judgement().stream()
                .mapToInt(piece -> piece.text().length())
                .sum();
        int label = tree.rule().map(rule -> rule.value().length()).orElse(0)
                + tree.side().map(side -> side.value().length()).orElse(0);
        while (true) {
            int across = sizes.stream().mapToInt(size -> size.width() + GAP).sum() - GAP;
            int widest = -1;
            for (int i = 0; i < sizes.size(); i++) {
                Size size = sizes.get(i);
                boolean large = size.height() >= TALLEST || (size.height() > 0 && across + label > width);
                widest =
                        large && (widest < 0 || size.width() > sizes.get(widest).width()) ? i : widest;
            }
            if (widest < 0) {
                int height = sizes.stream().mapToInt(Size::height).max().orElse(0);
                return new Size(
                        Math.max(own, across) + label, height + (tree.rule().isPresent() ? 1 : 0));
            }
            apart.add(tree.premises().get(widest));
            sizes.set(widest, new Size(GAP, 0));
        }
    }

    private static ProofTree trimmed(
            ProofTree tree, Set<ProofTree> apart, List<ProofTree> pending, List<Prose> failures) {
        List<ProofTree> premises = new ArrayList<>();
        for (ProofTree premise : tree.premises()) {
            if (apart.contains(premise)) {
                pending.add(premise);
                premises.add(ProofTree.leaf(List.of(new Piece(name(pending.size() - 1), Mode.PLAIN))));
            } else {
                premises.add(trimmed(premise, apart, pending, failures));
            }
        }
        if (premises.size() > BROADEST) {
            premises.subList(BROADEST, premises.size()).clear();
            premises.add(ProofTree.leaf(List.of(new Piece("…", Mode.PLAIN))));
        }
        tree.failure()
                .ifPresent(failure -> failures.add(new Prose(
                        "The rule " + tree.rule().orElseThrow().value() + " stops here: " + failure.value())));
        return new ProofTree(tree.rule(), premises, tree.judgement(), tree.side(), tree.failure());
    }

    private static String name(int number) {
        StringBuilder name = new StringBuilder("Π");
        String.valueOf(number).chars().forEach(digit -> name.append((char) ('₀' + digit - '0')));
        return name.toString();
    }
}
