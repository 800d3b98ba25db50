package org.chiral.report.internal.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.report.internal.derivation.ItemDerivation;

/** A derivation as a document for plain pdflatex: one numbered inference for each rule, so that none outgrows the page. */
public final class Latex {
    private static final String SYMBOLS =
            "⊗\\otimes ⅋\\parr ×\\times ⊥\\bot ⊤\\top ¬\\neg ↓\\downarrow ↑\\uparrow ⇓\\Downarrow ⇑\\Uparrow"
                    + " ⟨\\langle ⟩\\rangle ⇒\\Rightarrow ⇐\\Leftarrow ⇌\\rightleftharpoons ∈\\in ∋\\ni μ\\mu ι\\iota π\\pi ∀\\forall ∃\\exists"
                    + " ⊎\\uplus ∼\\sim ~\\sim ⊆\\subseteq ≼\\preceq ·\\cdot …\\ldots |\\mid ⁺{}^+ ⁻{}^- {\\{ }\\} _\\_ '{}'";

    private final Map<Integer, String> commands = new HashMap<>();
    private final StringBuilder out = new StringBuilder();

    private Latex() {
        for (String entry : SYMBOLS.split(" ")) {
            commands.put(entry.codePointAt(0), entry.substring(1));
        }
    }

    public static String of(List<ItemDerivation> explanations) {
        Latex latex = new Latex();
        latex.out.append("""
                \\documentclass{article}
                \\usepackage{color,graphicx}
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
        out.append("\\section*{$").append(math(explanation.heading())).append("$}\n");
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
                            step.conditions().stream().map(this::math))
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
                out.append(math(piece.text())).append('}');
            }
            out.append("}\\;(").append(math(step.rule())).append(")}\n");
            step.failure()
                    .ifPresent(failure -> out.append("\\fit{\\fbox{$")
                            .append(math("stops here: " + failure))
                            .append("$}}\n"));
        }
    }

    /** A character that pdflatex lacks is given by its code point. */
    private String math(String text) {
        StringBuilder math = new StringBuilder("\\mathrm{");
        text.replace("μ̃", "\0").codePoints().forEach(c -> {
            if (c == 0) {
                math.append("\\tilde{\\mu}");
            } else if (commands.containsKey(c)) {
                math.append('{').append(commands.get(c)).append('}');
            } else if (c == ' ' || c == '-') {
                math.append(c == ' ' ? "\\;" : "\\mbox{-}");
            } else if (c < 128 && (Character.isLetterOrDigit(c) || "()[],.:;+".indexOf(c) >= 0)) {
                math.append(Character.isLetterOrDigit(c) ? Character.toString(c) : "{" + Character.toString(c) + "}");
            } else {
                math.append(String.format(Locale.ROOT, "\\mbox{\\tiny U+%04X}", c));
            }
        });
        return math.append('}').toString();
    }
}
