package org.chiral.dsl.internal.messages;

import org.jspecify.annotations.Nullable;

/** What the λ-calculi lack, by the word that other languages have for it. Here such a word is an ordinary name. */
public final class MissingFeatures {
    public static final String BY_CASES = "to go by cases, write `def f x = case x of { Nil => u; Cons y ys => v }`";

    static final String DATA = "`data List a = Nil | Cons a (List a)`";
    static final String CODATA = "`codata Stream a = { head : a; tail : Stream a }`";
    static final String LISTS = "declare " + DATA + ", and write `Cons 1 (Cons 2 Nil)`";
    static final String AS_PATTERNS = "a pattern cannot also name the whole; bind it with `let` first";

    private static final String MAYBE = "there is no library: declare `data Maybe a = Nothing | Just a`";
    private static final String OPTION = "there is no library: declare `data Option a = None | Some a`";

    private MissingFeatures() {}

    /** For a word that starts a line. */
    public static @Nullable String ofItem(String word) {
        return switch (word) {
            case "import", "include", "require", "open", "module" ->
                "there is no `" + word + "`: a program is one file, with no modules";
            case "class", "instance" -> "there are no type classes: pass the operations as arguments";
            case "where" -> "a local name is bound before its use, with `let x = t in u`; there is no `where`";
            case "and" ->
                "there is no `and`: each definition has its own `def` or `let`, and adjacent `def rec`s may call each other";
            case "infer" -> "the `infer` line must come first in the file";
            case "data" -> "a declaration is written as in " + DATA;
            case "codata" -> "a declaration is written as in " + CODATA;
            default -> null;
        };
    }

    /** For a word in a type. */
    public static @Nullable String ofType(String word) {
        return switch (word) {
            case "exists", "∃" -> "there are no existential types";
            case "mu", "μ" -> "a recursive type is declared with `data` or `codata`";
            case "deriving" -> "there is no `deriving`: `eval` shows any value, and `==` compares only integers";
            case "String", "string", "Char", "char" -> "there are no strings or characters";
            case "Float", "float", "Double", "double" -> "numbers are integers, of type `Int`";
            case "List", "list" -> "there are no built-in lists: declare " + DATA;
            case "xs", "ys", "zs" -> "`:` gives a type; for a list, " + LISTS;
            case "Maybe" -> MAYBE;
            case "Option", "option" -> OPTION;
            default -> null;
        };
    }

    /** For a word in a term. */
    public static @Nullable String ofTerm(String word) {
        return switch (word) {
            case "fun", "fn", "lambda", "function" -> "a function is written `\\x. t`";
            case "True", "False" -> "the truth values are written `true` and `false`";
            case "not" -> "negation is written `if t then false else true`";
            case "and", "andalso" -> "a conjunction is written `a && b`";
            case "or", "orelse" -> "a disjunction is written `a || b`";
            case "mod", "rem" -> "a remainder is written `a % b`";
            case "div", "quot" -> "a quotient is written `a / b`";
            case "Left", "Right" -> "the injections of `A + B` are written `inl` and `inr`";
            case "Nil", "Cons" -> ofType("List");
            case "Just", "Nothing" -> MAYBE;
            case "Some", "None" -> OPTION;
            case "lazy" -> "`lazy (t, u)` belongs to the linear calculus, in `.llam` files";
            default -> null;
        };
    }
}
