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
        ParserStop stop = new ParserStop(dialect, item, taken, parser);
        List<Function<ParserStop, @Nullable Fault>> causes = switch (dialect) {
            case LAM, LLAM ->
                List.of(
                        LexicalFaults::explain,
                        ForeignWords::explain,
                        OtherCalculus::explain,
                        DeclarationMistakes::explain,
                        ItemStarts::explain,
                        ForeignOperators::explain,
                        RowMistakes::explain,
                        ForeignSyntax::explain,
                        LambdaMistakes::explain);
            case SYSL ->
                List.of(LexicalFaults::explain, ItemStarts::explain, ShapeMistakes::explain, CoreMistakes::explain);
            case EMB ->
                List.of(
                        EquationMistakes::explain,
                        LexicalFaults::explain,
                        ShapeMistakes::explain,
                        CoreMistakes::explain);
        };
        for (Function<ParserStop, @Nullable Fault> cause : causes) {
            Fault fault = cause.apply(stop);
            if (fault != null) {
                return fault;
            }
        }
        return stop.found().is(Lexeme.STRAY) ? LexicalFaults.unknown(stop.found()) : expectation(stop);
    }

    private static Fault expectation(ParserStop stop) {
        Word found = stop.found();
        Word previous = stop.previous();
        UnfinishedForm form = stop.innermost();
        boolean complete = previous.endsPhrase();
        boolean movedOn = found.is(Lexeme.END)
                || stop.foundIsAwaited()
                || (stop.foundStartsLine() && !found.lexeme().startsItem());
        if (complete
                && movedOn
                && !form.opener().is(Lexeme.END)
                && (stop.isLong() || stop.accepts(form.next().spelling()))) {
            return unfinished(stop);
        }
        if (complete && isCloser(found) && !stop.foundIsAwaited() && !isBracket(form.opener())) {
            return found.fault("this " + found.quoted() + " closes nothing").replacedBy("");
        }
        String phrase = phrase(stop);
        if (found.lexeme().isWord()
                && phrase != null
                && (List.of("a name", "a field", "a pattern").contains(phrase)
                        || found.lexeme().startsItem())) {
            return found.fault(found.quoted() + " is a keyword, so it cannot be a name");
        }
        String signs = complete || phrase == null ? punctuation(stop, phrase == null) : "";
        // In System L any name might be a tag, or take arguments. That is no reason to expect more after it.
        boolean ends = complete && stop.dialect().isCore() && (stop.accepts("2") || stop.accepts("Int"));
        String wanted = signs.isEmpty() && phrase != null && !ends ? phrase : signs;
        if (found.is(Lexeme.END)) {
            return stop.expected(wanted.isEmpty() ? "more" : wanted);
        }
        if (wanted.isEmpty()) {
            return found.fault(found.quoted() + " cannot follow " + previous.quoted() + " here");
        }
        Fault fault = stop.expected(wanted);
        return complete
                        && !form.opener().is(Lexeme.END)
                        && !form.opener().lexeme().startsItem()
                ? fault.relatedTo(form.opener().remark("this " + form.opener().quoted() + " is still open"))
                : fault;
    }

    /** Blames the form that lacks its next token. */
    static Fault unfinished(ParserStop stop) {
        Word opener = stop.innermost().opener();
        Lexeme next = stop.innermost().next();
        String missing = "`" + next.spelling() + "`";
        boolean closes = next.endsPhrase();
        Fault.Remark place = stop.found().is(Lexeme.END)
                ? stop.previous().remark("the item ends here")
                : stop.found().remark("found " + stop.found().quoted() + " first");
        return opener.fault("expected " + missing + (closes ? " to close this " : " after this ") + opener.quoted())
                .labelled("has no " + missing)
                .relatedTo(place);
    }

    /** The kind of phrase that could start here, if any. */
    private static @Nullable String phrase(ParserStop stop) {
        boolean core = stop.dialect().isCore();
        if (core && stop.accepts("<")) {
            return stop.accepts("up") ? "a shape, or a command `<e | p>`" : "a command `<e | p>`";
        }
        if (stop.accepts("Int")) {
            return stop.previous().lexeme().startsItem() ? "a name" : "a type";
        }
        if (stop.accepts("2")) {
            boolean binder =
                    stop.previous().is(Lexeme.LAMBDA) || stop.previous().is(Lexeme.LET);
            return core ? "an expression or a pattern" : stop.accepts("{") ? "a term" : binder ? "a name" : "a pattern";
        }
        if (!core && stop.accepts("K") && !stop.accepts("x")) {
            return "a constructor";
        }
        if (!core
                && List.of(Lexeme.DOT, Lexeme.OPEN_BRACE, Lexeme.SEMICOLON)
                        .contains(stop.previous().lexeme())) {
            return "a field";
        }
        // Where a name can follow a name, the first is a tag, which starts a shape.
        if (stop.accepts("x") && !(core && stop.accepts("x", "x") && (stop.accepts("down") || stop.accepts("up")))) {
            return "a name";
        }
        if (core && stop.accepts("out")) {
            return "`in` or `out`";
        }
        return core && (stop.accepts("down") || stop.accepts("up")) ? ShapeMistakes.examples(stop) : null;
    }

    /** The signs that could come here. An opening bracket is not named where it would only start a phrase. */
    private static String punctuation(ParserStop stop, boolean withOpeners) {
        List<String> signs = new ArrayList<>();
        Lexeme next = stop.innermost().next();
        if (next.isWord() && stop.accepts(next.spelling())) {
            signs.add(next.spelling());
        }
        PUNCTUATION.stream().filter(stop::accepts).forEach(signs::add);
        if (stop.dialect().isCore() && stop.accepts("<=")) {
            signs.add("<=");
        }
        if (!withOpeners) {
            signs.removeAll(List.of("(", "["));
        }
        if (!stop.dialect().isCore() && stop.accepts("+", "2")) {
            // These would only go on with the term.
            signs.removeAll(List.of(".", "{", ">"));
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
