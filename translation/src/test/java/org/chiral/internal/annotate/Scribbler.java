package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.chiral.Language;

/**
 * Random program texts that pay no heed to types, with what makes annotating hard: stray brackets, comments, shared
 * {@code \} signs, and names of types that hide one another.
 */
final class Scribbler {
    private static final String SHARED = "type A\ntype N = Int\nassume z : A\nassume n : N\n";
    private static final String POLYMORPHIC = """
            type List a = forall r. (a -> r -> r) -> r -> r
            assume nil : forall a. List a
            assume cons : forall a. a -> List a -> List a
            assume open
            def id = \\x. x
            """;
    private static final String COMMON =
            "\\X. T~\\X. T~\\X Y. T~\\X : Q. T~\\(X : Q) Y. T~H U~H U~H U U~(T, T)~fst U~inl U~inr U~let X = T in T"
                    + "~let (X, Y) = T in T~case T of { inl X => T; inr Y => T }~if T then T else T~U + U~absurd U~(T : Q)";
    private static final List<String> LAM =
            List.of((COMMON + "~/\\a. T~/\\a. \\(X : a). T~/\\r A. T~H [Q]~letcc k in H (throw k U)").split("~"));
    private static final List<String> LLAM =
            List.of((COMMON + "~lazy (T, T)~!U~let !X = T in T~let () = T in T").split("~"));

    private final Random random;
    private final boolean linear;
    private String extra = "";
    private final List<String> globals = new ArrayList<>();

    Scribbler(Language language, long seed) {
        this.random = new Random(seed);
        this.linear = language == Language.LLAM;
        globals.addAll(
                linear
                        ? List.of("z", "n", "1", "true")
                        : List.of("z", "n", "1", "true", "nil", "cons", "open", "id", "id"));
    }

    /** Adds definitions whose types have a {@code _} by name, which no annotation can say, and a term that relies on it. */
    Scribbler withUnconstrained() {
        extra = "assume void : Void\ndef any = absurd void\ndef never = \\(v : Void). absurd v\n";
        globals.addAll(List.of("void", "any", "never", linear ? "any" : "(let y = never void in fst y + y)"));
        return this;
    }

    /** Declarations, and then those random items that the test accepts when they are put after the earlier ones. */
    String program(int attempts, Predicate<String> accepted) {
        String text = SHARED + (linear ? "" : POLYMORPHIC) + extra;
        for (int i = 0; i < attempts; i++) {
            String name = random.nextBoolean() ? "d" + i : null;
            String hiding = random.nextInt(12) == 0 ? pick(List.of("type A\n", "type N = Bool\n", "type B\n")) : "";
            String longer = text + hiding + (name == null ? "eval " : "def " + name + " = ")
                    + term(1 + random.nextInt(3), List.of(), false) + "\n";
            if (accepted.test(longer)) {
                text = longer;
                globals.addAll(name == null ? List.of() : List.of(name));
            }
        }
        return text;
    }

    private String term(int depth, List<String> locals, boolean atom) {
        if (depth == 0 || random.nextInt(6) == 0) {
            String name = pick(locals.isEmpty() || random.nextInt(4) == 0 ? globals : locals);
            return random.nextInt(10) == 0 ? "( " + name + ")" : name;
        }
        List<String> scope = new ArrayList<>(locals);
        String form = pick(linear ? LLAM : LAM);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < form.length(); i++) {
            char c = form.charAt(i);
            switch (c) {
                case 'T' ->
                    text.append(term(
                            depth - 1, form.startsWith("let") && form.indexOf(" in ", i) > 0 ? locals : scope, false));
                case 'H', 'U' -> text.append(term(depth - 1, scope, true));
                case 'Q' ->
                    text.append(pick(
                            linear
                                    ? List.of("Int", "A", "N", "!A")
                                    : List.of("Int", "A", "N", "a", "List r", "forall a. a -> a")));
                case 'X', 'Y' -> {
                    scope.add("x" + scope.size());
                    text.append(scope.get(scope.size() - 1));
                }
                case ' ' -> text.append(random.nextInt(15) == 0 ? pick(List.of(" {- ( -} ", " -- (\n  ", "  ")) : " ");
                default -> text.append(c);
            }
        }
        return atom || random.nextInt(5) == 0 ? "(" + text + ")" : text.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
