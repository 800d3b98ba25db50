package org.chiral.semantics.internal.census;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.surface.Item;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Parts;

/** Closed terms, each as a {@code def} with no signature, sent through the parser and a discipline. */
public final class Census {

    private static final int TERMS_IN_A_FILE = 2_000;

    /**
     * The totals over the terms that a discipline accepts with inference.
     *
     * @param sites those that are missing in the bare terms
     * @param annotations the signatures, ascriptions and annotated binders that inference inserts
     * @param most the largest number of annotations in one term
     */
    public record Count(int typable, int sites, int annotations, int most) {}

    private final Language language;
    private final Target target;
    private final List<String> terms;

    public Census(Language language, List<String> terms, Target target) {
        this.language = language;
        this.target = target;
        this.terms = terms;
    }

    /** The terms that a discipline accepts with inference, each with the number of annotations that it was given. */
    public Map<String, Integer> typable(Discipline discipline) {
        Map<String, Integer> typable = new LinkedHashMap<>();
        check(terms, discipline, true, (term, outcome) -> {
            if (outcome.verdict() == Verdict.OK) {
                typable.put(term, annotations((Item.Definition) outcome.checked()));
            }
        });
        return typable;
    }

    public Count under(Discipline discipline) {
        Map<String, Integer> typable = typable(discipline);
        IntSummaryStatistics annotations =
                typable.values().stream().mapToInt(Integer::intValue).summaryStatistics();
        IntSummaryStatistics sites = new IntSummaryStatistics();
        check(
                List.copyOf(typable.keySet()),
                discipline,
                false,
                (term, bare) -> sites.accept((int) bare.sites().stream()
                        .filter(site -> site.known() == null)
                        .count()));
        return new Count(
                typable.size(), (int) sites.getSum(), (int) annotations.getSum(), Math.max(0, annotations.getMax()));
    }

    private void check(List<String> all, Discipline discipline, boolean infer, BiConsumer<String, Outcome> tally) {
        for (int from = 0; from < all.size(); from += TERMS_IN_A_FILE) {
            List<String> file = all.subList(from, Math.min(all.size(), from + TERMS_IN_A_FILE));
            String text = file.stream().map(term -> "def t = " + term + "\n").collect(Collectors.joining());
            Driver driver = new Driver();
            List<Entry> entries = driver.analyse(
                            driver.read(new Source("census", language, text)),
                            List.of(discipline),
                            new Settings(target, infer))
                    .passes()
                    .get(0)
                    .entries();
            for (int i = 0; i < file.size(); i++) {
                tally.accept(file.get(i), Objects.requireNonNull(entries.get(i).outcome()));
            }
        }
    }

    private static int annotations(Item.Definition definition) {
        return (definition.signature() == null ? 0 : 1) + annotations(definition.body());
    }

    private static int annotations(Term term) {
        return Parts.of(term).annotations().size()
                + term.subterms().stream().mapToInt(Census::annotations).sum();
    }
}
