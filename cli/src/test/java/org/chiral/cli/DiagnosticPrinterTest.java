package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Source;
import org.chiral.internal.read.Lines;
import org.chiral.report.internal.text.DiagnosticPrinter;
import org.chiral.report.internal.text.TextStyle;
import org.junit.jupiter.api.Test;

class DiagnosticPrinterTest {
    @Test
    void laysOutLabels() {
        String lines = "one\n  two\n  three\n  four\n  five\n  six";
        String wide = "a".repeat(200) + " here " + "b".repeat(200) + " there " + "c".repeat(200);
        Golden.assertMatches(
                Call.ROOT.resolve("cli/src/test/golden/diagnostics.txt"),
                printed("several on a line", "f one two three", "three", "one", "two")
                        + printed("one inside another", "if (a b) then", "(a b)", "a")
                        + printed("on lines that are apart", lines, "six", "one")
                        + printed("over a few lines", lines, "wo\n  three\n  fo")
                        + printed("over many lines", lines, "ne\n  two\n  three\n  four\n  five\n  s")
                        + printed("after tabs, with CRLF", "a\r\n\tb\tc\r\n", "c", "b")
                        + printed("after wide and combining characters", "名前 e\u0301 𝔸 x", "x", "名前", "e\u0301")
                        + printed("after control characters", "\u001B[2J \u202E x", "x")
                        + printed("on a long line", wide, "there", "here")
                        + printed("longer than the window", wide, "b".repeat(200)));
    }

    @Test
    void pointsPastTheEndOfTheFile() {
        assertThat(printed("m", "eval\n", new Range(2, 1, 2, 1), List.of())).contains("2 |\n  | ^ first");
    }

    @Test
    void survivesAnyRangeAndNeverPassesOnAControlCharacter() {
        Random random = new Random(1);
        String[] pieces = {"x", " ", "\t", "\n", "\r", "\r\n", "𝔸", "名", "\u0301", "\u001B", "y".repeat(70)};
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(30), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            String source = text.toString();
            List<Diagnostic.Related> related = List.of(new Diagnostic.Related("other", anyRange(source, random)));

            assertThat(printed("m", source, anyRange(source, random), related))
                    .contains("first", "other")
                    .doesNotContain("\u001B", "\r", "\t");
        }
    }

    @Test
    void countsWhatIsPastTheCap() {
        String out = Call.piping("eval nobody\n".repeat(DiagnosticPrinter.CAP + 3), "check", "-")
                .out();

        assertThat(out.lines().filter(line -> line.startsWith("error["))).hasSize(DiagnosticPrinter.CAP);
        assertThat(out).contains("3 more diagnostics not shown");
    }

    private static Range anyRange(String text, Random random) {
        int[] ends = random.ints(2, 0, text.codePointCount(0, text.length()) + 1)
                .map(point -> text.offsetByCodePoints(0, point))
                .sorted()
                .toArray();
        return new Lines(text).range(ends[0], ends[1]);
    }

    private static String printed(String message, String text, String marked, String... related) {
        return printed(
                message,
                text,
                rangeOf(marked, text),
                Arrays.stream(related)
                        .map(part -> new Diagnostic.Related("other", rangeOf(part, text)))
                        .toList());
    }

    private static Range rangeOf(String part, String text) {
        return new Lines(text).range(text.indexOf(part), text.indexOf(part) + part.length());
    }

    private static String printed(String message, String text, Range range, List<Diagnostic.Related> related) {
        StringWriter out = new StringWriter();
        new DiagnosticPrinter(
                        new Source("a.lam", Language.LAM, text), new TextStyle(false, false), new PrintWriter(out))
                .print(
                        new Diagnostic(
                                Code.MISMATCH,
                                Diagnostic.Severity.ERROR,
                                message,
                                range,
                                "first",
                                related,
                                List.of(),
                                List.of()),
                        "");
        return out.toString().replace(System.lineSeparator(), "\n");
    }
}
