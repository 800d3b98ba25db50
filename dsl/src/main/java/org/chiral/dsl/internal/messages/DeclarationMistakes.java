package org.chiral.dsl.internal.messages;

import java.util.Locale;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Faults in a {@code data} or {@code codata} item, or in a {@code type} item that was meant as one. */
final class DeclarationMistakes {
    private DeclarationMistakes() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word keyword = stop.first();
        boolean codata = keyword.text().equals("codata");
        if (keyword.is(Lexeme.TYPE)) {
            return stop.hasPassed(Lexeme.EQUALS) && stop.innermost().opener().is(Lexeme.END) ? alias(stop) : null;
        } else if (!codata && !keyword.text().equals("data")) {
            return null;
        } else if (!stop.hasPassed(Lexeme.EQUALS)) {
            return head(stop, codata ? MissingFeatures.CODATA : MissingFeatures.DATA);
        } else if (!codata) {
            return constructors(stop);
        }
        return stop.previous().is(Lexeme.EQUALS)
                ? stop.expected("`{`")
                        .noting("`codata` has fields, as in " + MissingFeatures.CODATA)
                        .noting("`data` has constructors, as in " + MissingFeatures.DATA)
                : null;
    }

    private static @Nullable Fault alias(ParserStop stop) {
        Word keyword = stop.first();
        return switch (stop.found().lexeme()) {
            case BAR, OF ->
                keyword.fault("a type with constructors is declared with `data`, not `type`")
                        .noting("as in " + MissingFeatures.DATA)
                        .replacedBy("data");
            case OPEN_BRACE ->
                keyword.fault("a type with named fields is declared with `codata`, not `type`")
                        .noting("as in " + MissingFeatures.CODATA)
                        .replacedBy("codata");
            default -> null;
        };
    }

    private static Fault head(ParserStop stop, String example) {
        Word name = stop.at(1 - stop.passed().size());
        if (name.isBuiltInType()) {
            return name.fault(name.quoted() + " is built in, so it cannot be declared again");
        }
        Word where = stop.at(stop.lastPassed(word -> word.text().equals("where")));
        return (where.text().equals("where") ? where : stop.found().is(Lexeme.END) ? stop.first() : stop.found())
                .fault("a declaration is written as in " + example);
    }

    private static @Nullable Fault constructors(ParserStop stop) {
        Word found = stop.found();
        Word previous = stop.previous();
        if (found.is(Lexeme.OPEN_BRACE)) {
            return found.fault("a constructor's fields have no names")
                    .noting("a type with named fields is written as in " + MissingFeatures.CODATA);
        } else if (found.is(Lexeme.NAME) && !previous.endsPhrase() && !stop.accepts("x")) {
            Fault fault = found.fault("a constructor starts with a capital letter");
            int rest = found.text().offsetByCodePoints(0, 1);
            String capital = found.text().substring(0, rest).toUpperCase(Locale.ROOT);
            return found.text().startsWith(capital)
                    ? fault
                    : fault.replacedBy(capital + found.text().substring(rest));
        } else if (found.is(Lexeme.COMMA) && stop.innermost().opener().is(Lexeme.OPEN)) {
            return found.fault("a constructor's fields have spaces between them: `Cons a (List a)`")
                    .noting("the type of a pair is written `A * B`");
        } else if (!previous.endsPhrase() || !stop.innermost().opener().is(Lexeme.END)) {
            return null;
        }
        return switch (found.lexeme()) {
            case OF, COLON, DOUBLE_COLON ->
                found.fault("a constructor is followed by the types of its fields, with no " + found.quoted())
                        .noting("as in " + MissingFeatures.DATA);
            case COMMA, SEMICOLON, DOUBLE_BAR ->
                stop.at(1).is(Lexeme.NAME)
                        ? found.fault("constructors are separated by `|`")
                                .replacedBy(previous.touches(found) ? " |" : "|")
                        : null;
            case ARROW, LOLLIPOP, STAR, PLUS, AMPERSAND, FORALL, BANG ->
                found.fault("a field whose type has " + found.quoted() + " needs brackets around it")
                        .noting("fields have spaces between them, and constructors `|`: " + MissingFeatures.DATA);
            default -> null;
        };
    }
}
