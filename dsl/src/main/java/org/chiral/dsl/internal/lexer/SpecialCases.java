package org.chiral.dsl.internal.lexer;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Finds {@code let () =}, {@code let (x, y) =} and {@code case t of { inl x => u; inr y => v }}, where x and y are names
 * with or without a type. The model has a class for each, and a parser would have to look past whole terms to choose it.
 */
public final class SpecialCases {
    /** After a keyword in the grammar, it stands for the special case. It is no part of a program's text. */
    private static final String MARK = "^";

    private static final int NONE = -1;

    /** An open brace: the {@code case} whose rows it holds while they may be those of a sum, and how many have begun. */
    private record Brace(int keyword, int rows) {}

    private final List<Lexeme> tokens;

    private SpecialCases(List<Lexeme> tokens) {
        this.tokens = tokens;
    }

    /** The indices of their keywords among the visible tokens of a λ-program. */
    static BitSet in(List<Lexeme> tokens) {
        return new SpecialCases(tokens).find();
    }

    static String marked(Lexeme keyword) {
        return keyword.spelling() + MARK;
    }

    /** How a keyword of a grammar is written. */
    public static String written(String keyword) {
        return keyword.endsWith(MARK) ? keyword.substring(0, keyword.length() - MARK.length()) : keyword;
    }

    private BitSet find() {
        BitSet found = new BitSet();
        Deque<Integer> cases = new ArrayDeque<>();
        Deque<Brace> braces = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Lexeme token = tokens.get(i);
            if (token == Lexeme.LET) {
                found.set(i, isUnitOrPair(i + 1));
            } else if (token == Lexeme.CASE) {
                cases.push(i);
            } else if (token == Lexeme.OPEN_BRACE) {
                int keyword = is(i - 1, Lexeme.OF) && !cases.isEmpty() ? cases.pop() : NONE;
                braces.push(new Brace(isBranch(i + 1, Lexeme.INL) ? keyword : NONE, 1));
            } else if (token == Lexeme.SEMICOLON && !braces.isEmpty()) {
                Brace brace = braces.pop();
                braces.push(new Brace(isBranch(i + 1, Lexeme.INR) ? brace.keyword() : NONE, brace.rows() + 1));
            } else if (token == Lexeme.CLOSE_BRACE && !braces.isEmpty()) {
                Brace brace = braces.pop();
                if (brace.keyword() != NONE && brace.rows() == 2) {
                    found.set(brace.keyword());
                }
            }
        }
        return found;
    }

    private boolean isUnitOrPair(int open) {
        if (!is(open, Lexeme.OPEN) || is(open + 1, Lexeme.CLOSE)) {
            return is(open, Lexeme.OPEN);
        }
        int comma = afterParameter(open + 1);
        return is(comma, Lexeme.COMMA) && is(afterParameter(comma + 1), Lexeme.CLOSE);
    }

    private boolean isBranch(int start, Lexeme tag) {
        return is(start, tag) && is(afterParameter(start + 1), Lexeme.FAT_ARROW);
    }

    /** The index after {@code x} or {@code (x : T)}, if one starts here. No type holds a colon, so none is read twice. */
    private int afterParameter(int start) {
        if (is(start, Lexeme.NAME)) {
            return start + 1;
        } else if (!is(start, Lexeme.OPEN) || !is(start + 1, Lexeme.NAME) || !is(start + 2, Lexeme.COLON)) {
            return NONE;
        }
        int depth = 1;
        int next = start + 3;
        for (; depth > 0 && next < tokens.size() && !is(next, Lexeme.COLON); next++) {
            depth += is(next, Lexeme.OPEN) ? 1 : is(next, Lexeme.CLOSE) ? -1 : 0;
        }
        return depth == 0 ? next : NONE;
    }

    private boolean is(int index, Lexeme lexeme) {
        return index >= 0 && index < tokens.size() && tokens.get(index) == lexeme;
    }
}
