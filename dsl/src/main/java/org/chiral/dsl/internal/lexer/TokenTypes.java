package org.chiral.dsl.internal.lexer;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;

/** The numbers that one generated parser gives to the lexemes. A keyword that its grammar lacks is a stray token. */
public final class TokenTypes {
    final Dialect dialect;
    private final int[] types = new int[Lexeme.values().length];
    private final int capitalised;
    private final int specialLet;
    private final int specialCase;

    /** From the parser's {@code tokenNames}, in which a keyword is a quoted Java literal. */
    public TokenTypes(Dialect dialect, String[] tokenNames) {
        this.dialect = dialect;
        List<String> names = Arrays.asList(tokenNames);
        for (Lexeme lexeme : Lexeme.values()) {
            int type = Math.max(names.indexOf(lexeme.spelling()), names.indexOf(quoted(lexeme.spelling())));
            types[lexeme.ordinal()] = type >= 0 ? type : names.indexOf(Lexeme.STRAY.spelling());
        }
        this.capitalised = dialect.isCore() ? types[Lexeme.NAME.ordinal()] : names.indexOf("RULE_CAPITALISED");
        this.specialLet = names.indexOf(quoted(SpecialCases.marked(Lexeme.LET)));
        this.specialCase = names.indexOf(quoted(SpecialCases.marked(Lexeme.CASE)));
    }

    private static String quoted(String keyword) {
        boolean ascii = keyword.isEmpty() || keyword.charAt(0) < 0x80;
        return ascii
                ? "'" + keyword.replace("\\", "\\\\") + "'"
                : "'\\u" + Integer.toHexString(keyword.charAt(0)).toUpperCase(Locale.ROOT) + "'";
    }

    int ofName(boolean hasCapital) {
        return hasCapital ? capitalised : of(Lexeme.NAME);
    }

    int ofSpecialCase(Lexeme keyword) {
        return keyword == Lexeme.LET ? specialLet : specialCase;
    }

    int of(Lexeme lexeme) {
        return types[lexeme.ordinal()];
    }

    /** The tokens of a text, with its spaces and comments. */
    TokenSource source(CharStream input) {
        String text = input.size() == 0 ? "" : input.substring(0, input.size() - 1);
        TokenTable visible = new TokenTable(this, text);
        Scanner scanner = new Scanner(dialect, text);
        return new TokenSource() {
            private int seen;

            @Override
            public Token nextToken() {
                Lexeme lexeme = scanner.next();
                if (lexeme == Lexeme.END) {
                    return Token.EOF_TOKEN;
                }
                int type = lexeme.isHidden() ? of(lexeme) : visible.type(seen++);
                return new CommonToken(input, type, Token.DEFAULT_CHANNEL, scanner.start(), scanner.end() - 1);
            }

            @Override
            public String getSourceName() {
                return dialect.name();
            }
        };
    }
}
