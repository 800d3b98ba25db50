package org.chiral;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chiral.internal.read.Lines;
import org.chiral.internal.read.SurfaceReader;

/** Checks the small programs that tests write in line. */
public final class Programs {
    private Programs() {}

    public static Source lam(String text) {
        return new Source("test.lam", Language.LAM, text);
    }

    public static Source llam(String text) {
        return new Source("test.llam", Language.LLAM, text);
    }

    /** A file of {@code conformance/faults}. */
    public static Source fault(String name) throws IOException {
        return lam(Files.readString(Path.of("..", "conformance", "faults", name + ".lam")));
    }

    /** The result for the last item of a program that parses. */
    public static Result last(Chiral chiral, Source source, String discipline) {
        Report report = chiral.check(source, discipline);
        assertThat(report.diagnostics()).isEmpty();
        return report.results().get(report.results().size() - 1);
    }

    public static Result last(Source source, String discipline) {
        return last(new Chiral(), source, discipline);
    }

    public static Result result(Report report, String item) {
        return report.results().stream()
                .filter(result -> result.item().equals(item))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no result for " + item + ": " + report.diagnostics()));
    }

    /** The text after edits that are in order. */
    public static String applied(Source source, List<Diagnostic.Edit> edits) {
        Lines lines = new SurfaceReader().read(source).lines();
        StringBuilder out = new StringBuilder(source.text());
        for (int i = edits.size() - 1; i >= 0; i--) {
            Range range = edits.get(i).range();
            out.replace(
                    lines.offset(range.line(), range.column()),
                    lines.offset(range.endLine(), range.endColumn()),
                    edits.get(i).text());
        }
        return out.toString();
    }

    /** The text at a range within one line. */
    public static String at(Source source, Range range) {
        String line = source.text().lines().skip(range.line() - 1L).findFirst().orElseThrow();
        return line.substring(
                line.offsetByCodePoints(0, range.column() - 1), line.offsetByCodePoints(0, range.endColumn() - 1));
    }
}
