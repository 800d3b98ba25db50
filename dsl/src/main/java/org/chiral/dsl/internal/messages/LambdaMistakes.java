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
    private static final Set<Lexeme> BUILT_IN = EnumSet.of(Lexeme.INT, Lexeme.BOOL, Lexeme.UNIT, Lexeme.VOID);

    private LambdaMistakes() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        Word previous = stop.previous();
        UnfinishedForm form = stop.innermost();
        if (BUILT_IN.contains(found.lexeme()) && previous.is(Lexeme.TYPE)) {
            return found.fault(found.quoted() + " is built in, so it cannot be declared again");
        }
        if (stop.at(-2).is(Lexeme.REC) && found.is(Lexeme.EQUALS)) {
            return previous.fault("expected `:` and a type after " + previous.quoted())
                    .noting("a recursive function needs its signature: `rec f : T = \\x. t`");
        }
        if (previous.is(Lexeme.EQUALS)
                && !found.is(Lexeme.END)
                && !stop.inType()
                && stop.accepts("\\")
                && !stop.accepts("x")) {
            return found.fault(
                    "expected `\\` here: the body of a `rec` must be a function, with no brackets around it");
        }
        if (form.opener().is(Lexeme.CASE)) {
            Fault branch = branch(stop);
            if (branch != null) {
                return branch;
            }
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
        if (BUILT_IN.contains(found.lexeme()) && stop.accepts("2")) {
            return found.fault("expected a term, but " + found.quoted() + " is a type")
                    .noting("a type is given as in `(t : Int)`, and a type argument as in `id [Int]`");
        }
        if (found.is(Lexeme.LET)
                && form.is(Lexeme.LET, Lexeme.IN)
                && previous.lexeme().endsPhrase()) {
            return SyntaxMessages.unfinished(stop);
        }
        boolean movedOn = stop.foundStartsLine()
                && form.next() != Lexeme.END
                && !form.next().endsPhrase();
        if (NOT_ATOMS.contains(found.lexeme()) && !movedOn && stop.accepts("2")) {
            return found.fault("an argument that starts with " + found.quoted() + " needs brackets around it");
        }
        if ((found.is(Lexeme.IN) || found.is(Lexeme.THEN) || found.is(Lexeme.ELSE) || found.is(Lexeme.OF))
                && previous.lexeme().endsPhrase()
                && !stop.foundIsAwaited()
                && form.next() != Lexeme.DOT) {
            String opener = found.is(Lexeme.IN) ? "let" : found.is(Lexeme.OF) ? "case" : "if";
            return found.fault("this " + found.quoted() + " has no `" + opener + "`");
        }
        return null;
    }

    private static @Nullable Fault branch(ParserStop stop) {
        Word found = stop.found();
        Lexeme next = stop.innermost().next();
        if (next == Lexeme.INL && found.is(Lexeme.INR)) {
            return found.fault("the `inl` branch comes first: " + ForeignSyntax.CASE);
        } else if (next == Lexeme.SEMICOLON && found.is(Lexeme.INR) && stop.accepts(";")) {
            return found.fault("expected `;` before the `inr` branch").replacedBy("; inr");
        } else if (found.is(Lexeme.CLOSE_BRACE)
                && (next == Lexeme.INL || next == Lexeme.INR || next == Lexeme.SEMICOLON && stop.accepts(";"))) {
            Fault fault = stop.innermost().opener().fault("this `case` needs both its branches: " + ForeignSyntax.CASE);
            return next == Lexeme.INL ? fault.noting("a term of type `Void` is taken apart with `absurd t`") : fault;
        } else if (!found.is(Lexeme.END) && (next == Lexeme.OPEN_BRACE || next == Lexeme.INL || next == Lexeme.INR)) {
            return found.fault("expected `" + next.spelling() + "`, but found " + found.quoted())
                    .noting("a `case` is written " + ForeignSyntax.CASE);
        }
        return null;
    }
}
