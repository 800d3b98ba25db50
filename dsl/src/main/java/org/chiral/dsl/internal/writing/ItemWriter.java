package org.chiral.dsl.internal.writing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.lexer.Strings;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;

/** Writes one item, or one part of an item. What an object still has of its old text keeps its spelling and its gaps. */
final class ItemWriter {
    /** What is still to be written. The walk has its own stack, so a function may have any number of arguments. */
    private sealed interface Task {}

    private record Token(String text) implements Task {}

    private record Gap(String text) implements Task {}

    /**
     * An object to write.
     *
     * @param home whether it is where it was, in the same form
     * @param bracketed whether brackets have just been put round it
     */
    private record Visit(Step.Part part, boolean home, boolean bracketed) implements Task {}

    private final Dialect dialect;
    private final Unparser unparser;
    private final Draft draft;
    private @Nullable Unwritable badValue;

    ItemWriter(Dialect dialect, Unparser unparser) {
        this.dialect = dialect;
        this.unparser = unparser;
        this.draft = new Draft(dialect);
    }

    String write(EObject object, Unparser.Place place, String lineEnd) {
        Deque<Task> pending = new ArrayDeque<>(List.of(new Visit(new Step.Part(object, place), true, false)));
        while (!pending.isEmpty()) {
            Task task = pending.pop();
            if (task instanceof Token token) {
                draft.token(token.text());
            } else if (task instanceof Gap gap) {
                draft.keep(gap.text());
            } else if (task instanceof Visit visit) {
                List<Task> tasks = expand(visit);
                Collections.reverse(tasks);
                tasks.forEach(pending::push);
            }
        }
        return draft.finish(lineEnd);
    }

    /** The first name or number written that is not one by itself. It explains a text that does not read back. */
    Optional<Unwritable> badValue() {
        return Optional.ofNullable(badValue);
    }

    private List<Task> expand(Visit visit) {
        EObject object = visit.part().object();
        List<Step> steps = unparser.steps(object, visit.part().place());
        if (steps == null) {
            steps = visit.bracketed()
                    ? null
                    : unparser.bracketed(object, visit.part().place());
            if (steps == null) {
                throw noForm(dialect, unparser, object);
            }
            List<Task> tasks = new ArrayList<>();
            steps.forEach(step -> tasks.add(task(step, true)));
            return tasks;
        }
        for (Step step : steps) {
            if (badValue == null && step instanceof Step.Value value && !isToken(value)) {
                String kind = switch (value.rule().getName()) {
                    case "ID", "CAPITALISED" -> "a name";
                    case "STRING" -> "a string";
                    default -> "a number";
                };
                badValue = new Unwritable(object, "`" + value.text() + "` cannot be read back as " + kind);
            }
        }
        ParsedState origin = ParsedState.in(dialect, object);
        if (origin == null) {
            return merged(steps, List.of(), false);
        }
        // A term or a type is spelt alike everywhere. A parameter or a shape is spelt as its place asks.
        boolean portable = visit.home() || ModelFeatures.groupFor(object.eClass()) != null;
        List<LoadedText.Piece> old = origin.loaded.pieces(origin);
        return portable && origin.keepsTokens(object)
                ? asBefore(steps, old)
                : merged(steps, old, portable && origin.keepsFlags(object));
    }

    /** The old tokens, round the parts that the object has now. */
    private static List<Task> asBefore(List<Step> steps, List<LoadedText.Piece> old) {
        Map<EStructuralFeature, Deque<Step.Part>> parts = new HashMap<>();
        for (Step step : steps) {
            if (step instanceof Step.Part part) {
                parts.computeIfAbsent(part.object().eContainingFeature(), unused -> new ArrayDeque<>())
                        .add(part);
            }
        }
        List<Task> tasks = new ArrayList<>();
        for (LoadedText.Piece piece : old) {
            if (!tasks.isEmpty()) {
                tasks.add(new Gap(piece.gap()));
            }
            ParsedState.Slot slot = piece.slot();
            if (slot == null) {
                tasks.add(new Token(piece.text()));
            } else {
                Step.Part part =
                        Objects.requireNonNull(parts.get(slot.feature())).remove();
                tasks.add(new Visit(part, piece.held(part.object()), false));
            }
        }
        return tasks;
    }

    /** The new tokens. One that was there before keeps its spelling and its gap, and no comment is dropped. */
    private static List<Task> merged(List<Step> steps, List<LoadedText.Piece> old, boolean sameForm) {
        List<Task> tasks = new ArrayList<>();
        int done = 0;
        for (Step step : steps) {
            int same = done;
            while (same < old.size() && !isSame(step, old.get(same))) {
                same++;
            }
            if (same == old.size()) {
                tasks.add(task(step, false));
                continue;
            }
            LoadedText.Piece piece = old.get(same);
            boolean inside = same > 0 && !tasks.isEmpty();
            keepComments(old.subList(done, inside ? same : same + 1), tasks);
            if (inside) {
                tasks.add(new Gap(piece.gap()));
            }
            if (step instanceof Step.Part part) {
                tasks.add(new Visit(part, sameForm && piece.held(part.object()), false));
            } else {
                tasks.add(step instanceof Step.Keyword ? new Token(piece.text()) : task(step, false));
            }
            done = same + 1;
        }
        keepComments(old.subList(done, old.size()), tasks);
        return tasks;
    }

    private static void keepComments(List<LoadedText.Piece> pieces, List<Task> tasks) {
        pieces.stream().filter(piece -> !piece.gap().isBlank()).forEach(piece -> tasks.add(new Gap(piece.gap())));
    }

    private static boolean isSame(Step step, LoadedText.Piece piece) {
        Lexeme lexeme = piece.lexeme();
        if (step instanceof Step.Part part) {
            return piece.slot() != null
                    && piece.slot().feature() == part.object().eContainingFeature();
        }
        return step instanceof Step.Keyword keyword
                ? lexeme != null && lexeme.spelling().equals(keyword.text())
                : lexeme == Lexeme.NAME;
    }

    private static Task task(Step step, boolean bracketed) {
        return step instanceof Step.Part part
                ? new Visit(part, false, bracketed)
                : new Token(step instanceof Step.Keyword keyword ? keyword.text() : ((Step.Value) step).text());
    }

    private boolean isToken(Step.Value value) {
        Scanner scanner = new Scanner(dialect, value.text());
        Lexeme lexeme = scanner.next();
        String kind = lexeme == Lexeme.NAME || lexeme == Lexeme.INFER ? "RULE_ID" : lexeme.spelling();
        return !(value.rule() instanceof TerminalRule)
                || (kind.equals("RULE_" + value.rule().getName().replace("CAPITALISED", "ID"))
                        && scanner.end() == value.text().length()
                        && (Strings.isQuote(value.text().charAt(0))
                                || Letters.normalise(value.text()).equals(value.text())));
    }

    /** Blames the innermost object that no rule can read, wherever it stands. */
    static Unwritable noForm(Dialect dialect, Unparser unparser, EObject object) {
        for (EObject part : object.eContents()) {
            if (unparser.placeFor(part).isEmpty()) {
                return noForm(dialect, unparser, part);
            }
        }
        List<String> features = new ArrayList<>();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            List<String> values = ModelFeatures.values(object, feature).stream()
                    .map(value -> value instanceof EObject part ? part.eClass().getName() : value.toString())
                    .toList();
            features.add(feature.getName() + ": " + (values.isEmpty() ? "none" : String.join(" ", values)));
        }
        return new Unwritable(
                object,
                "a ." + dialect.name().toLowerCase(Locale.ROOT) + " file has no form for "
                        + object.eClass().getName() + "(" + String.join(", ", features) + ")");
    }
}
