package org.chiral.ide.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Token;
import org.jspecify.annotations.Nullable;

/** Colours a text from its tokens alone, so that it is quick and does not mind a syntax error. */
public final class Highlighting {
    private Highlighting() {}

    public static List<Token> tokens(Dialect dialect, String text) {
        List<Token> tokens = new ArrayList<>();
        Set<String> constructors = new HashSet<>();
        Words words = new Words(dialect, text, 0);
        for (Lexeme lexeme = words.next(); lexeme != Lexeme.END; lexeme = words.next()) {
            if (lexeme == Lexeme.NAME && words.declaresConstructor()) {
                constructors.add(words.name());
            }
            Token.Kind kind = lexeme == Lexeme.NAME ? ofName(words, constructors) : kind(lexeme, words);
            if (kind != null) {
                int end = words.end();
                while (lexeme == Lexeme.LINE_COMMENT && Letters.isLineEnd(text.charAt(end - 1))) {
                    end--;
                }
                tokens.add(new Token(new Extent(words.start(), end), kind));
            }
        }
        return tokens;
    }

    private static Token.@Nullable Kind ofName(Words words, Set<String> constructors) {
        if (words.inHeader() || (!words.inType() && words.isFormKeyword())) {
            return Token.Kind.KEYWORD;
        } else if (words.inType()) {
            return Token.Kind.TYPE;
        } else if (words.isField()) {
            return Token.Kind.FIELD;
        }
        return !constructors.isEmpty() && constructors.contains(words.name()) ? Token.Kind.CONSTRUCTOR : null;
    }

    private static Token.@Nullable Kind kind(Lexeme lexeme, Words words) {
        return switch (lexeme) {
            case LINE_COMMENT, BLOCK_COMMENT, OPEN_COMMENT -> Token.Kind.COMMENT;
            case STRING -> Token.Kind.STRING;
            case NUMBER, ZERO, ONE -> words.inType() ? Token.Kind.TYPE : Token.Kind.NUMBER;
            case INT, BOOL, UNIT, VOID, TENSOR_UNIT, TOP, BOT, COTOP, HOLE, COHOLE -> Token.Kind.TYPE;
            case LAMBDA, BIG_LAMBDA, MU_PLUS, MU_MINUS, MU_TILDE_PLUS, MU_TILDE_MINUS -> Token.Kind.KEYWORD;
            case SPACE, STRAY, OPEN, CLOSE, OPEN_SQUARE, CLOSE_SQUARE, OPEN_BRACE, CLOSE_BRACE -> null;
            case COMMA, SEMICOLON, DOT -> null;
            default -> lexeme.isWord() ? Token.Kind.KEYWORD : Token.Kind.OPERATOR;
        };
    }
}
