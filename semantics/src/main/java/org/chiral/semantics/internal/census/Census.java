package org.chiral.semantics.internal.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Outcome;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.sites.Forms;
import org.chiral.surface.Item;
import org.chiral.surface.Term;

/** The closed terms of one size, each as a {@code def} with no signature, sent through the parser and a discipline. */
public final class Census {
    /** There are 454,283 terms of this size, and eleven times as many of the next. */
    public static final int LARGEST = 8;

    private static final int TERMS_IN_A_FILE = 2_000;

    /**
     * The totals over the terms that a discipline accepts with inference.
     *
     * @param sites those that are missing in the bare terms
     * @param annotations the signatures, ascriptions and annotated binders that inference inserts
     * @param most the largest number of annotations in one term
     */
    public record Count(int typable, int sites, int annotations, int most) {
        Count plus(Count other) {
            return new Count(
                    typable + other.typable,
                    sites + other.sites,
                    annotations + other.annotations,
                    Math.max(most, other.most));
        }
    }

    private final Language language;
    private final Target target;
    private final List<String> terms;

    public Census(Language language, int size, Target target) {
        this.language = language;
        this.target = target;
        this.terms = PureTerms.closed(size);
    }

    public int terms() {
        return terms.size();
    }

    public Count under(Discipline discipline) {
        Count total = new Count(0, 0, 0, 0);
        for (int from = 0; from < terms.size(); from += TERMS_IN_A_FILE) {
            List<String> file = terms.subList(from, Math.min(terms.size(), from + TERMS_IN_A_FILE));
            List<Outcome> inferred = check(file, discipline, true);
            List<String> typable = new ArrayList<>();
            for (int i = 0; i < file.size(); i++) {
                if (inferred.get(i).verdict() == Verdict.OK) {
                    typable.add(file.get(i));
                    int annotations =
                            annotations((Item.Definition) inferred.get(i).checked());
                    total = total.plus(new Count(1, 0, annotations, annotations));
                }
            }
            for (Outcome bare : check(typable, discipline, false)) {
                total = total.plus(new Count(
                        0,
                        (int) bare.sites().stream()
                                .filter(site -> site.known() == null)
                                .count(),
                        0,
                        0));
            }
        }
        return total;
    }

    private List<Outcome> check(List<String> file, Discipline discipline, boolean infer) {
        Driver driver = new Driver();
        String text = file.stream().map(term -> "def t = " + term + "\n").collect(Collectors.joining());
        Analysis analysis = driver.analyse(
                driver.read(new Source("census", language, text)), List.of(discipline), new Settings(target, infer));
        return analysis.passes().get(0).entries().stream()
                .map(entry -> Objects.requireNonNull(entry.outcome()))
                .toList();
    }

    private static int annotations(Item.Definition definition) {
        return (definition.signature() == null ? 0 : 1) + annotations(definition.body());
    }

    private static int annotations(Term term) {
        return Forms.annotations(term).size()
                + term.subterms().stream().mapToInt(Census::annotations).sum();
    }
}
