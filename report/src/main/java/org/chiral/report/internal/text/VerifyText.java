package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.semantics.Counterexample;
import org.chiral.semantics.internal.verify.CoveredForms;
import org.chiral.semantics.internal.verify.UsedEquation;
import org.chiral.semantics.internal.verify.Verifier;

/** What {@code verify} prints: what each embedding is held to, each counterexample, and then what was tried. */
public record VerifyText(TextStyle style, PrintWriter out) {
    /** An embedding's equations have passed their check by now, or it would not exist. */
    public void introduce(Verifier verifier, Embedding embedding) {
        CoveredForms covered = verifier.covered(embedding);
        String checked = EmbeddingFile.of(embedding)
                .map(file -> file.equations() + " equations checked for all programs")
                .orElse("a plug-in, with no equations to check");
        line(embedding.name() + ": " + checked + "; runs are held to the interpreter "
                + EvaluationOrder.of(embedding).words());
        for (Section section : verifier.sections()) {
            if (!covered.covers(section)) {
                skipped(section.title() + ", for which it has no equations");
            } else if (!covered.missingIn(section).isEmpty()) {
                skipped("in " + section.title() + ", "
                        + covered.missingIn(section).stream()
                                .map(form -> "`" + form.syntax() + "`")
                                .collect(Collectors.joining(", ")));
            }
        }
        if (!verifier.generatesFor(embedding)) {
            skipped("random `.lam` programs, which need `0`, `()`, or `true` and `false`");
        }
        out.flush();
    }

    private void skipped(String what) {
        Cells.wrap(style.text("skipped: " + what), TextStyle.WIDTH - 2).forEach(row -> out.println("  " + row));
    }

    private void equations(List<UsedEquation> used) {
        int width = used.stream()
                .mapToInt(equation -> Cells.width(place(equation)))
                .max()
                .orElse(0);
        if (!used.isEmpty()) {
            line("It uses these equations:");
        }
        for (UsedEquation equation : used) {
            line("    " + Cells.padRight(place(equation), width) + "  " + equation.left()
                    + (equation.reads() ? "  (to read the value)" : ""));
        }
    }

    private static String place(UsedEquation equation) {
        return equation.file() + ":" + equation.line();
    }

    public void print(Counterexample found) {
        line("");
        line(found.embedding().name() + ", into System " + found.target() + ", breaks the property that "
                + found.property().statement() + ":");
        line("");
        found.program().text().lines().forEach(text -> line("    " + text));
        line("");
        line(found.detail());
        line("This ." + found.program().language().extension() + " program of " + found.nodes()
                + " nodes was shrunk from: " + found.origin());
        equations(UsedEquation.in(found));
        line("");
    }

    public void summarise(Verifier verifier, List<Embedding> embeddings, boolean passed) {
        String names =
                String.join(", ", embeddings.stream().map(Embedding::name).toList());
        line(count(verifier.programs(), "program") + " under " + names + ", with " + count(verifier.runs(), "run")
                + " compared" + (passed ? ": no property fails" : ""));
        if (verifier.skipped() > 0) {
            line("skipped, for want of an equation: " + count(verifier.skipped(), "more program"));
        }
        String forms = verifier.forms().size() + " forms covered: " + String.join(", ", verifier.forms());
        Cells.wrap(forms, TextStyle.WIDTH).forEach(out::println);
    }

    private static String count(int number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    private void line(String text) {
        out.println(style.text(text));
    }
}
