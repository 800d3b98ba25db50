package org.chiral.dsl.internal.messages;

import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** A form of {@code .lam} in a {@code .llam} file, or the reverse. */
final class OtherCalculus {
    private OtherCalculus() {}

    static @Nullable Fault explain(ParserStop stop) {
        return stop.dialect() == Dialect.LAM ? linearForm(stop) : ordinaryForm(stop);
    }

    private static @Nullable Fault linearForm(ParserStop stop) {
        Word found = stop.found();
        String linear = " belongs to the linear λ-calculus (.llam)";
        if (found.is(Lexeme.LOLLIPOP)) {
            return found.fault(found.quoted() + linear + "; in a .lam file a function type is `A -> B`")
                    .replacedBy("->");
        } else if (found.is(Lexeme.AMPERSAND) && stop.inType()) {
            return found.fault("`&`" + linear + "; in a .lam file a pair type is `A * B`")
                    .replacedBy("*");
        } else if (found.is(Lexeme.BANG)) {
            Fault fault = found.fault("`!`" + linear + "; in a .lam file every variable may be used freely");
            return stop.inType() || stop.previous().is(Lexeme.LET)
                    ? fault.replacedBy("")
                    : fault.noting("negation is written `if t then false else true`");
        }
        return null;
    }

    private static @Nullable Fault ordinaryForm(ParserStop stop) {
        Word found = stop.found();
        String ordinary = " belongs to .lam files; the linear λ-calculus has no ";
        return switch (found.lexeme()) {
            case ARROW ->
                stop.inType() && stop.accepts("-o")
                        ? found.fault(
                                        found.quoted()
                                                + " belongs to .lam files; in the linear λ-calculus a function type is `A -o B`")
                                .noting("a function that may use its argument freely has type `!A -o B`")
                                .replacedBy("-o")
                        : null;
            case LETCC, THROW -> found.fault(found.quoted() + ordinary + "control operators");
            case END ->
                stop.at(-2).is(Lexeme.ASSUME)
                        ? stop.previous().fault("an open variable" + ordinary + "`assume` without a type")
                        : null;
            default -> null;
        };
    }
}
