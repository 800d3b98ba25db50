package org.chiral.report.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.chiral.Range;
import org.chiral.Result;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Printed;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Outcome;
import org.chiral.internal.driver.Pass;
import org.chiral.report.internal.compare.ItemComparison;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** A page with each item's source, translations and outcomes. Pointing at a surface term lights up what it became. */
public final class ComparisonPage {
    private static final int WIDTH = 70;
    private static final int LONGEST = 20_000;

    /** A mark's data is the span of its surface term. A core node lights up if its span lies within the one pointed at. */
    private static final String SCRIPT = """
            <script>
            document.addEventListener('pointerover', event => {
              document.querySelectorAll('.lit').forEach(mark => mark.classList.remove('lit'));
              const pointed = event.target.closest('[data-from]');
              if (!pointed) return;
              for (const mark of pointed.closest('section').querySelectorAll('[data-from]')) {
                if (+mark.dataset.from >= +pointed.dataset.from && +mark.dataset.to <= +pointed.dataset.to) mark.classList.add('lit');
              }
            });
            </script>
            """;

    /** A stretch of text that stands for a surface span. */
    private record Mark(int start, int end, Span source) {}

    private final Analysis analysis;
    private final Consumer<String> out;

    private ComparisonPage(Analysis analysis, Consumer<String> out) {
        this.out = out;
        this.analysis = analysis;
    }

    /** Writes the page as it goes, since it is far longer than its file. The analysis is under embeddings only. */
    public static void write(Analysis analysis, Consumer<String> out) {
        ComparisonPage page = new ComparisonPage(analysis, out);
        out.accept(Html.start(analysis.document().source().name())
                + "<p>Point at a term to see what it becomes in System L.</p>\n");
        analysis.findings().forEach(page::finding);
        List<String> names = analysis.names();
        for (int i = 0; i < names.size(); i++) {
            page.item(i, names.get(i));
        }
        out.accept(SCRIPT + Html.END);
    }

    private void item(int index, String name) {
        Item item = analysis.document().items().get(index);
        List<Pass> passes = analysis.passes().stream()
                .filter(pass -> pass.entries().get(index).outcome() != null)
                .toList();
        List<Mark> marks = new ArrayList<>();
        if (item instanceof Item.WithBody with) {
            mark(with.body(), item.span().start(), marks);
        }
        out.accept("<section>\n" + (passes.isEmpty() ? "" : "<h2>" + Html.escape(name) + "</h2>\n"));
        marked(item.span().text(), marks);
        List<Result> results = passes.stream()
                .map(pass -> analysis.result(name, pass.discipline(), outcome(pass, index)))
                .toList();
        if (!passes.isEmpty()) {
            ItemComparison contrast =
                    ItemComparison.of(passes.stream().map(Pass::discipline).toList(), results);
            out.accept(contrast.differs() ? "<p>" + Html.escape(contrast.sentence()) + "</p>\n" : "");
        }
        out.accept("<div class=\"columns\">\n");
        for (int i = 0; i < passes.size(); i++) {
            column(passes.get(i), index, results.get(i));
        }
        out.accept("</div></section>\n");
    }

    private static Outcome outcome(Pass pass, int index) {
        return Objects.requireNonNull(pass.entries().get(index).outcome());
    }

    private void column(Pass pass, int index, Result result) {
        String type = result.type().map(text -> ", " + text.written()).orElse("");
        out.accept("<div><h3>"
                + Html.escape(
                        pass.discipline().title() + ": " + result.verdict().id() + type) + "</h3>\n");
        outcome(pass, index).findings().forEach(this::finding);
        Printed core = new CorePrinter(Notation.PAPER)
                .node(pass.translate(pass.entries().get(index)).judgement().subject(), WIDTH, LONGEST);
        List<Mark> marks = new ArrayList<>();
        for (Printed.Stretch stretch : core.stretches()) {
            if (stretch.node().origin() instanceof Place place) {
                marks.add(new Mark(stretch.start(), stretch.end(), place.span()));
            }
        }
        marked(core.text(), marks);
        out.accept("</div>\n");
    }

    private void finding(Finding finding) {
        Range range = analysis.document().range(finding.span());
        String text = range.line() + ":" + range.column() + " " + finding.message()
                + (finding.label().isEmpty() ? "" : " (" + finding.label() + ")");
        out.accept("<p" + data(finding.span()) + ">" + Html.escape(text) + "</p>\n");
    }

    private static String data(Span span) {
        return " data-from=\"" + span.start() + "\" data-to=\"" + span.end() + "\"";
    }

    private static void mark(Term term, int base, List<Mark> marks) {
        marks.add(new Mark(term.span().start() - base, term.span().end() - base, term.span()));
        term.subterms().forEach(part -> mark(part, base, marks));
    }

    /** The marks nest, and come outermost first. Each character goes under its innermost mark, so the page stays flat. */
    private void marked(String text, List<Mark> marks) {
        out.accept("<pre>");
        Deque<Mark> open = new ArrayDeque<>();
        int at = 0;
        for (int i = 0; i <= marks.size(); i++) {
            int next = i < marks.size() ? marks.get(i).start : text.length();
            while (!open.isEmpty() && open.element().end <= next) {
                Mark ended = open.pop();
                at = run(text, at, ended.end, ended);
            }
            at = run(text, at, next, open.peek());
            if (i < marks.size()) {
                open.push(marks.get(i));
            }
        }
        out.accept("</pre>\n");
    }

    private int run(String text, int start, int end, @Nullable Mark mark) {
        if (start < end) {
            String escaped = Html.escape(text.substring(start, end));
            out.accept(mark == null ? escaped : "<span" + data(mark.source) + ">" + escaped + "</span>");
        }
        return Math.max(start, end);
    }
}
