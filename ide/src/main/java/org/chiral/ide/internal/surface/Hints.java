package org.chiral.ide.internal.surface;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.program.Excerpts;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.ItemReader;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** Each item's verdicts, and the types that the checker found for binders with no annotation. */
final class Hints {
    /** By the identity of the outcome, which lasts until an edit affects its item. */
    private final Map<Outcome, Map<Span, String>> types =
            new MapMaker().weakKeys().makeMap();

    List<Hint> within(CheckedFile checked, Extent extent) {
        return checked.placement()
                .itemsIn(extent)
                .boxed()
                .flatMap(item -> ofItem(checked, item).stream())
                .filter(hint -> extent.touches(hint.offset()))
                .sorted(Comparator.comparingInt(Hint::offset))
                .toList();
    }

    private List<Hint> ofItem(CheckedFile checked, int item) {
        List<JudgedItem> judged = CheckedFile.judged(checked.own(), item);
        if (judged.isEmpty()) {
            return List.of();
        }
        List<Hint> hints = new ArrayList<>();
        String verdicts = judged.stream()
                .map(one -> one.title() + ": " + one.outcome().verdict().id())
                .collect(Collectors.joining(", "));
        hints.add(new Hint(checked.placement().extentOf(item).start(), verdicts, Hint.Kind.VERDICTS));
        Map<Span, Map<String, String>> found = new HashMap<>();
        for (JudgedItem one : judged) {
            types.computeIfAbsent(one.outcome(), unused -> synthesised(checked, one))
                    .forEach((name, type) -> found.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                            .put(one.title(), type));
        }
        found.forEach((name, byTitle) ->
                hints.add(new Hint(checked.placement().extent(name).end(), label(byTitle), Hint.Kind.TYPE)));
        return hints;
    }

    /** The disciplines are named only where they found different types. */
    private static String label(Map<String, String> byTitle) {
        return Set.copyOf(byTitle.values()).size() == 1
                ? ": " + byTitle.values().iterator().next()
                : byTitle.entrySet().stream()
                        .map(entry -> entry.getValue() + " (" + entry.getKey() + ")")
                        .collect(Collectors.joining(", ", ": ", ""));
    }

    /** A parameter's type may have gone to make a signature. */
    private static boolean hasWrittenType(CheckedFile checked, Symbol name) {
        Span span = name.span();
        return new Scanner(
                                        ItemReader.dialect(checked.language()),
                                        span.passage().text(),
                                        span.end())
                                .nextVisible()
                        == Lexeme.COLON
                && span.passage().text().startsWith("(", span.start() - 1);
    }

    private static Map<Span, String> synthesised(CheckedFile checked, JudgedItem judged) {
        Map<Span, String> found = new HashMap<>();
        BiConsumer<Symbol, SurfaceType> show = (name, type) -> {
            if (!type.hasHoles() && type.former() != Former.UNCONSTRAINED && !hasWrittenType(checked, name)) {
                found.put(name.span(), checked.print(type, name.span(), Excerpts.SHORT));
            }
        };
        Outcome outcome = judged.outcome();
        if (outcome.checked() instanceof Item.Definition definition
                && !TermSearch.isWritten(definition.signature())
                && outcome.type() != null) {
            show.accept(definition.name(), outcome.type());
        }
        List<Symbol> bare = TermSearch.unannotated(outcome.checked().body());
        if (!bare.isEmpty()) {
            RecordedDerivation derived = judged.derive();
            for (Symbol name : bare) {
                Optional.ofNullable(derived.bindings().get(name.span()))
                        .ifPresent(binding -> show.accept(name, derived.typeOf(binding)));
            }
        }
        return found;
    }
}
