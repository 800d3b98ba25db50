package org.chiral.report.internal.text;

import java.io.PrintWriter;
import org.chiral.report.internal.rules.ItemProof;
import org.chiral.report.internal.rules.ProofTree;

/** What {@code explain --surface} prints: an indented tree, with each rule before its conditions and premises. */
public record ProofText(TextStyle style, PrintWriter out) {
    private static final int DEEPEST = 40;

    public void print(ItemProof proof) {
        out.println(style.text(proof.heading().value()));
        print(proof.tree(), 0);
    }

    private void print(ProofTree tree, int depth) {
        RulesText symbols = new RulesText(style);
        String indent = style.symbol("│ ", "| ").repeat(Math.min(depth, DEEPEST));
        out.println(indent
                + tree.rule().map(rule -> "(" + rule.value() + ") ").orElse("  ")
                + symbols.painted(tree.judgement())
                + tree.side().map(side -> "   " + style.text(side.value())).orElse(""));
        tree.failure()
                .ifPresent(why ->
                        out.println(indent + style.symbol("✗", "x") + " stops here: " + style.text(why.value())));
        tree.premises().stream().filter(above -> above.rule().isEmpty()).forEach(above -> print(above, depth + 1));
        tree.premises().stream().filter(above -> above.rule().isPresent()).forEach(above -> print(above, depth + 1));
    }
}
