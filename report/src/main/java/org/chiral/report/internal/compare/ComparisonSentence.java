package org.chiral.report.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Verdict;
import org.chiral.core.internal.print.Ellipsis;

/** Says what the disciplines make of an item. Those of which the same can be said share a clause. */
final class ComparisonSentence {
    private static final int LONGEST_TYPE = 160;

    private ComparisonSentence() {}

    static String on(List<DisciplineAnswer> answers) {
        List<DisciplineAnswer> embeddings =
                answers.stream().filter(DisciplineAnswer::isEmbedding).toList();
        List<DisciplineAnswer> direct =
                answers.stream().filter(answer -> !answer.isEmbedding()).toList();
        int typings = new ItemComparison(answers).typings().size();
        if (!embeddings.isEmpty() && !direct.isEmpty() && typings == 1 && new ItemComparison(answers).acceptedByAll()) {
            return "Every discipline accepts it.";
        }
        String first = sentence(embeddings, answer -> typings > 1 && isTyped(answer) ? typed(answer) : full(answer));
        String second = sentence(direct, answer -> typings > 1 && isTyped(answer) ? typed(answer) : brief(answer));
        return (first + " " + second).strip();
    }

    /** The complaints of the embeddings; if they have none, the types that differ, or else the others' complaints. */
    static String gist(List<DisciplineAnswer> answers) {
        List<DisciplineAnswer> rejecting = answers.stream()
                .filter(answer -> answer.result().verdict() != Verdict.OK)
                .toList();
        List<DisciplineAnswer> embeddings =
                rejecting.stream().filter(DisciplineAnswer::isEmbedding).toList();
        if (embeddings.isEmpty() && new ItemComparison(answers).typings().size() > 1) {
            return sentence(
                    answers.stream()
                            .filter(answer -> !rejecting.contains(answer))
                            .toList(),
                    answer -> isTyped(answer) ? typed(answer) : brief(answer));
        }
        return sentence(embeddings.isEmpty() ? rejecting : embeddings, ComparisonSentence::full);
    }

    private static String sentence(List<DisciplineAnswer> answers, Function<DisciplineAnswer, String> predicate) {
        Map<String, List<DisciplineAnswer>> groups = new LinkedHashMap<>();
        for (DisciplineAnswer answer : answers) {
            groups.computeIfAbsent(predicate.apply(answer), unused -> new ArrayList<>())
                    .add(answer);
        }
        List<String> clauses = new ArrayList<>();
        groups.forEach((said, group) -> {
            boolean apart = group.get(0).result().verdict() != Verdict.OK && new ItemComparison(group).differs();
            clauses.add(subject(group) + " " + said + (apart ? ", though not in the same places" : ""));
        });
        String text = String.join("; ", clauses);
        return text.isEmpty() ? "" : Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
    }

    private static String subject(List<DisciplineAnswer> group) {
        List<String> subjects = new ArrayList<>();
        List<Discipline> direct = new ArrayList<>();
        for (DisciplineAnswer answer : group) {
            if (answer.isEmbedding()) {
                subjects.add(answer.adverbial());
            } else {
                direct.add(answer.discipline());
            }
        }
        if (!direct.isEmpty()) {
            subjects.add("in the " + English.titles(direct) + (direct.size() == 1 ? " discipline" : " disciplines"));
        }
        return English.list(subjects);
    }

    private static boolean isTyped(DisciplineAnswer answer) {
        return answer.result().verdict() == Verdict.OK && answer.result().type().isPresent();
    }

    private static String typed(DisciplineAnswer answer) {
        return "it has type " + Ellipsis.cutCodePoints(answer.typing(), LONGEST_TYPE);
    }

    private static String full(DisciplineAnswer answer) {
        List<Diagnostic> grounds = answer.grounds();
        if (grounds.isEmpty()) {
            return brief(answer);
        }
        if (answer.result().verdict() != Verdict.NEEDS_ANNOTATION) {
            return brief(answer) + " (" + grounds.get(0).message() + ")";
        }
        List<String> wanted = grounds.stream()
                .limit(3)
                .map(DisciplineAnswer::wanted)
                .distinct()
                .toList();
        return grounds.size() <= 2 && wanted.size() == grounds.size()
                ? "it needs " + String.join(" and ", wanted).replace(" and the type of ", " and of ")
                : brief(answer) + ", starting with " + wanted.get(0);
    }

    private static String brief(DisciplineAnswer answer) {
        return switch (answer.result().verdict()) {
            case OK -> "it is accepted";
            case NEEDS_ANNOTATION ->
                "it needs " + English.count(answer.grounds().size(), "annotation");
            case ILL_TYPED -> "it is ill-typed";
            case BLOCKED -> "it is blocked";
            case UNSUPPORTED -> "it is unsupported";
        };
    }
}
