package org.chiral.ide.internal.assist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.names.EquationNames;
import org.chiral.ide.internal.names.LazilyParsedItems;
import org.chiral.ide.internal.names.Namespace;
import org.chiral.ide.internal.names.Occurrence;
import org.chiral.ide.internal.text.Words;

/** What may be written at one place. Only the item there is parsed, and it need not be finished or correct. */
public final class Completions {
    /** A longer list helps nobody; the nearest names come first, and the next letter narrows it. */
    private static final int MOST_NAMES = 200;

    private final Dialect dialect;
    private final String text;
    private final int offset;
    private final Supplier<List<String>> embeddings;
    private final IntFunction<String> types;
    private final LazilyParsedItems items;
    private final List<Completion> proposals = new ArrayList<>();
    private int start;
    private int end;
    private Namespace suggested = Namespace.VALUE;
    private boolean inComment;

    /** The function gives the type of the item whose name starts at an offset. */
    public Completions(
            Dialect dialect, String text, int offset, Supplier<List<String>> embeddings, IntFunction<String> types) {
        this.embeddings = embeddings;
        this.dialect = dialect;
        this.text = text;
        this.offset = offset;
        this.types = types;
        this.items = new LazilyParsedItems(dialect, text);
    }

    public List<Completion> all() {
        findWord();
        if (symbols() || inComment) {
            return proposals;
        }
        int index = items.indexAt(start - 1);
        Cutter.Piece item =
                index < 0 ? new Cutter.Piece(start, start) : items.pieces().get(index);
        String before = text.substring(item.start(), start);
        ExpectedTokens expected = ExpectedTokens.after(dialect, before, suggested);
        for (Namespace namespace : expected.names()) {
            if (expected.constructorsOnly()) {
                globals(
                        earlier(index).filter(items::declaresData).flatMap(data -> items.declared(data).stream()),
                        namespace,
                        new HashSet<>());
            } else {
                names(index, item, namespace);
            }
        }
        for (String word : settings(before).orElseGet(() -> List.copyOf(expected.keywords()))) {
            if (word.startsWith(text.substring(start, offset))) {
                add(word, "", Completion.Kind.KEYWORD);
            }
        }
        return proposals;
    }

    private void findWord() {
        int index = items.indexAt(offset - 1);
        Words words = new Words(
                dialect, text, index < 0 ? 0 : items.pieces().get(index).start());
        Lexeme last = Lexeme.END;
        while (words.end() < offset) {
            last = words.next();
        }
        boolean word = last == Lexeme.NAME || last.isWord();
        start = word ? words.start() : offset;
        end = word ? words.end() : offset;
        suggested = words.inType() ? Namespace.TYPE : words.isField() ? Namespace.FIELD : Namespace.VALUE;
        inComment = last == Lexeme.OPEN_COMMENT
                || (last == Lexeme.BLOCK_COMMENT && offset < words.end())
                || (last == Lexeme.LINE_COMMENT && !Letters.isLineEnd(text.charAt(offset - 1)));
    }

    /** After a backslash nothing else is proposed: a name there would be a new one. */
    private boolean symbols() {
        int letters = offset;
        while (letters > 0 && Character.isLetter(text.charAt(letters - 1))) {
            letters--;
        }
        if (!text.startsWith("\\", letters - 1)) {
            return false;
        }
        start = letters - 1;
        for (Symbols.Entry entry : Symbols.of(dialect)) {
            if (entry.name().startsWith(text.substring(start, offset)) && !text.startsWith("/", start - 1)) {
                proposals.add(new Completion(
                        entry.name(),
                        entry.ascii().isEmpty() ? entry.symbol() : entry.symbol() + " for " + entry.ascii(),
                        Completion.Kind.SYMBOL,
                        new Edit(new Extent(start, offset), entry.symbol())));
            }
        }
        return true;
    }

    private void names(int index, Cutter.Piece item, Namespace namespace) {
        String after = text.substring(Math.min(end, item.end()), item.end());
        // Failing all else, every name in the item might be bound there.
        List<String> locals = LocalNames.between(dialect, text.substring(item.start(), start), after, namespace)
                .orElseGet(() -> items.words(item).stream()
                        .filter(word ->
                                word.namespace() == namespace && word.extent().start() != start)
                        .skip(namespace == Namespace.VALUE || namespace == Namespace.TAG ? 1 : 0)
                        .map(Occurrence::name)
                        .toList());
        String prefix = Letters.normalise(text.substring(start, offset));
        Completion.Kind kind = kind(namespace);
        Set<String> seen = new HashSet<>();
        for (String local : locals) {
            if (seen.size() < MOST_NAMES && local.startsWith(prefix) && seen.add(local)) {
                add(local, "", kind);
            }
        }
        if (dialect == Dialect.EMB) {
            new EquationNames(text, item)
                    .given().stream()
                            .filter(name -> name.namespace() == namespace
                                    && name.name().startsWith(prefix)
                                    && seen.add(name.name()))
                            .forEach(name -> add(name.name(), "", kind));
        }
        globals(
                Stream.concat(
                        earlier(index).flatMap(piece -> items.declared(piece).stream()), items.ahead(index).stream()),
                namespace,
                seen);
    }

    /** The nearest first. */
    private Stream<Cutter.Piece> earlier(int index) {
        return IntStream.iterate(index - 1, i -> i >= 0, i -> i - 1).mapToObj(items.pieces()::get);
    }

    private void globals(Stream<Occurrence> declared, Namespace namespace, Set<String> seen) {
        String prefix = Letters.normalise(text.substring(start, offset));
        declared.filter(name -> name.namespace() == namespace && name.name().startsWith(prefix))
                .takeWhile(name -> seen.size() < MOST_NAMES)
                .filter(name -> seen.add(name.name()))
                .forEach(name -> add(name.name(), types.apply(name.extent().start()), kind(namespace)));
    }

    private static Completion.Kind kind(Namespace namespace) {
        return switch (namespace) {
            case TYPE -> Completion.Kind.TYPE;
            case FIELD -> Completion.Kind.FIELD;
            case VALUE, TAG -> Completion.Kind.NAME;
        };
    }

    /** The words of a header, which the grammars leave open. */
    private Optional<List<String>> settings(String before) {
        String header = before.strip();
        if (dialect == Dialect.EMB) {
            return EquationPhrases.after(before, embeddings);
        }
        if (dialect != Dialect.SYSL) {
            return header.equals("embedding") ? Optional.of(embeddings.get()) : Optional.empty();
        }
        if (header.startsWith("scoping") && header.endsWith(",")) {
            return Optional.of(List.of("split-branches", "strict-promotion"));
        }
        return Optional.ofNullable(Map.of(
                        "scoping", List.of("cartesian", "linear", "lnl-bang", "lnl"),
                        "fragment", List.of("positive", "negative"))
                .get(header));
    }

    private void add(String word, String detail, Completion.Kind kind) {
        proposals.add(new Completion(word, detail, kind, new Edit(new Extent(start, offset), word)));
    }
}
