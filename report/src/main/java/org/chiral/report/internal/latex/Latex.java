package org.chiral.report.internal.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.report.internal.derivation.ItemDerivation;

/** A derivation as a document for plain pdflatex: one numbered inference for each rule, so that none outgrows the page. */
public final class Latex {
    private final StringBuilder out = new StringBuilder();

    private Latex() {}

    public static String of(List<ItemDerivation> explanations) {
        Latex latex = new Latex();
        latex.out.append("""
                \\documentclass{article}
                \\usepackage{amssymb,color,graphicx}
                \\newcommand\\inputs[1]{{\\color{red}#1}}
                \\newcommand\\outputs[1]{{\\color{blue}#1}}
                \\newcommand\\parr{\\mathbin{\\rotatebox[origin=c]{180}{\\&}}}
                \\newsavebox\\row
                \\newcommand\\fit[1]{\\sbox\\row{$\\displaystyle #1$}\\noindent
                  \\ifdim\\wd\\row>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox\\row}\\else\\usebox\\row\\fi\\par\\medskip}
                \\setlength\\textwidth{18cm}\\setlength\\oddsidemargin{-1cm}
                \\begin{document}
                """);
        explanations.forEach(latex::derivation);
        return latex.out.append("\\end{document}\n").toString();
    }

    private void derivation(ItemDerivation explanation) {
        out.append("\\section*{\\boldmath$")
                .append(LatexEscaper.escape(explanation.heading()))
                .append("$}\n");
        List<ItemDerivation.Row> rows = explanation.rows();
        Map<DerivationStep, Integer> numbers = new HashMap<>();
        rows.forEach(row -> numbers.put(row.step(), numbers.size() + 1));
        for (ItemDerivation.Row row : rows) {
            DerivationStep step = row.step();
            String above = Stream.concat(
                            step.premises().stream()
                                    .map(premise -> numbers.containsKey(premise)
                                            ? "(" + numbers.get(premise) + ")"
                                            : "\\ldots"),
                            step.conditions().stream().map(LatexEscaper::escape))
                    .collect(Collectors.joining(" \\qquad "));
            out.append("\\fit{(")
                    .append(numbers.get(step))
                    .append(")\\quad\\frac{")
                    .append(above)
                    .append("}{");
            for (DerivationStep.Piece piece : step.judgement()) {
                out.append(
                        piece.mode() == DerivationStep.Mode.INPUT
                                ? "\\inputs{"
                                : piece.mode() == DerivationStep.Mode.OUTPUT ? "\\outputs{" : "{");
                out.append(LatexEscaper.escape(piece.text())).append('}');
            }
            out.append("}\\;(").append(LatexEscaper.escape(step.rule())).append(")}\n");
            step.failure()
                    .ifPresent(failure -> out.append("\\fit{\\fbox{$")
                            .append(LatexEscaper.escape("stops here: " + failure))
                            .append("$}}\n"));
        }
    }
}
