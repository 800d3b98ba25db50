package org.chiral.dsl.internal.lexer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The visible tokens of a text, as numbers. */
public final class TokenTable {
    /** For each token its type, its start and its end. */
    private int[] table = new int[3 * 64];

    private final List<Lexeme> lexemes = new ArrayList<>();

    public TokenTable(TokenTypes types, String text) {
        Scanner scanner = new Scanner(types.dialect, text);
        for (Lexeme next = scanner.nextVisible(); next != Lexeme.END; next = scanner.nextVisible()) {
            int at = 3 * lexemes.size();
            if (at == table.length) {
                table = Arrays.copyOf(table, 2 * table.length);
            }
            table[at] =
                    next == Lexeme.NAME ? types.ofName(Letters.isCapitalised(text, scanner.start())) : types.of(next);
            table[at + 1] = scanner.start();
            table[at + 2] = scanner.end();
            lexemes.add(next);
        }
        if (!types.dialect.isCore()) {
            BitSet special = SpecialCases.in(lexemes);
            for (int i = special.nextSetBit(0); i >= 0; i = special.nextSetBit(i + 1)) {
                table[3 * i] = types.ofSpecialCase(lexemes.get(i));
            }
        }
    }

    public int size() {
        return lexemes.size();
    }

    public int type(int index) {
        return table[3 * index];
    }

    public int start(int index) {
        return table[3 * index + 1];
    }

    public int end(int index) {
        return table[3 * index + 2];
    }
}
