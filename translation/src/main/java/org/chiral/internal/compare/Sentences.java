package org.chiral.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiral.Diagnostic;
import org.chiral.Verdict;
import org.chiral.core.internal.print.Ellipsis;

/** Says what the disciplines make of an item. Those of which the same can be said share a clause. */
final class Sentences {
    private static final int LONGEST_TYPE = 160;

    private Sentences() {}

    static String on(List<Stance> stances) {
        List<Stance> embeddings = stances.stream().filter(Stance::isEmbedding).toList();
        List<Stance> direct =
                stances.stream().filter(stance -> !stance.isEmbedding()).toList();
        int typings = new Contrast(stances).typings().size();
        if (!embeddings.isEmpty() && !direct.isEmpty() && typings == 1 && new Contrast(stances).acceptedByAll()) {
            return "Every discipline accepts it.";
        }
        String first = sentence(embeddings, stance -> typings > 1 && isTyped(stance) ? typed(stance) : full(stance));
        String second = sentence(direct, stance -> typings > 1 && isTyped(stance) ? typed(stance) : brief(stance));
        return (first + " " + second).strip();
    }

    private static String sentence(List<Stance> stances, Function<Stance, String> predicate) {
        Map<String, List<Stance>> groups = new LinkedHashMap<>();
        for (Stance stance : stances) {
            groups.computeIfAbsent(predicate.apply(stance), unused -> new ArrayList<>())
                    .add(stance);
        }
        List<String> clauses = new ArrayList<>();
        groups.forEach((said, group) -> {
            boolean apart = group.get(0).result().verdict() != Verdict.OK && new Contrast(group).differs();
            clauses.add(subject(group) + " " + said + (apart ? ", though not in the same places" : ""));
        });
        String text = String.join("; ", clauses);
        return text.isEmpty() ? "" : Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
    }

    private static String subject(List<Stance> group) {
        String titles = Words.titles(group.stream().map(Stance::discipline).toList());
        return group.get(0).isEmbedding()
                ? titles
                : "in the " + titles + (group.size() == 1 ? " discipline" : " disciplines");
    }

    private static boolean isTyped(Stance stance) {
        return stance.result().verdict() == Verdict.OK && stance.result().type().isPresent();
    }

    private static String typed(Stance stance) {
        return "it has type " + Ellipsis.cutCodePoints(stance.typing(), LONGEST_TYPE);
    }

    private static String full(Stance stance) {
        List<Diagnostic> grounds = stance.grounds();
        if (grounds.isEmpty()) {
            return brief(stance);
        }
        if (stance.result().verdict() != Verdict.NEEDS_ANNOTATION) {
            return brief(stance) + " (" + grounds.get(0).message() + ")";
        }
        List<String> wanted =
                grounds.stream().limit(3).map(Stance::wanted).distinct().toList();
        return grounds.size() <= 2 && wanted.size() == grounds.size()
                ? "it needs " + String.join(" and ", wanted).replace(" and the type of ", " and of ")
                : brief(stance) + ", starting with " + wanted.get(0);
    }

    private static String brief(Stance stance) {
        return switch (stance.result().verdict()) {
            case OK -> "it is accepted";
            case NEEDS_ANNOTATION -> "it needs " + Words.count(stance.grounds().size(), "annotation");
            case ILL_TYPED -> "it is ill-typed";
            case BLOCKED -> "it is blocked";
            case UNSUPPORTED -> "it is unsupported";
        };
    }
}
