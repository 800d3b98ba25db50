package org.chiral.ide.internal.assist;

import java.util.EnumSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.lexer.SpecialCases;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.ide.internal.names.Namespace;
import org.eclipse.xtext.GrammarUtil;

/**
 * What the grammar allows after the start of an item. Each word is tried on the parser: Xtext's content-assist parser
 * would answer in one call, but takes exponential time on nested types.
 */
record ExpectedTokens(SortedSet<String> keywords, Set<Namespace> names, boolean constructorsOnly) {
    /** The start is parsed once for each keyword, so a longer one gets them all. */
    private static final int LONGEST = 10_000;

    /** After a syntax error, any keyword is proposed, and the names that the tokens suggest. */
    static ExpectedTokens after(Dialect dialect, String start, Namespace suggested) {
        ItemParser parser = new ItemParser(dialect);
        if (start.length() > LONGEST || !parser.starts(start)) {
            return new ExpectedTokens(keywords(dialect, "", text -> true), Set.of(suggested), false);
        }
        SortedSet<String> keywords = keywords(dialect, start, parser::starts);
        if (parser.model(start) != null) {
            keywords.addAll(keywords(dialect, "", parser::starts));
        }
        // A name that something follows may be a tag.
        Set<Namespace> names = EnumSet.noneOf(Namespace.class);
        parser.referenceAfter(start).map(Namespace::of).ifPresent(names::add);
        if (dialect == Dialect.SYSL && names.contains(Namespace.VALUE)) {
            names.add(Namespace.TAG);
        }
        // In a pattern, any other name would be a new one.
        boolean inPattern = names.isEmpty() && !dialect.isCore() && keywords.contains("true");
        return new ExpectedTokens(keywords, inPattern ? Set.of(Namespace.VALUE) : names, inPattern);
    }

    /** The words that are keywords after the start, and make a text that fits. Some are keywords only before more. */
    private static SortedSet<String> keywords(Dialect dialect, String start, Predicate<String> fits) {
        return GrammarUtil.getAllKeywords(new ItemParser(dialect).grammar()).stream()
                .filter(word -> Character.isLetter(word.charAt(0)))
                .map(SpecialCases::written)
                .filter(word -> Stream.of("", "(", "[", " x")
                        .map(bracket -> start + " " + word + bracket)
                        .filter(text -> lexemeAt(dialect, text, start.length() + 1) != Lexeme.NAME)
                        .findFirst()
                        .filter(fits)
                        .isPresent())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Lexeme lexemeAt(Dialect dialect, String text, int offset) {
        Scanner scanner = new Scanner(dialect, text);
        Lexeme lexeme = scanner.next();
        while (scanner.end() <= offset) {
            lexeme = scanner.next();
        }
        return lexeme;
    }
}
