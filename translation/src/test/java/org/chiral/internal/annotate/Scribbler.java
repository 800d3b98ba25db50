package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    private static final String DECLARATIONS = """
        data Seq a = Nil | Cons a (Seq a)
        data Fun a = Fun (a %s a)
        data One = One
        codata Flow a = { hd : a; tl : Flow a }
        """;

    /** G is the name of a local function. Other capitals stand for parts, or for the {@link #WORDS}. */
    private static final List<String> DECLARED =
            List.of(("C U U~C U~C U N~F U~U.hd~U.tl~{ hd = T; tl = T }~{ tl = U; hd X (Y) = T }"
                            + "~case T of { N => T; C X Y => T }~case (T, T) of { (C X _, Y) => T; _ => T }~case T of { F X => T }"
                            + "~case T of { 0 => T; X => T }~\\(X, Y) X. T~\\X (F Y). T~(T, T, T)~let (X, Y, X) = T in T~let G X Y = T in (G U, T)"
                            + "~let G (F X) O Y : Q = T in T~let rec G (X, Y) = T in T~let rec G X (Y : Q) = T in (G, T)")
                    .split("~"));

    private static final Map<Character, String> WORDS = Map.of('C', "Cons", 'N', "Nil", 'F', "Fun", 'O', "One");

    private boolean declared;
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

    /** Adds declared types, patterns, parameters and recursion. */
    Scribbler withDeclaredTypes() {
        declared = true;
        extra += DECLARATIONS.formatted(linear ? "-o" : "->");
        globals.addAll(List.of("Nil", "Cons"));
        return this;
    }

    /** Declarations, and then those random items that the test accepts when they are put after the earlier ones. */
    String program(int attempts, Predicate<String> accepted) {
        String text = SHARED + (linear ? "" : POLYMORPHIC) + extra;
        for (int i = 0; i < attempts; i++) {
            String name = random.nextBoolean() ? "d" + i : null;
            String hiding = random.nextInt(12) == 0 ? pick(List.of("type A\n", "type N = Bool\n", "type B\n")) : "";
            List<String> parameters =
                    declared && name != null && random.nextBoolean() ? List.of(name, "p", "q") : List.of();
            String start = name == null
                    ? "eval "
                    : parameters.isEmpty()
                            ? "def " + name + " = "
                            : "def rec " + name + pick(List.of(" p q = ", " (p, q) = "));
            String longer = text + hiding + start + term(1 + random.nextInt(3), parameters, false) + "\n";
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
        String form = pick(declared && random.nextBoolean() ? DECLARED : linear ? LLAM : LAM);
        String function = "g" + locals.size();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < form.length(); i++) {
            char c = form.charAt(i);
            switch (c) {
                case 'T' ->
                    text.append(term(
                            depth - 1,
                            form.startsWith("let") && !form.contains("G") && form.indexOf(" in ", i) > 0
                                    ? locals
                                    : scope,
                            false));
                case 'G' -> {
                    scope = form.indexOf(" in ", i) > 0 ? scope : new ArrayList<>(locals);
                    scope.add(function);
                    text.append(function);
                }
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
                default -> text.append(WORDS.getOrDefault(c, String.valueOf(c)));
            }
        }
        return atom || random.nextInt(5) == 0 ? "(" + text + ")" : text.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
