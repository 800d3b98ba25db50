package org.chiral.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.parser.Extents;
import org.chiral.dsl.internal.parser.Parse;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The tokens of one item, and the places between them at which a line may break. */
final class Plan {
    /** When a line breaks before a token. It always does if it did in the source. */
    enum Break {
        /** Unless the whole group fits on the line. */
        TOGETHER,
        /** Unless what follows fits, up to the group's next break. */
        FILL,
        /** Unless what follows fits, up to the next break of any group. */
        HANG,
        /** As {@link #FILL}, but only what comes before the source's next break need fit. */
        LATE,
        ALWAYS
    }

    /** A token, and what comes before it. */
    static final class Token {
        final Lexeme lexeme;
        final int start;
        final int end;
        final Gap gap;
        final List<Group> opens = new ArrayList<>(0);

        /** How many spaces come before it, if it does not start a line. */
        int spaces;

        @Nullable
        Point point;

        private Token(Lexeme lexeme, int start, int end, Gap gap) {
            this.lexeme = lexeme;
            this.start = start;
            this.end = end;
            this.gap = gap;
        }
    }

    /** A break, and by how much the line after it is indented from its group's base. */
    record Point(Break kind, Group group, int indent) {}

    /** The tokens of one form. Its base is the column of the first if it is aligned, and else that line's indentation. */
    final class Group {
        final int first;
        final int end;
        final boolean aligned;

        private Group(int first, int end, boolean aligned) {
            this.first = first;
            this.end = end;
            this.aligned = aligned;
            tokens.get(first).opens.add(this);
        }

        Group breakAt(int token, Break kind, int indent) {
            tokens.get(token).point = new Point(kind, this, indent);
            return this;
        }

        Group breakBefore(EObject part, Break kind, int indent) {
            return breakAt(first(part), kind, indent);
        }
    }

    final String text;
    final List<Token> tokens = new ArrayList<>();
    private final Extents extents;
    private final int[] starts;

    Plan(Dialect dialect, Parse.Model model) {
        this.text = model.text();
        this.extents = model.extents();
        Scanner scanner = new Scanner(dialect, text);
        Token previous = null;
        boolean core = false;
        for (Lexeme lexeme = scanner.nextVisible(); lexeme != Lexeme.END; lexeme = scanner.nextVisible()) {
            Gap gap = Gap.read(dialect, text, previous == null ? 0 : previous.end, scanner.start());
            Token token = new Token(lexeme, scanner.start(), scanner.end(), gap);
            token.spaces = previous == null || hugsNext(previous, core) || hugsPrevious(lexeme, core) ? 0 : 1;
            core = scanner.inCore();
            tokens.add(token);
            previous = token;
        }
        this.starts = tokens.stream().mapToInt(token -> token.start).toArray();
    }

    private boolean hugsNext(Token token, boolean core) {
        return switch (token.lexeme) {
            case OPEN, OPEN_SQUARE, OPEN_ANGLE, LAMBDA, BIG_LAMBDA, BANG, WHY_NOT, TILDE -> true;
            case LESS_THAN -> core;
            // As symbols these stand against their operands; as words they cannot.
            case FORALL, EXISTS, NOT, DOWN, UP, DOUBLE_DOWN, DOUBLE_UP -> token.end == token.start + 1;
            default -> false;
        };
    }

    private static boolean hugsPrevious(Lexeme lexeme, boolean core) {
        return switch (lexeme) {
            case CLOSE, CLOSE_SQUARE, CLOSE_ANGLE, COMMA, SEMICOLON, DOT -> true;
            case GREATER_THAN -> core;
            default -> false;
        };
    }

    /** The index of an object's first token. */
    int first(EObject object) {
        return index(extents.start(object));
    }

    /** The index after an object's last token. */
    int end(EObject object) {
        return index(extents.end(object));
    }

    private int index(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 1;
    }

    Group hanging(EObject form) {
        return new Group(first(form), end(form), false);
    }

    Group aligned(EObject form) {
        return aligned(first(form), end(form));
    }

    Group aligned(int first, int end) {
        return new Group(first, end, true);
    }

    /** If the source breaks the line before one token, it is broken at another's break instead. */
    void moveBreak(int from, int to) {
        Point point = tokens.get(to).point;
        Gap gap = tokens.get(from).gap;
        if (point != null && gap.hasLineEnd() && gap.comments().isEmpty()) {
            point.group().breakAt(to, Break.ALWAYS, point.indent());
        }
    }

    /** Keeps the spaces before a token, which may align it with its neighbours. */
    void keepPadding(int index) {
        Token token = tokens.get(index);
        String gap = text.substring(tokens.get(index - 1).end, token.start);
        token.spaces = gap.chars().allMatch(c -> c == ' ') ? Math.max(1, gap.length()) : 1;
    }

    /** Leaves no space between the tokens from one index up to another. */
    void join(int first, int end) {
        for (int i = first + 1; i < end; i++) {
            tokens.get(i).spaces = 0;
        }
    }
}
