package org.chiral.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;

/**
 * What stands between two tokens.
 *
 * @param lineEnds how many follow the last comment; two stand for a blank line, and there are never more
 */
record Gap(List<Comment> comments, int lineEnds) {
    private static final Gap IN_LINE = new Gap(List.of(), 0);

    /**
     * A comment, without the line end that closes it.
     *
     * @param lineEnds how many come before it
     * @param padding the spaces before it, which may align it with its neighbours
     */
    record Comment(String text, int lineEnds, int padding) {}

    static Gap read(Dialect dialect, String text, int start, int end) {
        if (start == end || (start + 1 == end && text.charAt(start) == ' ')) {
            return IN_LINE;
        }
        List<Comment> comments = new ArrayList<>();
        Scanner scanner = new Scanner(dialect, text, start);
        int space = start;
        while (scanner.end() < end) {
            Lexeme lexeme = scanner.next();
            if (lexeme != Lexeme.SPACE) {
                int last = scanner.end();
                while (Letters.isLineEnd(text.charAt(last - 1))) {
                    last--;
                }
                comments.add(new Comment(
                        text.substring(scanner.start(), last),
                        lineEnds(text, space, scanner.start()),
                        Math.max(1, scanner.start() - space)));
                space = last;
            }
        }
        return new Gap(comments, lineEnds(text, space, end));
    }

    private static int lineEnds(String text, int start, int end) {
        int count = 0;
        for (int i = start; i < end && count < 2; i++) {
            if (Letters.isLineEnd(text.charAt(i)) && !text.startsWith("\r\n", i)) {
                count++;
            }
        }
        return count;
    }

    boolean hasLineEnd() {
        return lineEnds > 0 || (!comments.isEmpty() && comments.stream().anyMatch(comment -> comment.lineEnds > 0));
    }

    /** On one line. A comment has space on both sides. */
    String flat(int spaces) {
        if (comments.isEmpty()) {
            return " ".repeat(spaces);
        }
        return comments("", "") + " ";
    }

    /** With the next token at the start of a line. A comment that stood alone on its line still does. */
    String broken(String lineEnd, String indentation) {
        return comments(lineEnd, indentation) + lineEnd.repeat(Math.max(1, lineEnds)) + indentation;
    }

    /** A file starts with no blank line, and ends with one line end. */
    String betweenItems(String lineEnd, boolean first, boolean more) {
        if (first && comments.isEmpty()) {
            return "";
        }
        String gap = more ? broken(lineEnd, "") : comments(lineEnd, "") + lineEnd;
        return first ? gap.stripLeading() : gap;
    }

    private String comments(String lineEnd, String indentation) {
        StringBuilder out = new StringBuilder();
        for (Comment comment : comments) {
            out.append(
                    comment.lineEnds == 0
                            ? " ".repeat(comment.padding)
                            : lineEnd.repeat(comment.lineEnds) + indentation);
            out.append(comment.text);
        }
        return out.toString();
    }
}
