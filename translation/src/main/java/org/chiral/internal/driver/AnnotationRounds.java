package org.chiral.internal.driver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.chiral.internal.annotate.Annotator;
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;

/** Annotates a file for one discipline after another. What was accepted stays accepted. */
public final class AnnotationRounds {
    /**
     * The annotations for one discipline.
     *
     * @param edits in the order of the text; no two overlap or start at one place
     * @param result the text after them
     * @param withheld the items that are left as they are, for another's sake or their own
     */
    public record Round(List<Finding.Edit> edits, Document<Item> result, List<Breakage> withheld) {}

    private final Driver inferring = new Driver();
    private final Driver checking = new Driver();
    private final Target target;

    public AnnotationRounds(Target target) {
        this.target = target;
    }

    /** The file's own embedding, or else each known one, must go on accepting what it did, whichever are chosen. */
    public static Annotated annotate(
            Source source,
            Disciplines known,
            Function<Document<Item>, List<? extends Discipline>> choice,
            Target target) {
        AnnotationRounds annotating = new AnnotationRounds(target);
        Document<Item> original = annotating.checking.read(source);
        List<? extends Discipline> chosen = choice.apply(original);
        List<Discipline> guarded = Stream.<Discipline>concat(known.defaultFor(original).stream(), chosen.stream())
                .filter(discipline -> !(discipline instanceof FaultyEquations))
                .distinct()
                .toList();
        Report report = annotating
                .inferring
                .analyse(original, chosen, new Settings(target, true))
                .report();
        Document<Item> document = original;
        List<Finding> refusals = new ArrayList<>();
        for (Discipline discipline : report.disciplines()) {
            Round round = annotating.round(document, discipline, guarded);
            Optional<Finding> limit = newLimit(document, round.result());
            if (limit.isPresent()) {
                Finding refusal = Finding.error(
                        Code.LIMIT,
                        Span.NONE,
                        "with its annotations, " + limit.get().message());
                return new Annotated(source, with(report, List.of(refusal), original));
            }
            refusals.addAll(Breakage.explain(round.withheld(), discipline, original));
            document = round.result();
        }
        return new Annotated(document.source(), with(report, refusals, original));
    }

    /** Annotates, checks the result, and tries again without the items whose annotations did harm. */
    public Round round(Document<Item> document, Discipline discipline, List<? extends Discipline> guarded) {
        Source source = document.source();
        Settings plain = new Settings(target, false);
        List<Breakage> withheld = new ArrayList<>();
        Set<Passage> asWritten = new HashSet<>();
        while (true) {
            Analysis proposal =
                    inferring.analyse(document, List.of(discipline), new Settings(target, true, Set.copyOf(asWritten)));
            List<Finding.Edit> edits =
                    Annotator.edits(document, proposal.passes().get(0).entries());
            if (edits.isEmpty()) {
                return new Round(edits, document, withheld);
            }
            Document<Item> result =
                    checking.read(new Source(source.name(), source.language(), Annotator.apply(document, edits)));
            List<Breakage> found = newLimit(document, result).isPresent()
                    ? List.of()
                    : Breakage.between(
                            checking.analyse(document, guarded, plain),
                            checking.analyse(result, guarded, plain),
                            proposal);
            if (found.isEmpty()) {
                return new Round(edits, result, withheld);
            }
            List<Item> bodies = Breakage.bodies(document);
            found.forEach(breakage ->
                    asWritten.add(bodies.get(breakage.culprit()).span().passage()));
            withheld.addAll(found);
        }
    }

    /** Annotations add length and nesting. A file that they take past a limit would be lost to the user. */
    private static Optional<Finding> newLimit(Document<Item> before, Document<Item> after) {
        return limits(after).count() > limits(before).count() ? limits(after).findFirst() : Optional.empty();
    }

    private static Stream<Finding> limits(Document<Item> document) {
        return document.findings().stream().filter(finding -> finding.code() == Code.LIMIT);
    }

    private static Report with(Report report, List<Finding> refusals, Document<Item> document) {
        List<Diagnostic> diagnostics = Stream.concat(
                        refusals.stream().map(refusal -> refusal.placed(document::range)),
                        report.diagnostics().stream())
                .toList();
        return new Report(report.source(), report.disciplines(), diagnostics, report.results());
    }
}
