package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.report.internal.derivation.DerivationStep.Mode;
import org.chiral.report.internal.derivation.DerivationStep.Piece;
import org.chiral.report.internal.markup.Prose;
import org.chiral.report.internal.rules.ProofTree;
import org.chiral.report.internal.rules.RuleTable;

/** What {@code rules} prints: each rule drawn with its bar, and the embeddings side by side. */
public record RulesText(TextStyle style) {
    private static final String GAP = "    ";
    private static final int NARROWEST = 42;
    private static final char NO_BREAK = 0xA0;

    /** Pairs of a symbol and its ASCII. */
    private static final String[] SYMBOLS = "∋ ni ∈ in ⊢ |- ⊣ -| ≤ <= ∧ /\\ ∨ \\/ ─ - ≠ !=".split(" ");

    /** The rule of one line of a file of equations, as plain lines. Absent unless it is a term equation with no fault. */
    public static Optional<String> of(EmbeddingFile file, EmbeddingFile.Line line) {
        RulesText text = new RulesText(new TextStyle(false, false));
        return DerivedRules.of(file, line)
                .map(rules -> RuleTable.of(List.of(rules)).rows().get(0).cells().get(0))
                .map(cell -> String.join("\n", text.lines(cell, TextStyle.WIDTH)));
    }

    public void print(RuleTable table, PrintWriter out) {
        int room = Math.max(NARROWEST, TextStyle.WIDTH / table.columns().size() - GAP.length());
        List<List<List<String>>> rows = table.rows().stream()
                .map(row -> row.cells().stream().map(cell -> lines(cell, room)).toList())
                .toList();
        List<List<String>> headings = table.columns().stream()
                .map(column -> List.of(style.text(column.value())))
                .toList();
        int[] widths = new int[headings.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = width(headings.get(i).get(0));
            for (List<List<String>> row : rows) {
                for (String line : row.get(i)) {
                    widths[i] = Math.max(widths[i], width(line));
                }
            }
        }
        out.println(table.title().value());
        out.println();
        abreast(headings, widths, out);
        for (int i = 0; i < rows.size(); i++) {
            RuleTable.RuleRow row = table.rows().get(i);
            out.println();
            out.println("(" + row.name().value() + ")" + (row.differs() ? spell(" ≠") : ""));
            abreast(rows.get(i), widths, out);
        }
        out.println();
        table.notes().forEach(note -> paragraph(note, out));
        table.summary().ifPresent(summary -> {
            out.println();
            paragraph(summary, out);
        });
    }

    /** No line ends inside backticks. */
    private void paragraph(Prose text, PrintWriter out) {
        String[] stretches = spell(text.value()).split("`", -1);
        for (int i = 1; i < stretches.length; i += 2) {
            stretches[i] = stretches[i].replace(' ', NO_BREAK);
        }
        Cells.wrap(String.join("`", stretches), TextStyle.WIDTH)
                .forEach(line -> out.println(line.replace(NO_BREAK, ' ')));
    }

    /** The cells end on one line, so that their conclusions stand level. */
    private static void abreast(List<List<String>> cells, int[] widths, PrintWriter out) {
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int line = -height; line < 0; line++) {
            StringBuilder text = new StringBuilder("  ");
            for (int i = 0; i < widths.length; i++) {
                int index = cells.get(i).size() + line;
                String part = index < 0 ? "" : cells.get(i).get(index);
                text.append(part).append(Cells.spaces(widths[i] - width(part))).append(GAP);
            }
            out.println(text.toString().stripTrailing());
        }
    }

    /** Premises that do not fit in the room go on further lines. */
    private List<String> lines(RuleTable.Cell cell, int room) {
        if (cell.rule().isEmpty()) {
            return Cells.wrap(spell(cell.absence().value()), room);
        }
        ProofTree rule = cell.rule().get();
        List<String> lines = new ArrayList<>();
        for (ProofTree premise : rule.premises()) {
            String text = painted(premise.judgement());
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + GAP + text) <= room) {
                lines.set(last, lines.get(last) + GAP + text);
            } else {
                lines.add(text);
            }
        }
        String conclusion = painted(rule.judgement());
        int bar = lines.stream().mapToInt(RulesText::width).reduce(width(conclusion), Math::max);
        lines.add(spell(
                "─".repeat(bar) + rule.side().map(side -> " " + side.value()).orElse("")));
        lines.add(conclusion);
        return lines;
    }

    String painted(List<Piece> judgement) {
        return judgement.stream()
                .map(piece -> piece.mode() == Mode.PLAIN
                        ? spell(piece.text())
                        : style.paint(piece.mode() == Mode.INPUT ? Colour.INPUT : Colour.OUTPUT, spell(piece.text())))
                .collect(Collectors.joining());
    }

    String spell(String text) {
        String spelt = style.text(text);
        for (int i = 0; style.ascii() && i < SYMBOLS.length; i += 2) {
            spelt = spelt.replace(SYMBOLS[i], SYMBOLS[i + 1]);
        }
        return spelt;
    }

    private static int width(String painted) {
        return Cells.width(painted.replaceAll("\033\\[[0-9;]*m", ""));
    }
}
