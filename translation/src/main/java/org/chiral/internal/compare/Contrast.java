package org.chiral.internal.compare;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Discipline;
import org.chiral.Range;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Verdict;

/** One item under several disciplines. */
public record Contrast(List<Stance> stances) {
    /** A {@link Stance#typing}, and the disciplines that accept the item with it. */
    public record Typing(String text, boolean hasType, List<Discipline> disciplines) {}

    /** The results of one item, in the order of their disciplines. */
    public static Contrast of(List<? extends Discipline> disciplines, List<Result> results) {
        List<Stance> stances = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            stances.add(new Stance(disciplines.get(i), results.get(i)));
        }
        return new Contrast(stances);
    }

    /** One for each item of a report, made when it is asked for. */
    public static List<Contrast> of(Report report) {
        int width = report.disciplines().size();
        return new AbstractList<>() {
            @Override
            public Contrast get(int index) {
                return of(report.disciplines(), report.results().subList(index * width, (index + 1) * width));
            }

            @Override
            public int size() {
                return width == 0 ? 0 : report.results().size() / width;
            }
        };
    }

    public String item() {
        return stances.get(0).result().item();
    }

    public Range range() {
        return stances.get(0).result().range();
    }

    /** Whether any two differ in their verdict, their typing, or the places that they blame. */
    public boolean differs() {
        return !stances.stream().skip(1).allMatch(stances.get(0)::agreesWith);
    }

    /** The different typings at which the item is accepted. */
    public List<Typing> typings() {
        Map<String, Typing> typings = new LinkedHashMap<>();
        for (Stance stance : stances) {
            if (stance.result().verdict() == Verdict.OK) {
                boolean hasType = stance.result().type().isPresent();
                typings.computeIfAbsent(stance.typing(), text -> new Typing(text, hasType, new ArrayList<>()))
                        .disciplines()
                        .add(stance.discipline());
            }
        }
        return List.copyOf(typings.values());
    }

    public boolean acceptedByAll() {
        return stances.stream().allMatch(stance -> stance.result().verdict() == Verdict.OK);
    }

    /** What each makes of the item: a sentence on the embeddings, and one on the paper's λ-disciplines if any ran. */
    public String sentence() {
        return Sentences.on(stances);
    }
}
