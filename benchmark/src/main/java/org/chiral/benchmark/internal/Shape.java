package org.chiral.benchmark.internal;

import static org.chiral.benchmark.internal.MeasuredPrograms.each;
import static org.chiral.benchmark.internal.MeasuredPrograms.sum;

import org.chiral.Language;
import org.chiral.Source;

/** The ways in which a program can grow. Those that nest several levels at each step start smaller. */
public enum Shape {
    // Enough that both sizes use every core.
    DEFINITIONS("definitions", 2000),
    ONE_VARIABLE("a balanced sum of one variable", 1000),
    MANY_VARIABLES("a balanced sum of distinct variables", 1000),
    LETS("a chain of `let`s", 1000),
    ARGUMENTS("arguments of one call", 1000),
    LINEAR_CASES("nested linear `case`s, as many live variables", 100),
    QUANTIFIERS("nested quantifiers", 500),
    INSTANTIATIONS("type arguments of one call", 500),
    DATA_CONSTRUCTORS("constructors of one type, each with its row", 500),
    DATA_FIELDS("fields of one object, each observed", 500),
    DATA_ROWS("rows of one `case` on two integers", 500),
    DATA_LIST("elements of a list literal", 500),
    DATA_LIST_INFERRED("elements of a list literal, with inference", 500);

    final String title;
    final int base;

    Shape(String title, int base) {
        this.title = title;
        this.base = base;
    }

    Source source(int size) {
        return new Source(name(), this == LINEAR_CASES ? Language.LLAM : Language.LAM, text(size));
    }

    private String text(int n) {
        return switch (this) {
            case DEFINITIONS -> MeasuredPrograms.definitions(n);
            case ONE_VARIABLE -> "def it : Int -> Int = \\x. " + sum(1, n, i -> "x");
            case MANY_VARIABLES ->
                each(n, "", i -> "assume x" + i + " : Int\n") + "def it : Int = " + sum(1, n, i -> "x" + i);
            case LETS ->
                "def it : Int -> Int = \\x0.\n" + each(n, "", i -> "let x" + i + " = x" + (i - 1) + " + 1 in\n") + "x"
                        + n;
            case ARGUMENTS -> "assume f : " + "Int -> ".repeat(n) + "Int\ndef r : Int = f" + " 1".repeat(n);
            // Every x is live at every case. Each second branch is absurd, or the text would be quadratic.
            case LINEAR_CASES ->
                "def it : " + "Int -o Unit + Void -o ".repeat(n) + "Int = \\" + each(n, " ", i -> "x" + i + " s" + i)
                        + ".\n"
                        + each(n, "", i -> "case s" + i + " of { inl u => let () = u in\n")
                        + sum(1, n, i -> "x" + i)
                        + "; inr v => absurd v }\n".repeat(n);
            case QUANTIFIERS ->
                "def it : " + quantified(n) + " = " + each(n, "", i -> "/\\a" + i + ". \\x" + i + ".\n") + "x1";
            case INSTANTIATIONS -> "assume f : " + quantified(n) + "\ndef r : Int = f" + " [Int] 1".repeat(n);
            case DATA_CONSTRUCTORS ->
                "data D a = " + each(n, "\n| ", i -> "K" + i + " a") + "\ndef it (d : D Int) : D Int = case d of {\n"
                        + each(n, ";\n", i -> "K" + i + " x => (K" + (i % n + 1) + " x : D Int)") + " }";
            case DATA_FIELDS ->
                "codata D a = { " + each(n, ";\n", i -> "d" + i + " : a") + " }\ndef it (o : D Int) : D Int = {\n"
                        + each(n, ";\n", i -> "d" + i + " = o.d" + (i % n + 1)) + " }";
            case DATA_ROWS ->
                "def it (p : Int * Int) : Int = case p of {\n"
                        + each(n, "", i -> "(" + i / 5 + ", " + i % 5 + ") => " + i + ";\n") + "_ => 0 }";
            case DATA_LIST -> list("def it : List Int", n);
            case DATA_LIST_INFERRED -> "infer\n" + list("def it", n);
        };
    }

    private static String list(String head, int n) {
        return "data List a = Nil | Cons a (List a)\n" + head + " = " + each(n, "", i -> "Cons " + i + " (\n") + "Nil"
                + ")".repeat(n);
    }

    private static String quantified(int n) {
        return each(n, "", i -> "forall a" + i + ". a" + i + " ->\n") + "a1";
    }
}
