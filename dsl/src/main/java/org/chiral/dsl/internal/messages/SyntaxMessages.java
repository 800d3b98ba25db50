package org.chiral.dsl.internal.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Words the error at the first token that the parser cannot take. A likely cause comes before what was expected. */
public final class SyntaxMessages {
    private static final List<String> PUNCTUATION =
            List.of("=", ":", "::", ".", ",", "|", "=>", ";", "(", "[", "{", ")", "]", "}", ">", "⟩");

    private SyntaxMessages() {}

    /**
     * The fault in an item.
     *
     * @param taken how many tokens the parser took
     * @param parser how many tokens it takes of another text
     */
    public static Fault explain(Dialect dialect, String item, int taken, ToIntFunction<String> parser) {
        Stuck stuck = new Stuck(dialect, item, taken, parser);
        List<Function<Stuck, @Nullable Fault>> causes = switch (dialect) {
            case LAM, LLAM ->
                List.of(
                        Characters::explain,
                        ItemStarts::explain,
                        OtherCalculus::explain,
                        Habits::explain,
                        Operators::explain,
                        Slips::explain);
            case SYSL -> List.of(Characters::explain, ItemStarts::explain, ShapeSlips::explain, CoreSlips::explain);
            case EMB -> List.of(EquationSlips::explain, Characters::explain, ShapeSlips::explain, CoreSlips::explain);
        };
        for (Function<Stuck, @Nullable Fault> cause : causes) {
            Fault fault = cause.apply(stuck);
            if (fault != null) {
                return fault;
            }
        }
        return stuck.found().is(Lexeme.STRAY) ? Characters.unknown(stuck.found()) : expectation(stuck);
    }

    private static Fault expectation(Stuck stuck) {
        Word found = stuck.found();
        Word previous = stuck.previous();
        Unfinished form = stuck.innermost();
        boolean complete = previous.lexeme().endsPhrase();
        boolean movedOn = found.is(Lexeme.END)
                || stuck.foundIsAwaited()
                || (stuck.foundStartsLine() && !found.lexeme().startsItem());
        if (complete
                && movedOn
                && !form.opener().is(Lexeme.END)
                && (stuck.isLong() || stuck.accepts(form.next().spelling()))) {
            return unfinished(stuck);
        }
        if (complete && isCloser(found) && !stuck.foundIsAwaited() && !isBracket(form.opener())) {
            return found.fault("this " + found.quoted() + " closes nothing").replacedBy("");
        }
        String phrase = phrase(stuck);
        if (found.lexeme().isWord()
                && phrase != null
                && (phrase.equals("a name") || found.lexeme().startsItem())) {
            return found.fault(found.quoted() + " is a keyword, so it cannot be a name");
        }
        String signs = complete || phrase == null ? punctuation(stuck, phrase == null) : "";
        String wanted = signs.isEmpty() && phrase != null ? phrase : signs;
        if (found.is(Lexeme.END)) {
            return previous.fault("expected " + (wanted.isEmpty() ? "more" : wanted) + " after " + previous.quoted());
        }
        if (wanted.isEmpty()) {
            return found.fault(found.quoted() + " cannot follow " + previous.quoted() + " here");
        }
        Fault fault =
                found.fault("expected " + wanted + " after " + previous.quoted() + ", but found " + found.quoted());
        return complete
                        && !form.opener().is(Lexeme.END)
                        && !form.opener().lexeme().startsItem()
                ? fault.relatedTo(form.opener().remark("this " + form.opener().quoted() + " is still open"))
                : fault;
    }

    /** Blames the form that lacks its next token. */
    static Fault unfinished(Stuck stuck) {
        Word opener = stuck.innermost().opener();
        Lexeme next = stuck.innermost().next();
        String missing = "`" + next.spelling() + "`";
        boolean closes = next.endsPhrase();
        Fault.Remark place = stuck.found().is(Lexeme.END)
                ? stuck.previous().remark("the item ends here")
                : stuck.found().remark("found " + stuck.found().quoted() + " first");
        return opener.fault("expected " + missing + (closes ? " to close this " : " after this ") + opener.quoted())
                .labelled("has no " + missing)
                .relatedTo(place);
    }

    /** The kind of phrase that could start here, if any. */
    private static @Nullable String phrase(Stuck stuck) {
        boolean core = stuck.dialect().isCore();
        if (core && stuck.accepts("<")) {
            return stuck.accepts("up") ? "a shape, or a command `<e | p>`" : "a command `<e | p>`";
        }
        if (stuck.accepts("Int")) {
            return stuck.previous().lexeme().startsItem() ? "a name" : "a type";
        }
        if (stuck.accepts("2")) {
            return core ? "an expression or a pattern" : "a term";
        }
        if (stuck.accepts("x")) {
            return "a name";
        }
        if (core && stuck.accepts("out")) {
            return "`in` or `out`";
        }
        return core && (stuck.accepts("down") || stuck.accepts("up")) ? ShapeSlips.examples(stuck) : null;
    }

    /** The signs that could come here. An opening bracket is not named where it would only start a phrase. */
    private static String punctuation(Stuck stuck, boolean withOpeners) {
        List<String> signs = new ArrayList<>();
        Lexeme next = stuck.innermost().next();
        if (next.isWord() && stuck.accepts(next.spelling())) {
            signs.add(next.spelling());
        }
        PUNCTUATION.stream().filter(stuck::accepts).forEach(signs::add);
        if (stuck.dialect().isCore() && stuck.accepts("<=")) {
            signs.add("<=");
        }
        if (!withOpeners) {
            signs.removeAll(List.of("(", "["));
        }
        List<String> quoted = signs.stream().map(sign -> "`" + sign + "`").toList();
        int last = quoted.size() - 1;
        return last < 1
                ? String.join("", quoted)
                : String.join(", ", quoted.subList(0, last)) + " or " + quoted.get(last);
    }

    private static boolean isCloser(Word word) {
        return word.is(Lexeme.CLOSE)
                || word.is(Lexeme.CLOSE_SQUARE)
                || word.is(Lexeme.CLOSE_BRACE)
                || word.is(Lexeme.CLOSE_ANGLE);
    }

    private static boolean isBracket(Word word) {
        return word.is(Lexeme.OPEN)
                || word.is(Lexeme.OPEN_SQUARE)
                || word.is(Lexeme.OPEN_BRACE)
                || word.is(Lexeme.OPEN_ANGLE)
                || word.is(Lexeme.LESS_THAN);
    }
}
