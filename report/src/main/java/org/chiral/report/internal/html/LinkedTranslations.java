package org.chiral.report.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiral.Range;
import org.chiral.Result;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Printed;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.report.internal.compare.DisciplineAnswer;
import org.chiral.report.internal.compare.ItemComparison;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** A file's items and their translations, in parts that each know the surface term that they stand for. */
record LinkedTranslations(Analysis analysis) {
    private static final int WIDTH = 70;
    private static final int LONGEST = 20_000;

    record Linked(PlainText text, @Nullable Span span) {}

    record Section(PlainText name, List<Linked> source, Optional<PlainText> difference, List<Column> columns) {}

    record Column(PlainText heading, List<Linked> findings, List<Linked> core) {}

    /** A stretch of text that stands for a surface span. */
    private record Stretch(int start, int end, Span source) {}

    PlainText title() {
        return new PlainText(analysis.document().source().name());
    }

    List<Linked> findings() {
        return analysis.findings().stream().map(this::finding).toList();
    }

    /** Each is made when it is asked for, since the page is far longer than its file. */
    Iterable<Section> sections() {
        List<String> names = analysis.names();
        return () -> IntStream.range(0, names.size())
                .mapToObj(i -> section(i, names.get(i)))
                .iterator();
    }

    private Section section(int index, String name) {
        List<DisciplineAnswer> answers = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (Pass pass : analysis.passes()) {
            Entry entry = pass.entries().get(index);
            Outcome outcome = entry.outcome();
            if (outcome != null) {
                Result result = analysis.result(name, pass.discipline(), outcome);
                answers.add(new DisciplineAnswer(pass.discipline(), result));
                String heading = pass.discipline().title() + ": "
                        + result.verdict().id()
                        + result.type().map(type -> ", " + type.written()).orElse("");
                List<Linked> findings =
                        outcome.findings().stream().map(this::finding).toList();
                columns.add(new Column(new PlainText(heading), findings, core(pass, entry)));
            }
        }
        Optional<PlainText> difference = Optional.of(new ItemComparison(answers))
                .filter(all -> !answers.isEmpty() && all.differs())
                .map(all -> new PlainText(all.sentence()));
        Item item = analysis.document().items().get(index);
        List<Stretch> stretches = new ArrayList<>();
        if (item instanceof Item.WithBody with) {
            addTerms(with.body(), item.span().start(), stretches);
        }
        return new Section(new PlainText(name), split(item.span().text(), stretches), difference, columns);
    }

    private static List<Linked> core(Pass pass, Entry entry) {
        Printed core = new CorePrinter(Notation.PAPER)
                .node(pass.translate(entry).judgement().subject(), WIDTH, LONGEST);
        List<Stretch> stretches = new ArrayList<>();
        for (Printed.Stretch stretch : core.stretches()) {
            if (stretch.node().origin() instanceof Place place) {
                stretches.add(new Stretch(stretch.start(), stretch.end(), place.span()));
            }
        }
        return split(core.text(), stretches);
    }

    private Linked finding(Finding finding) {
        Range range = analysis.document().range(finding.span());
        String text = range.line() + ":" + range.column() + " " + finding.message()
                + (finding.label().isEmpty() ? "" : " (" + finding.label() + ")");
        return new Linked(new PlainText(text), finding.span());
    }

    private static void addTerms(Term term, int base, List<Stretch> stretches) {
        stretches.add(new Stretch(term.span().start() - base, term.span().end() - base, term.span()));
        term.subterms().forEach(part -> addTerms(part, base, stretches));
    }

    /** The stretches nest, and come outermost first. Each character goes to its innermost one, so the page stays flat. */
    private static List<Linked> split(String text, List<Stretch> stretches) {
        List<Linked> parts = new ArrayList<>();
        Deque<Stretch> open = new ArrayDeque<>();
        int at = 0;
        for (int i = 0; i <= stretches.size(); i++) {
            int next = i < stretches.size() ? stretches.get(i).start : text.length();
            while (!open.isEmpty() && open.element().end <= next) {
                at = add(text, at, open.element().end, open.pop(), parts);
            }
            at = add(text, at, next, open.peek(), parts);
            if (i < stretches.size()) {
                open.push(stretches.get(i));
            }
        }
        return parts;
    }

    private static int add(String text, int start, int end, @Nullable Stretch around, List<Linked> parts) {
        if (start < end) {
            parts.add(new Linked(new PlainText(text.substring(start, end)), around == null ? null : around.source));
        }
        return Math.max(start, end);
    }
}
