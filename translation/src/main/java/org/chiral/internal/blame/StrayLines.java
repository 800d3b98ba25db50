package org.chiral.internal.blame;

import java.util.List;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.messages.ItemStarts;
import org.chiral.dsl.internal.messages.MissingFeatures;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;

/** A line such as {@code import Prelude} is meant as an item, but parses as arguments to the end of the one above. */
final class StrayLines {
    private StrayLines() {}

    /** The findings of an item, with one for such a line in place of those that it may have caused. */
    static List<Finding> explain(List<Finding> findings) {
        for (Finding finding : findings) {
            if (isStray(finding)) {
                Stream<Finding> earlier = findings.stream()
                        .filter(other -> other.span().start() < finding.span().start())
                        .filter(other -> other.code() == Code.UNBOUND);
                Stream<Finding> overriding = findings.stream()
                        .filter(other -> other.code() == Code.BLOCKED || other.code() == Code.UNSUPPORTED);
                return Stream.concat(Stream.concat(earlier, overriding), Stream.of(cause(finding)))
                        .toList();
            }
        }
        return findings;
    }

    /** An unbound name in the first column, after a whole phrase, for which no other cause is known. */
    private static boolean isStray(Finding finding) {
        Span span = finding.span();
        String item = span.passage().text();
        return finding.code() == Code.UNBOUND
                && finding.fix().isEmpty()
                && finding.related().isEmpty()
                && span.start() > 0
                && Letters.isLineEnd(item.charAt(span.start() - 1))
                && followsPhrase(span);
    }

    static boolean followsPhrase(Span word) {
        Scanner scanner = new Scanner(Dialect.LAM, word.passage().text().substring(0, word.start()));
        Lexeme last = Lexeme.END;
        for (Lexeme next = scanner.nextVisible(); next != Lexeme.END; next = scanner.nextVisible()) {
            last = next;
        }
        return last.endsPhrase();
    }

    private static Finding cause(Finding unbound) {
        String word = unbound.span().text();
        String absence = word.equals("deriving") ? MissingFeatures.ofType(word) : MissingFeatures.ofItem(word);
        Finding finding = Finding.error(Code.UNBOUND, unbound.span(), absence == null ? unbound.message() : absence)
                .labelled("this line is read as part of the item above");
        Lexeme keyword = ItemStarts.intended(word);
        if (absence != null) {
            return finding;
        }
        return finding.noting(
                keyword == Lexeme.NAME
                        ? "an item starts with " + ItemStarts.KEYWORDS
                        : "to start an item here, write `" + keyword.spelling() + "`");
    }
}
