package org.chiral.report.internal.text;

import java.io.PrintWriter;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.report.internal.derivation.ItemDerivation;
import org.chiral.report.internal.derivation.ProofLine;

/** What {@code explain} prints: an indented tree, with each rule before its premises. */
public record DerivationText(TextStyle style, PrintWriter out) {
    private static final int DEEPEST = 40;

    public void print(ItemDerivation derivation) {
        out.println(style.text(derivation.heading().value()));
        String bar = style.symbol("│ ", "| ");
        for (ProofLine line : derivation.lines()) {
            String indent = bar.repeat(Math.min(line.depth(), DEEPEST));
            out.print(indent + "(" + line.rule().value() + ") ");
            for (DerivationStep.Piece piece : line.judgement()) {
                Colour colour = switch (piece.mode()) {
                    case INPUT -> Colour.INPUT;
                    case OUTPUT -> Colour.OUTPUT;
                    case PLAIN -> Colour.PLAIN;
                };
                out.print(style.paint(colour, style.text(piece.text())));
            }
            out.println();
            line.conditions().forEach(text -> out.println(indent + bar + "  " + style.text(text.value())));
            line.failure().ifPresent(text -> out.println(indent + style.symbol("✗ ", "x ") + style.text(text.value())));
        }
    }
}
