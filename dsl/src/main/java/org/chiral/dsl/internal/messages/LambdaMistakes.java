package org.chiral.dsl.internal.messages;

import java.util.EnumSet;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Rules of the λ-calculi that a newcomer trips over. */
final class LambdaMistakes {
    private static final Set<Lexeme> NOT_ATOMS = EnumSet.of(
            Lexeme.LAMBDA,
            Lexeme.BIG_LAMBDA,
            Lexeme.LET,
            Lexeme.LETCC,
            Lexeme.IF,
            Lexeme.CASE,
            Lexeme.THROW,
            Lexeme.FST,
            Lexeme.SND,
            Lexeme.INL,
            Lexeme.INR,
            Lexeme.ABSURD,
            Lexeme.PRINT);

    private LambdaMistakes() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        Word previous = stop.previous();
        UnfinishedForm form = stop.innermost();
        if (found.isBuiltInType() && previous.is(Lexeme.TYPE)) {
            return found.fault(found.quoted() + " is built in, so it cannot be declared again");
        }
        if (form.is(Lexeme.DEF, Lexeme.EQUALS)
                && stop.inType()
                && previous.endsPhrase()
                && (found.is(Lexeme.END) || stop.inFirstColumn(found))) {
            return SyntaxMessages.unfinished(stop)
                    .noting(
                            "a signature and its body are one item: `def f : A -> B = \\x. t`, or `def f (x : A) : B = t`");
        }
        if (previous.is(Lexeme.EQUALS)
                && !found.is(Lexeme.END)
                && !stop.inType()
                && stop.accepts("\\")
                && !stop.accepts("x")) {
            return found.fault("a `rec` must be a function or an object")
                    .noting("give it a parameter, or start its body with `\\` or `{`, with no brackets around it");
        }
        if (found.is(Lexeme.COLON) && !stop.inType() && stop.accepts("+")) {
            return found.fault("an ascription needs brackets of its own: `(t : T)`");
        }
        if (found.is(Lexeme.COLON)
                && form.is(Lexeme.LAMBDA, Lexeme.DOT)
                && previous.is(Lexeme.NAME)
                && !stop.inType()) {
            return found.fault("among several parameters, one with a type needs brackets: `\\x (y : T). t`");
        }
        if (found.is(Lexeme.COMMA) && !stop.inType() && stop.accepts("+")) {
            return found.fault("a pair needs brackets: `(t, u)`");
        }
        if (found.isBuiltInType() && stop.accepts("{")) {
            return found.fault("expected a term, but " + found.quoted() + " is a type")
                    .noting("a type is given as in `(t : Int)`, and a type argument as in `id [Int]`");
        }
        if (found.is(Lexeme.LET) && form.is(Lexeme.LET, Lexeme.IN) && previous.endsPhrase()) {
            return SyntaxMessages.unfinished(stop);
        }
        boolean movedOn = stop.foundStartsLine()
                && form.next() != Lexeme.END
                && !form.next().endsPhrase();
        if (NOT_ATOMS.contains(found.lexeme())
                && !movedOn
                && stop.accepts("2")
                && (stop.accepts("{") || found.is(Lexeme.INL) || found.is(Lexeme.INR))) {
            return found.fault("an argument that starts with " + found.quoted() + " needs brackets around it");
        }
        if ((found.is(Lexeme.IN) || found.is(Lexeme.THEN) || found.is(Lexeme.ELSE) || found.is(Lexeme.OF))
                && previous.endsPhrase()
                && !stop.foundIsAwaited()
                && form.next() != Lexeme.DOT) {
            String opener = found.is(Lexeme.IN) ? "let" : found.is(Lexeme.OF) ? "case" : "if";
            return found.fault("this " + found.quoted() + " has no `" + opener + "`");
        }
        return null;
    }
}
