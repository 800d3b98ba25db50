package org.chiral.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Language;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.jspecify.annotations.Nullable;

/** A token that a page shows in colour. The offsets are in UTF-16 units, the end exclusive. */
public record TintedWord(int start, int end, Tint tint) {
    /** What decides the colour. */
    public enum Tint {
        KEYWORD,
        TYPE,
        COMMENT
    }

    /** The text is an item, or a term of System L. */
    public static List<TintedWord> in(Language language, String text) {
        List<TintedWord> words = new ArrayList<>();
        Dialect dialect = Dialect.valueOf(language.name());
        Scanner scanner = new Scanner(dialect, text);
        for (Lexeme lexeme = scanner.next(); lexeme != Lexeme.END; lexeme = scanner.next()) {
            Tint tint = tint(lexeme, !dialect.isCore() && scanner.inType());
            if (tint != null) {
                words.add(new TintedWord(scanner.start(), scanner.end(), tint));
            }
        }
        return words;
    }

    private static @Nullable Tint tint(Lexeme lexeme, boolean inType) {
        return switch (lexeme) {
            case LINE_COMMENT, BLOCK_COMMENT -> Tint.COMMENT;
            case NAME -> inType ? Tint.TYPE : null;
            case INT, BOOL, UNIT, VOID, TENSOR_UNIT, TOP, BOT, COTOP -> Tint.TYPE;
            case LAMBDA, BIG_LAMBDA, MU_PLUS, MU_MINUS, MU_TILDE_PLUS, MU_TILDE_MINUS -> Tint.KEYWORD;
            default -> lexeme.isWord() ? Tint.KEYWORD : null;
        };
    }
}
