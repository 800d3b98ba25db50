package org.chiral.dsl.internal.messages;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.jspecify.annotations.Nullable;

/** Text that stands where an item should, and does not start with an item's keyword. */
public final class ItemStarts {
    public static final String KEYWORDS = "`def`, `eval`, `data`, `codata`, `type` or `assume`";

    private static final Set<String> DEFINING =
            Set.of("let", "val", "var", "fun", "fn", "func", "function", "const", "define", "defn", "definition");
    private static final Set<String> TYPING = Set.of("typedef", "alias");
    private static final Set<String> DECLARING = Set.of("newtype", "datatype", "enum", "inductive");
    private static final Set<String> RECORDING = Set.of("record", "struct", "interface", "coinductive");

    private ItemStarts() {}

    /** The keyword of a λ-program that a word stands for: another language's, or ours with a slip of the finger. */
    public static Lexeme intended(String word) {
        String lowerCase = word.toLowerCase(Locale.ROOT);
        for (Lexeme keyword : List.of(
                Lexeme.DEF, Lexeme.TYPE, Lexeme.ASSUME, Lexeme.EVAL, Lexeme.EMBEDDING, Lexeme.DATA, Lexeme.CODATA)) {
            if (isAnagram(lowerCase, keyword.spelling())) {
                return keyword;
            }
        }
        if (DECLARING.contains(lowerCase) || RECORDING.contains(lowerCase)) {
            return DECLARING.contains(lowerCase) ? Lexeme.DATA : Lexeme.CODATA;
        }
        return DEFINING.contains(lowerCase) ? Lexeme.DEF : TYPING.contains(lowerCase) ? Lexeme.TYPE : Lexeme.NAME;
    }

    static boolean isAnagram(String one, String other) {
        return Arrays.equals(
                one.chars().sorted().toArray(), other.chars().sorted().toArray());
    }

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        if (!stop.passed().isEmpty()) {
            return null;
        }
        boolean core = stop.dialect() == Dialect.SYSL;
        String keywords = core ? "`check`, `synth`, `command` or `type`" : KEYWORDS;
        Fault fault = found.is(Lexeme.STRAY)
                ? LexicalFaults.unknown(found)
                : found.fault("expected " + keywords + " to start an item, but found " + found.quoted());
        if (new Scanner(core ? Dialect.LAM : Dialect.SYSL, found.text()).next().startsItem()) {
            return fault.noting(
                    found.quoted() + " starts an item of a " + (core ? ".lam or .llam" : ".sysl") + " file");
        }
        if (core || found.is(Lexeme.STRAY)) {
            return fault;
        }
        String absence = MissingFeatures.ofItem(found.text());
        if (absence != null && !declares(stop.at(1))) {
            return found.fault(absence);
        }
        Lexeme intended = intended(found.text());
        if (found.is(Lexeme.LET)) {
            return fault.noting("a definition is written `def x = t`; to run a term, write `eval let x = t in u`");
        } else if (intended != Lexeme.NAME) {
            return fault.noting("write `" + intended.spelling() + "`").replacedBy(intended.spelling());
        } else if (found.is(Lexeme.NAME) && (declares(stop.at(1)) || stop.comesLater(Lexeme.EQUALS))) {
            return fault.noting(
                    "a definition is written `def f x = t`, or with its signature `def f : A -> B = \\x. t`");
        }
        return fault.noting("to check and run a term, put `eval` before it");
    }

    private static boolean declares(Word word) {
        return word.is(Lexeme.EQUALS) || word.is(Lexeme.COLON) || word.is(Lexeme.DOUBLE_COLON);
    }
}
