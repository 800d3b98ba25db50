package org.chiral.dsl.internal.messages;

import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Rules of {@code .sysl} that a reader of the paper trips over. */
final class CoreSlips {
    private CoreSlips() {}

    static @Nullable Fault explain(Stuck stuck) {
        Word found = stuck.found();
        Word previous = stuck.previous();
        Word blamed = found.is(Lexeme.END) ? previous : found;
        if (stuck.dialect() == Dialect.SYSL
                && previous.is(Lexeme.NAME)
                && stuck.accepts("-")
                && !stuck.at(-2).is(Lexeme.SCOPING)
                && stuck.accepts("+")) {
            return previous.fault("expected `+` or `-` after " + previous.quoted() + ", to give its polarity");
        }
        if (found.is(Lexeme.COLON) && stuck.accepts("::")) {
            return found.fault("a shift's annotation has two colons: `(e :: A)`")
                    .replacedBy("::");
        }
        if (found.is(Lexeme.DOUBLE_COLON) && stuck.accepts(":")) {
            return found.fault("a judgement gives a type with one colon: `x : A`")
                    .replacedBy(":");
        }
        if (found.is(Lexeme.DOUBLE_COLON) && previous.lexeme().endsPhrase()) {
            return found.fault("System L has no annotation outside its shifts")
                    .noting(
                            "the annotated forms are `Down (e :: N)`, `Up (e :: A)`, and `down (x :: N)` and `up (a :: A)` in a branch");
        }
        if (stuck.accepts("=>") && (found.is(Lexeme.MINUS) || found.text().equals("→"))) {
            return found.fault("a branch is written with `=>`");
        }
        if (found.is(Lexeme.SEMICOLON)
                && previous.lexeme().endsPhrase()
                && stuck.innermost().next() == Lexeme.END) {
            return found.fault("an item needs no closing `;`: it ends where the next one starts")
                    .replacedBy("");
        }
        if (found.is(Lexeme.INR) && stuck.accepts("inl")
                || found.is(Lexeme.CLOSE_BRACE) && stuck.accepts(";")
                || previous.is(Lexeme.SEMICOLON) && stuck.accepts("inr")) {
            return blamed.fault("a sum is matched by two branches, in this order: `match { inl x => c; inr y => c }`");
        }
        if (previous.is(Lexeme.NAME) && Set.of("mu", "μ", "μ̃", "µ").contains(previous.text())) {
            return previous.fault("expected a polarity after " + previous.quoted())
                    .noting("the binders are `mu+`, `mu-`, `mu~+` and `mu~-`");
        }
        if (Set.of("\\", "λ").contains(found.text())
                || found.is(Lexeme.MINUS)
                        && found.touches(stuck.at(1))
                        && stuck.at(1).is(Lexeme.GREATER_THAN)
                || found.text().equals("→")) {
            return found.fault("System L has no functions of its own: `A -> N` is `not A par N`")
                    .noting("`chiral translate` shows what a λ-program becomes");
        }
        if (found.is(Lexeme.EQUALS) && stuck.innermost().is(Lexeme.CHECK, Lexeme.EQUALS) && stuck.accepts(":")) {
            return found.fault("expected `:` and a type before `=`: `check` needs the type to check against");
        }
        if (found.is(Lexeme.COLON)
                && stuck.accepts("=")
                && !stuck.innermost().opener().is(Lexeme.CHECK)
                && stuck.innermost().next() == Lexeme.EQUALS) {
            return found.fault("only `check` is given a type: a pattern synthesises its own, and a command has none");
        }
        return null;
    }
}
