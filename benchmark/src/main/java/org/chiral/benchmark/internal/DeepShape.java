package org.chiral.benchmark.internal;

import static org.chiral.benchmark.internal.MeasuredPrograms.each;

import java.util.Set;
import org.chiral.Language;

/** The ways in which a program can nest. At a size of 20,000 each is within a few levels of the limit. */
enum DeepShape implements ShapeAtLimit {
    BRACKETS,
    LETS,
    BOUND_LETS,
    LET_PAIRS,
    LET_RECS,
    LETCCS,
    SUM,
    IFS,
    CASES,
    CALLS,
    ARGUMENTS,
    REDEXES,
    BARE_LAMBDAS,
    LIVE_VARIABLES,
    PAIRS,
    PROJECTIONS,
    INJECTIONS,
    ASCRIPTIONS,
    DOMAINS,
    ALIASES,
    LARGE_TYPE,
    FORALLS,
    QUANTIFIERS,
    TYPE_ARGUMENTS,
    RENAMED_QUANTIFIERS,
    INSTANCE_LETS,
    ERRORS,
    LINEAR_CASES,
    LINEAR_BOXES,
    LINEAR_CHOICES,
    CORE_CUTS,
    CORE_PAIRS,
    CORE_QUANTIFIERS;

    @Override
    public int limit() {
        return 20_000;
    }

    @Override
    public Language language() {
        return name().startsWith("LINEAR") ? Language.LLAM : name().startsWith("CORE") ? Language.SYSL : Language.LAM;
    }

    @Override
    public boolean isAccepted() {
        return !Set.of(REDEXES, BARE_LAMBDAS, ERRORS, LINEAR_CASES).contains(this);
    }

    @Override
    public String text(int size) {
        int n = size - 4;
        return language() == Language.LAM ? cartesian(n) : language() == Language.LLAM ? linear(n) : core(n);
    }

    private String cartesian(int n) {
        String pairs = "type P = " + "Int * ".repeat(n) + "Int\n";
        String pair = nested(n, "(1, ", "2", ")");
        return switch (this) {
            case BRACKETS -> number(nested(n, "(", "1", ")"));
            case LETS ->
                number("let x0 = 0 in\n" + each(n, "", i -> "let x" + i + " = x" + (i - 1) + " + 1 in\n") + "x" + n);
            case BOUND_LETS -> number(nested(n, "let x : Int =\n", "1", " in x\n"));
            case LET_PAIRS -> pairs + "def p : P = " + pair + "\n" + number("let (x, p) = p in\n".repeat(n) + "p");
            case LET_RECS -> number("let rec f : Int -> Int = \\x. x + 1 in\n".repeat(n) + "f 1");
            case LETCCS -> number(each(n, "", i -> "letcc k" + i + " in\n") + "throw k1 1");
            case SUM -> number("1" + " + 1".repeat(n));
            case IFS -> number("if false then 0 else\n".repeat(n) + "1");
            case CASES ->
                "def s : Int + Int = inl 1\n" + number(nested(n, "case s of { inl x =>\n", "x", "; inr y => y }\n"));
            case CALLS -> "def f : Int -> Int = \\x. x + 1\n" + number(nested(n, "f (", "1", ")"));
            case ARGUMENTS ->
                "def it : " + "Int -> ".repeat(n) + "Int = " + lambdas(n) + "x1\neval it" + " 1".repeat(n);
            case LIVE_VARIABLES -> number(each(n, "", i -> "let x" + i + " = 1 in\n") + each(n, " + ", i -> "x" + i));
            case REDEXES -> number(nested(n, "(\\x.\n", "x", ") 1\n"));
            case BARE_LAMBDAS -> "def it = " + lambdas(n) + "x1\neval it";
            case PAIRS -> pairs + "def it : P = " + pair + "\neval it";
            case PROJECTIONS -> pairs + "def p : P = " + pair + "\n" + number(nested(n, "snd (", "p", ")"));
            case INJECTIONS ->
                "def it : " + "Unit + ".repeat(n) + "Int = " + nested(n, "inr (", "1", ")") + "\neval it";
            case ASCRIPTIONS -> number(nested(n, "(", "1", " : Int)"));
            case DOMAINS -> "type T = " + nested(n, "(", "Int", " -> Int)") + "\ndef it : T -> T = \\x. x\neval it";
            case ALIASES ->
                "type T0 a = a\n" + each(n, "", i -> "type T" + i + " a = Int -> T" + (i - 1) + " a\n") + "def it : T"
                        + n + " Int = " + lambdas(n) + "x1\neval it";
            case LARGE_TYPE ->
                pairs + "def it : P = " + pair + "\n" + each(n, "", i -> "def x" + i + " : Int = fst it\n") + "eval x1";
            case FORALLS ->
                "def it : " + "forall a. ".repeat(n) + "a -> a = " + "/\\a. ".repeat(n) + "\\x. x\neval it"
                        + " [Int]".repeat(n) + " 1";
            case QUANTIFIERS -> Shape.QUANTIFIERS.source(n / 2).text() + "\neval it" + " [Int] 1".repeat(n / 2);
            case TYPE_ARGUMENTS -> projection(n / 2, "a") + "eval it" + " [Int]".repeat(n / 2) + " 1".repeat(n / 2);
            case RENAMED_QUANTIFIERS -> projection(n / 2, "b") + "eval it";
            case INSTANCE_LETS ->
                projection(n / 2, "a") + "eval\n" + "let it = it [Bool] in\n".repeat(n / 2) + "it"
                        + " true".repeat(n / 2);
            default -> number("let x : Int = () in\n".repeat(n) + "x");
        };
    }

    private String linear(int n) {
        return switch (this) {
            case LINEAR_CASES -> Shape.LINEAR_CASES.source(n / 4).text() + "eval it" + " 1 (inl ())".repeat(n / 4);
            case LINEAR_BOXES ->
                "def b : " + "!".repeat(n) + "Int = " + "!".repeat(n) + "1\n"
                        + number("let !b = b in\n".repeat(n) + "b");
            default ->
                "def c : " + "Int & ".repeat(n) + "Int = " + nested(n, "lazy (1, ", "2", ")") + "\n"
                        + number(nested(n, "snd (", "c", ")"));
        };
    }

    private String core(int n) {
        return switch (this) {
            case CORE_CUTS -> "command it (out k : Int) = " + nested(n, "<1 | mu~+ x.\n", "<x | k>", ">");
            case CORE_PAIRS -> "check it (in x) : " + "I * ".repeat(n) + "I = " + nested(n, "(x, ", "x", ")");
            default ->
                "check it : " + each(n / 2, "", i -> "exists a" + i + "+. a" + i + " *\n") + "I = "
                        + nested(n / 2, "pack [Int] (1, ", "()", ")");
        };
    }

    private static String number(String term) {
        return "def it : Int =\n" + term + "\neval it";
    }

    /** The first of n arguments. Each has a type variable of its own, so every instance is a different type. */
    private static String projection(int n, String variable) {
        return "def it : forall " + each(n, " ", i -> "a" + i) + ".\n" + each(n, "", i -> "a" + i + " ->\n") + "a1 = "
                + each(n, "", i -> "/\\" + variable + i + ".\n") + lambdas(n) + "x1\n";
    }

    private static String lambdas(int n) {
        return each(n, "", i -> "\\x" + i + ".\n");
    }

    private static String nested(int n, String opener, String middle, String closer) {
        return opener.repeat(n) + middle + closer.repeat(n);
    }
}
