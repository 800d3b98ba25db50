package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.Discipline;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.program.Excerpts;
import org.chiral.ide.internal.program.Placement;
import org.chiral.ide.internal.text.TextEdits;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.AnnotationRounds;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.infer.AdvisingJudge;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.scope.Environment;
import org.chiral.surface.Item;

/** The fixes that annotate a whole item or file. None makes an embedding in force reject what it accepts. */
final class AnnotationFixes {
    private final AnnotationRounds annotating = new AnnotationRounds(Target.L);
    private final Driver trying = new Driver();

    /** Before the fixes for single sites, the one that supplies all that their item lacks. It may be one of them. */
    List<Fix> wholeItemFirst(CheckedFile checked, Extent extent, List<Fix> single) {
        String text = checked.document().source().text();
        Optional<Fix> whole = checked.placement()
                .itemsIn(extent)
                .boxed()
                .filter(item -> CheckedFile.judged(checked.own(), item).stream()
                        .flatMap(judged -> judged.outcome().findings().stream())
                        .anyMatch(finding -> finding.code() == Code.MISSING_ANNOTATION
                                && checked.placement().touches(finding.span(), extent)))
                .findFirst()
                .flatMap(item -> wholeItem(checked, item))
                .map(fix -> single.stream()
                        .filter(one -> TextEdits.apply(text, one.edits()).equals(TextEdits.apply(text, fix.edits())))
                        .findFirst()
                        .orElse(fix));
        return Stream.concat(whole.stream(), single.stream()).distinct().toList();
    }

    /** Each embedding in force adds what it still lacks, if that satisfies it and loses none of the others. */
    private Optional<Fix> wholeItem(CheckedFile checked, int item) {
        // Declarations are inserted above the item, so it is counted from the end.
        int fromEnd = checked.document().items().size() - item;
        Analysis now = checked.own();
        for (int i = 0; i < now.passes().size(); i++) {
            List<Finding.Edit> edits =
                    remedy(checked, now.passes().get(i), now.document().items().size() - fromEnd);
            if (!edits.isEmpty()) {
                Source source = now.document().source();
                String text = TextEdits.apply(source.text(), new Placement<>(now.document(), Item::span).edits(edits));
                Analysis next = trying.analyse(
                        trying.read(new Source(source.name(), source.language(), text)),
                        checked.inForce(),
                        Settings.DEFAULT);
                List<Discipline> before = accepting(now, fromEnd);
                List<Discipline> after = accepting(next, fromEnd);
                now = after.size() > before.size() && after.containsAll(before) ? next : now;
            }
        }
        if (now == checked.own()) {
            return Optional.empty();
        }
        List<Item> items = now.document().items();
        return Optional.of(new Fix(
                "Annotate all of it: write `"
                        + Excerpts.line(items.get(items.size() - fromEnd).span().text()) + "`",
                List.of(TextEdits.between(
                        checked.document().source().text(),
                        now.document().source().text()))));
    }

    private static List<Finding.Edit> remedy(CheckedFile checked, Pass pass, int item) {
        Outcome outcome = pass.entries().get(item).outcome();
        if (outcome == null
                || outcome.verdict() != Verdict.NEEDS_ANNOTATION
                || outcome.findings().stream().anyMatch(finding -> finding.fix().isEmpty())) {
            return List.of();
        }
        Environment scope = new Environment();
        pass.entries().subList(0, item).forEach(entry -> entry.addTo(scope));
        return AdvisingJudge.remedy(
                outcome, pass.entries().get(item).dependencies().over(scope), checked.language(), true);
    }

    private static List<Discipline> accepting(Analysis analysis, int fromEnd) {
        int item = analysis.document().items().size() - fromEnd;
        return item < 0
                ? List.of()
                : CheckedFile.judged(analysis, item).stream()
                        .filter(judged -> judged.outcome().verdict() == Verdict.OK)
                        .map(judged -> judged.pass().discipline())
                        .toList();
    }

    /** One for each embedding in force that rejects something which annotations would mend. */
    List<Fix> fixes(CheckedFile checked) {
        List<Fix> fixes = new ArrayList<>();
        List<Discipline> inForce =
                checked.own().passes().stream().map(Pass::discipline).toList();
        for (Pass pass : checked.own().passes()) {
            if (pass.entries().stream()
                    .anyMatch(
                            entry -> entry.outcome() != null && entry.outcome().verdict() != Verdict.OK)) {
                List<Finding.Edit> edits = annotating
                        .round(checked.document(), pass.discipline(), inForce)
                        .edits();
                if (!edits.isEmpty()) {
                    fixes.add(new Fix(
                            "Annotate the whole file " + pass.discipline().title(),
                            checked.placement().edits(edits)));
                }
            }
        }
        return fixes;
    }
}
