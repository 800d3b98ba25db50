package org.chiral.ide.internal.surface;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.internal.Finding;
import org.chiral.internal.patterns.DecisionTree;
import org.chiral.internal.read.ItemReader;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;

/** Adds the rows that a {@code case} lacks, or the fields that an object does. Each body is {@code _}, which is marked until it is replaced. */
final class MissingCases {
    private final CheckedFile checked;

    MissingCases(CheckedFile checked) {
        this.checked = checked;
    }

    Stream<Fix> within(Extent extent) {
        return checked.placement()
                .itemsIn(extent)
                .boxed()
                .flatMap(
                        item -> CheckedFile.judged(checked.own(), item).stream().limit(1))
                .flatMap(judged -> judged.outcome().findings().stream()
                        .filter(finding -> finding.code() == Code.MISSING_CASE
                                && checked.placement().touches(finding.span(), extent))
                        .flatMap(
                                finding -> rows(judged.entry().item(), finding)
                                        .or(() -> fields(judged.entry().source(), finding))
                                        .stream()));
    }

    private Optional<Fix> rows(Item resolved, Finding finding) {
        return startingAt(resolved, Term.Match.class, finding.span())
                .filter(match -> match.span().start()
                        < match.rows().get(0).pattern().span().start())
                .map(match -> added(
                        "case",
                        match.span(),
                        match.rows().get(0).pattern().span(),
                        new DecisionTree(match)
                                .uncovered().stream()
                                        .map(pattern -> pattern + " => _")
                                        .toList()));
    }

    /** The finding points at the declaration of a missing field. */
    private Optional<Fix> fields(Item written, Finding finding) {
        return startingAt(written, Term.Fields.class, finding.span()).flatMap(object -> {
            Set<String> given =
                    object.fields().stream().map(field -> field.name().text()).collect(Collectors.toSet());
            return finding.related().stream()
                    .flatMap(other ->
                            WrittenMember.at(checked, checked.document().offset(other.span())).stream())
                    .findFirst()
                    .map(declared -> added(
                            "field",
                            object.span(),
                            object.fields().get(0).name().span(),
                            declared.data().members().stream()
                                    .map(member -> member.name().name())
                                    .filter(name -> !given.contains(name))
                                    .map(name -> name + " = _")
                                    .toList()));
        });
    }

    private static <T extends Term> Optional<T> startingAt(Item item, Class<T> form, Span start) {
        Deque<Term> pending = new ArrayDeque<>(List.of(((Item.WithBody) item).body()));
        while (!pending.isEmpty()) {
            Term term = pending.pop();
            if (form.isInstance(term) && term.span().start() == start.start()) {
                return Optional.of(form.cast(term));
            }
            term.subterms().forEach(pending::push);
        }
        return Optional.empty();
    }

    /** The parts go last between the braces: on lines of their own if the closing brace is on one. */
    private Fix added(String noun, Span braced, Span firstPart, List<String> parts) {
        String text = checked.document().source().text();
        Extent whole = checked.placement().extent(braced);
        int brace = whole.end() - 1;
        Scanner scanner = new Scanner(ItemReader.dialect(checked.language()), text, whole.start());
        int last = whole.start();
        while (scanner.nextVisible() != Lexeme.END && scanner.start() < brace) {
            last = scanner.end();
        }
        String title = "Add the missing " + noun + (parts.size() == 1 ? "" : "s");
        int line = lineStart(text, brace);
        if (line <= last || !text.substring(line, brace).isBlank()) {
            return new Fix(title, List.of(new Edit(new Extent(last, last), "; " + String.join("; ", parts))));
        }
        int first = checked.placement().extent(firstPart).start();
        String indent = text.substring(lineStart(text, first), first).replaceAll("\\S.*", "");
        String lineEnd = Formatter.firstLineEnd(text);
        return new Fix(
                title,
                List.of(
                        new Edit(new Extent(last, last), ";"),
                        new Edit(
                                new Extent(line, line),
                                indent + String.join(";" + lineEnd + indent, parts) + lineEnd)));
    }

    private static int lineStart(String text, int offset) {
        return Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1;
    }
}
