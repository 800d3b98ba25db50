package org.chiral.dsl.internal.messages;

import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Rules of {@code .sysl} that a reader of the paper trips over. */
final class CoreMistakes {
    private CoreMistakes() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        Word previous = stop.previous();
        Word blamed = found.is(Lexeme.END) ? previous : found;
        if (stop.dialect() == Dialect.SYSL
                && previous.is(Lexeme.NAME)
                && stop.accepts("-")
                && !stop.at(-2).is(Lexeme.SCOPING)
                && stop.accepts("+")) {
            return previous.fault("expected `+` or `-` after " + previous.quoted() + ", to give its polarity");
        }
        boolean declaring =
                !stop.passed().isEmpty() && stop.passed().get(0).lexeme().startsData();
        if (declaring
                && (previous.is(Lexeme.EQUALS) || found.is(Lexeme.BAR) || stop.accepts(":") || stop.accepts("="))) {
            return blamed.fault("a declared type is written as in `data List a+ = { Nil : I; Cons : a * List a }`")
                    .noting("each tag has one payload, of the type's own polarity");
        }
        if (found.is(Lexeme.COLON) && stop.accepts("::")) {
            return found.fault("a shift's annotation has two colons: `(e :: A)`")
                    .replacedBy("::");
        }
        if (found.is(Lexeme.DOUBLE_COLON) && stop.accepts(":")) {
            return found.fault("a judgement gives a type with one colon: `x : A`")
                    .replacedBy(":");
        }
        if (found.is(Lexeme.DOUBLE_COLON) && previous.lexeme().endsPhrase()) {
            return found.fault("System L has no annotation outside its shifts")
                    .noting(
                            "the annotated forms are `Down (e :: N)`, `Up (e :: A)`, and `down (x :: N)` and `up (a :: A)` in a branch");
        }
        if (stop.accepts("=>") && (found.is(Lexeme.MINUS) || found.text().equals("→"))) {
            return found.fault("a branch is written with `=>`");
        }
        if (found.is(Lexeme.SEMICOLON)
                && previous.lexeme().endsPhrase()
                && stop.innermost().next() == Lexeme.END) {
            return found.fault("an item needs no closing `;`: it ends where the next one starts")
                    .replacedBy("");
        }
        if (found.is(Lexeme.INR) && stop.accepts("inl")
                || found.is(Lexeme.CLOSE_BRACE) && stop.accepts(";", "inr")
                || previous.is(Lexeme.SEMICOLON) && stop.accepts("inr")) {
            return blamed.fault("a sum is matched by two branches, in this order: `match { inl x => c; inr y => c }`");
        }
        Word binder = found.is(Lexeme.DOT) ? stop.at(-2) : previous;
        if (binder.is(Lexeme.NAME) && Set.of("mu", "μ", "μ̃", "µ").contains(binder.text())) {
            return binder.fault("expected a polarity after " + binder.quoted())
                    .noting("the binders are `mu+`, `mu-`, `mu~+` and `mu~-`");
        }
        if (Set.of("\\", "λ").contains(found.text())
                || found.is(Lexeme.MINUS)
                        && found.touches(stop.at(1))
                        && stop.at(1).is(Lexeme.GREATER_THAN)
                || found.text().equals("→")) {
            return found.fault("System L has no functions of its own: `A -> N` is `not A par N`")
                    .noting("`chiral translate` shows what a λ-program becomes");
        }
        if (found.is(Lexeme.EQUALS) && stop.innermost().is(Lexeme.CHECK, Lexeme.EQUALS) && stop.accepts(":")) {
            return found.fault("expected `:` and a type before `=`: `check` needs the type to check against");
        }
        if (found.is(Lexeme.COLON)
                && stop.accepts("=")
                && !stop.innermost().opener().is(Lexeme.CHECK)
                && stop.innermost().next() == Lexeme.EQUALS) {
            return found.fault("only `check` is given a type: a pattern synthesises its own, and a command has none");
        }
        return null;
    }
}
