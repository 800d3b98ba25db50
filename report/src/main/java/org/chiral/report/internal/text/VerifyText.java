package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.chiral.embedding.Embedding;
import org.chiral.semantics.Counterexample;
import org.chiral.semantics.internal.verify.Verifier;

/** What {@code verify} prints: each counterexample, and then what was tried. */
public record VerifyText(TextStyle style, PrintWriter out) {
    public void print(Counterexample found) {
        line(found.embedding().name() + ", into System " + found.target() + ", breaks the property that "
                + found.property().statement() + ":");
        line("");
        found.program().text().lines().forEach(text -> line("    " + text));
        line("");
        line(found.detail());
        line("This ." + found.program().language().extension() + " program of " + found.nodes()
                + " nodes was shrunk from: " + found.origin());
        line("");
    }

    public void summarise(Verifier verifier, List<Embedding> embeddings, boolean passed) {
        String names =
                String.join(", ", embeddings.stream().map(Embedding::name).toList());
        line(String.format(
                        Locale.ROOT,
                        "%,d programs under %s, with %,d runs compared",
                        verifier.programs(),
                        names,
                        verifier.runs())
                + (passed ? ": no property fails" : ""));
        String forms = verifier.forms().size() + " forms covered: " + String.join(", ", verifier.forms());
        Cells.wrap(forms, TextStyle.WIDTH).forEach(out::println);
    }

    private void line(String text) {
        out.println(style.text(text));
    }
}
