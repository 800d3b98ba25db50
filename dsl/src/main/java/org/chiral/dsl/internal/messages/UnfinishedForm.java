package org.chiral.dsl.internal.messages;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;

/** A form that has begun, and the tokens that it still needs, in order. */
record UnfinishedForm(Word opener, List<Lexeme> needs) {
    static final UnfinishedForm NONE = new UnfinishedForm(Word.NONE, List.of(Lexeme.END));

    Lexeme next() {
        return needs.get(0);
    }

    boolean is(Lexeme form, Lexeme next) {
        return opener.is(form) && next() == next;
    }

    /** What parts the two sides of a row or a field, if this is a {@code case} or a brace of a λ-program. */
    Lexeme rowSign() {
        return opener.is(Lexeme.CASE) ? Lexeme.FAT_ARROW : opener.inType() ? Lexeme.COLON : Lexeme.EQUALS;
    }

    private UnfinishedForm inNewRow() {
        return new UnfinishedForm(opener, List.of(rowSign(), Lexeme.CLOSE_BRACE));
    }

    /** The forms that are open after some tokens that parse, the innermost first. */
    static Deque<UnfinishedForm> after(List<Word> words, Dialect dialect) {
        Deque<UnfinishedForm> open = new ArrayDeque<>();
        for (Word word : words) {
            boolean awaited = !open.isEmpty() && word.is(open.element().next());
            UnfinishedForm form = awaited ? open.pop() : new UnfinishedForm(word, needs(word.lexeme(), dialect));
            List<Lexeme> rest = form.needs.subList(awaited ? 1 : 0, form.needs.size());
            if (!rest.isEmpty()) {
                open.push(new UnfinishedForm(form.opener, rest));
            }
            boolean row = word.is(Lexeme.OPEN_BRACE) || word.is(Lexeme.SEMICOLON);
            if (row && !dialect.isCore() && !open.isEmpty()) {
                open.push(open.pop().inNewRow());
            }
        }
        return open;
    }

    private static List<Lexeme> needs(Lexeme opener, Dialect dialect) {
        return switch (opener) {
            case OPEN -> List.of(Lexeme.CLOSE);
            case OPEN_SQUARE -> List.of(Lexeme.CLOSE_SQUARE);
            case OPEN_ANGLE -> List.of(Lexeme.CLOSE_ANGLE);
            case OPEN_BRACE -> List.of(Lexeme.CLOSE_BRACE);
            case LESS_THAN -> dialect.isCore() ? List.of(Lexeme.BAR, Lexeme.GREATER_THAN) : List.of();
            case DEF, DATA, CODATA, CHECK, SYNTH, COMMAND -> List.of(Lexeme.EQUALS);
            case LET -> List.of(Lexeme.EQUALS, Lexeme.IN);
            case LETCC -> List.of(Lexeme.IN);
            case IF -> List.of(Lexeme.THEN, Lexeme.ELSE);
            case LAMBDA, BIG_LAMBDA, FORALL, EXISTS, FIX -> List.of(Lexeme.DOT);
            case MU_PLUS, MU_MINUS, MU_TILDE_PLUS, MU_TILDE_MINUS -> List.of(Lexeme.DOT);
            case CASE -> List.of(Lexeme.OF, Lexeme.OPEN_BRACE, Lexeme.CLOSE_BRACE);
            default -> List.of();
        };
    }
}
