package org.chiral.ide.internal.program;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Problem;
import org.chiral.internal.Finding;
import org.chiral.internal.read.Document;
import org.chiral.surface.Span;

/** Places the spans and findings of one version in its text. */
public final class Placement<I> {
    private final Document<I> document;
    private final Function<I, Span> spans;

    public Placement(Document<I> document, Function<I, Span> spans) {
        this.document = document;
        this.spans = spans;
    }

    public Extent extent(Span span) {
        int start = document.offset(span);
        return new Extent(
                start,
                Math.min(
                        start + span.end() - span.start(),
                        document.source().text().length()));
    }

    /** The index of the item at an offset, or of the one that ends earlier on its line. */
    public Optional<Integer> itemAt(int offset) {
        int index = lastStartingBy(offset);
        if (index < 0) {
            return Optional.empty();
        }
        for (int i = extentOf(index).end(); i < offset; i++) {
            if (Letters.isLineEnd(document.source().text().charAt(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(index);
    }

    /** The indices of the items that an extent touches. */
    public IntStream itemsIn(Extent extent) {
        return IntStream.rangeClosed(Math.max(0, lastStartingBy(extent.start())), lastStartingBy(extent.end()))
                .filter(index -> extentOf(index).end() >= extent.start());
    }

    public Extent extentOf(int item) {
        return extent(spans.apply(document.items().get(item)));
    }

    private int lastStartingBy(int offset) {
        int low = 0;
        int high = document.items().size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (extentOf(middle).start() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** A fault of the file's own. */
    public Problem problem(Finding finding) {
        boolean error = finding.severity() == Diagnostic.Severity.ERROR;
        return problem(List.of(finding), "", error ? Problem.Severity.ERROR : Problem.Severity.WARNING);
    }

    /** One problem for findings that say the same of the same place. */
    public Problem problem(List<Finding> alike, String prefix, Problem.Severity severity) {
        Finding first = alike.get(0);
        Set<String> notes = new LinkedHashSet<>();
        Set<Problem.Related> related = new LinkedHashSet<>();
        for (Finding finding : alike) {
            // Other labels repeat the message.
            if (finding.code() == Code.MISSING_ANNOTATION && !finding.label().isEmpty()) {
                notes.add(finding.label());
            }
            notes.addAll(finding.notes());
            finding.related().stream()
                    .filter(other -> other.span() != Span.NONE)
                    .forEach(other -> related.add(new Problem.Related(extent(other.span()), other.message())));
        }
        return new Problem(
                extent(first.span()),
                severity,
                first.code().id(),
                prefix + first.message(),
                List.copyOf(notes),
                List.copyOf(related));
    }

    /** The fixes that come with the findings that touch an extent, those of the smallest first. */
    public List<Fix> fixes(Stream<Finding> findings, Extent extent) {
        return findings.filter(finding -> !finding.fix().isEmpty() && touches(finding.span(), extent))
                .sorted(Comparator.comparingInt(
                        finding -> extent(finding.span()).length()))
                .map(finding -> new Fix(title(finding), edits(finding.fix())))
                .distinct()
                .toList();
    }

    public boolean touches(Span span, Extent extent) {
        Extent own = extent(span);
        return own.start() <= extent.end() && extent.start() <= own.end();
    }

    public List<Edit> edits(List<Finding.Edit> edits) {
        return edits.stream()
                .map(edit -> new Edit(extent(edit.span()), edit.text()))
                .sorted(Comparator.comparingInt(edit -> edit.extent().start()))
                .toList();
    }

    private static String title(Finding finding) {
        if (finding.code() == Code.MISSING_ANNOTATION) {
            return "Annotate: " + finding.label();
        }
        Finding.Edit edit = finding.fix().get(0);
        String old = Excerpts.line(edit.span().text());
        String fresh = Excerpts.line(edit.text());
        if (old.isEmpty() || fresh.isEmpty()) {
            return old.isEmpty() ? "Insert `" + fresh + "`" : "Remove `" + old + "`";
        }
        return "Replace `" + old + "` by `" + fresh + "`";
    }
}
