package org.chiral.internal.annotate;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiral.Annotated;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;
import org.chiral.surface.Span;

/** Annotates a file for one discipline after another. */
public final class Annotating {
    private Annotating() {}

    public static Annotated annotate(
            Source source, Function<Document<Item>, List<? extends Discipline>> choice, Target target) {
        Settings settings = new Settings(target, true);
        Driver driver = new Driver();
        Document<Item> original = driver.read(source);
        List<? extends Discipline> disciplines = choice.apply(original);
        Report report = driver.analyse(original, disciplines, settings).report();
        Document<Item> document = original;
        for (Discipline discipline : disciplines) {
            List<Finding.Edit> edits = Annotator.edits(driver.analyse(document, List.of(discipline), settings));
            if (edits.isEmpty()) {
                continue;
            }
            String text = Annotator.apply(document, edits);
            document = driver.read(new Source(source.name(), source.language(), text));
            // Annotations add length and nesting. A file that they take past a limit would be lost to the user.
            if (limits(document).count() > limits(original).count()) {
                Finding refusal = Finding.error(
                        Code.LIMIT,
                        Span.NONE,
                        "with its annotations, "
                                + limits(document).findFirst().orElseThrow().message());
                List<Diagnostic> diagnostics = Stream.concat(
                                Stream.of(refusal.placed(original::range)), report.diagnostics().stream())
                        .toList();
                return new Annotated(source, new Report(source, report.disciplines(), diagnostics, report.results()));
            }
        }
        return new Annotated(document.source(), report);
    }

    private static Stream<Finding> limits(Document<Item> document) {
        return document.findings().stream().filter(finding -> finding.code() == Code.LIMIT);
    }
}
