package org.chiral.report.internal.compare;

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
public record ItemComparison(List<DisciplineAnswer> answers) {
    /** A {@link DisciplineAnswer#typing}, and the disciplines that accept the item with it. */
    public record Typing(String text, boolean hasType, List<Discipline> disciplines) {}

    /** The results of one item, in the order of their disciplines. */
    public static ItemComparison of(List<? extends Discipline> disciplines, List<Result> results) {
        List<DisciplineAnswer> answers = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            answers.add(new DisciplineAnswer(disciplines.get(i), results.get(i)));
        }
        return new ItemComparison(answers);
    }

    /** One for each item of a report, made when it is asked for. */
    public static List<ItemComparison> of(Report report) {
        int width = report.disciplines().size();
        return new AbstractList<>() {
            @Override
            public ItemComparison get(int index) {
                return of(report.disciplines(), report.results().subList(index * width, (index + 1) * width));
            }

            @Override
            public int size() {
                return width == 0 ? 0 : report.results().size() / width;
            }
        };
    }

    public String item() {
        return answers.get(0).result().item();
    }

    public Range range() {
        return answers.get(0).result().range();
    }

    /** Whether any two differ in their verdict, their typing, or the places that they blame. */
    public boolean differs() {
        return !answers.stream().skip(1).allMatch(answers.get(0)::agreesWith);
    }

    /** The different typings at which the item is accepted. */
    public List<Typing> typings() {
        Map<String, Typing> typings = new LinkedHashMap<>();
        for (DisciplineAnswer answer : answers) {
            if (answer.result().verdict() == Verdict.OK) {
                boolean hasType = answer.result().type().isPresent();
                typings.computeIfAbsent(answer.typing(), text -> new Typing(text, hasType, new ArrayList<>()))
                        .disciplines()
                        .add(answer.discipline());
            }
        }
        return List.copyOf(typings.values());
    }

    public boolean acceptedByAll() {
        return answers.stream().allMatch(answer -> answer.result().verdict() == Verdict.OK);
    }

    /** The paper's λ-disciplines that lack the item's forms or its definitions, if all the others accept it alike. */
    public List<Discipline> outsiders() {
        List<DisciplineAnswer> rejecting = answers.stream()
                .filter(answer -> answer.result().verdict() != Verdict.OK)
                .toList();
        boolean outside = rejecting.stream()
                .allMatch(answer ->
                        !answer.isEmbedding() && answer.result().verdict().compareTo(Verdict.BLOCKED) <= 0);
        return outside && typings().size() == 1
                ? rejecting.stream().map(DisciplineAnswer::discipline).toList()
                : List.of();
    }

    /** What each makes of the item: a sentence on the embeddings, and one on the paper's λ-disciplines if any ran. */
    public String sentence() {
        return ComparisonSentence.on(answers);
    }

    /** One sentence on what a table of verdicts does not show, for an item that is rejected or that they differ on. */
    public String gist() {
        return ComparisonSentence.gist(answers);
    }
}
