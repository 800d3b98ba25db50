package org.chiral.semantics.internal.generate;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.internal.Form;

/** Writes well-typed programs in which every term has a declared type, so that no embedding lacks an annotation. */
public final class Generator {
    private record Var(String name, SurfaceType type) {}

    /** What is in scope. Each linear variable must be used exactly once. */
    private record Scope(List<Var> free, List<Var> linear, List<Var> labels) {
        Scope withFree(Var variable) {
            return new Scope(plus(free, variable), linear, labels);
        }

        Scope withLinear(List<Var> variables) {
            return new Scope(free, variables, labels);
        }
    }

    private final Random random;
    private final Language language;
    private final Set<Form> forms;
    private int names;

    private Generator(Random random, Language language, Set<Form> forms) {
        this.forms = forms;
        this.random = random;
        this.language = language;
    }

    /** Up to two definitions, and an {@code eval}. */
    public static Source program(Random random, Language language) {
        return program(random, language, EnumSet.allOf(Form.class));
    }

    /** A {@code .lam} program in forms that {@link #suffice}. Without ascription, it may lack annotations. */
    public static Source program(Random random, Set<Form> forms) {
        return program(random, Language.LAM, forms);
    }

    /** Whether some type without parts has a term. */
    public static boolean suffice(Set<Form> forms) {
        return forms.contains(Form.NUMERAL)
                || forms.contains(Form.UNIT)
                || forms.containsAll(List.of(Form.TRUE, Form.FALSE));
    }

    private static Source program(Random random, Language language, Set<Form> forms) {
        Generator generator = new Generator(random, language, forms);
        Scope scope = new Scope(List.of(), List.of(), List.of());
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(3); i > 0; i--) {
            boolean recursive = random.nextInt(4) == 0 && generator.countsDown();
            Var defined = generator.fresh(
                    recursive ? SurfaceType.of(Former.FUNCTION, SurfaceType.INT, SurfaceType.INT) : generator.type(2));
            text.append(
                            recursive
                                    ? "def rec " + generator.countdown(defined, scope, 1)
                                    : "def " + generator.binder(defined) + " = "
                                            + generator.term(defined.type, scope, 2))
                    .append('\n');
            scope = scope.withFree(defined);
        }
        text.append("eval ")
                .append(generator.term(generator.type(random.nextInt(3)), scope, 1 + random.nextInt(4)))
                .append('\n');
        return new Source("generated." + language.extension(), language, text.toString());
    }

    /** Puts the {@code eval} of a program in a pair, which declares no type. By value its result is then of type {@code _}. */
    public static Source undeclared(Source program) {
        String text = program.text();
        int body = text.lastIndexOf("eval ") + "eval ".length();
        return new Source(
                program.name(),
                program.language(),
                text.substring(0, body) + "(" + text.substring(body).strip() + ", ())\n");
    }

    private boolean isLinear() {
        return language == Language.LLAM;
    }

    private boolean has(Form... needed) {
        return forms.containsAll(List.of(needed));
    }

    private boolean countsDown() {
        return has(Form.LET_REC, Form.LAMBDA, Form.APPLICATION, Form.IF, Form.TEST, Form.ARITHMETIC, Form.NUMERAL);
    }

    /** A type whose terms can be written. */
    private SurfaceType type(int depth) {
        SurfaceType type = anyType(depth);
        return switch (type.former()) {
                    case INT -> has(Form.NUMERAL);
                    case UNIT -> has(Form.UNIT);
                    case SUM -> type == SurfaceType.BOOL ? has(Form.TRUE, Form.FALSE) : has(Form.LEFT, Form.RIGHT);
                    case PRODUCT -> has(Form.PAIR);
                    case FORALL -> has(Form.TYPE_LAMBDA, Form.LAMBDA);
                    case FUNCTION -> has(Form.LAMBDA);
                    default -> true;
                }
                ? type
                : type(depth);
    }

    private SurfaceType anyType(int depth) {
        int choice = random.nextInt(depth == 0 ? 4 : isLinear() ? 9 : 8);
        if (choice == 7 && !isLinear()) {
            Symbol a = new Symbol("a" + names++, Span.NONE);
            return SurfaceType.forall(
                    a,
                    SurfaceType.of(
                            Former.FUNCTION,
                            SurfaceType.atom(a),
                            random.nextBoolean() ? SurfaceType.atom(a) : type(depth - 1)));
        }
        return switch (choice) {
            case 0, 1 -> SurfaceType.INT;
            case 2 -> SurfaceType.UNIT;
            case 3 -> SurfaceType.BOOL;
            case 8 -> SurfaceType.of(Former.BANG, type(depth - 1));
            default ->
                SurfaceType.of(
                        List.of(Former.PRODUCT, Former.SUM, Former.FUNCTION, Former.WITH)
                                .get(choice - 4),
                        type(depth - 1),
                        type(depth - 1));
        };
    }

    /** The text is always an atom. */
    private String term(SurfaceType type, Scope scope, int depth) {
        if (!scope.linear.isEmpty() && (depth <= 0 || random.nextBoolean())) {
            Var first = scope.linear.get(0);
            Scope rest = scope.withLinear(scope.linear.subList(1, scope.linear.size()));
            return rest.linear.isEmpty() && same(first.type, type)
                    ? first.name
                    : consume(first.name, first.type, type, rest, depth - 1);
        }
        List<Var> fitting = scope.free.stream()
                .filter(variable -> same(variable.type, type))
                .toList();
        if (scope.linear.isEmpty()
                && !fitting.isEmpty()
                && (type.former() == Former.ATOM && depth <= 0
                        || random.nextInt(depth <= 0 ? 4 : 3) > (depth <= 0 ? 0 : 1))) {
            return pick(fitting).name;
        }
        boolean introduces = type.former() != Former.ATOM
                && (scope.linear.isEmpty() || type.former().arity() == 2);
        return introduces && (depth <= 0 || random.nextInt(3) == 0)
                ? introduce(type, scope, depth - 1)
                : compute(type, scope, depth - 1);
    }

    private String introduce(SurfaceType type, Scope scope, int depth) {
        List<Scope> halves = split(scope);
        return switch (type.former()) {
            case INT ->
                random.nextInt(3) == 0 && has(Form.PRINT)
                        ? "(print " + random.nextInt(10) + ")"
                        : String.valueOf(random.nextInt(10));
            case UNIT -> "()";
            case PRODUCT ->
                ascribed(
                        "(" + term(type.part(0), halves.get(0), depth) + ", " + term(type.part(1), halves.get(1), depth)
                                + ")",
                        type);
            case WITH ->
                ascribed(
                        "lazy (" + term(type.part(0), scope, depth) + ", " + term(type.part(1), scope, depth) + ")",
                        type);
            case BANG -> ascribed("!" + term(type.part(0), scope, depth), type);
            case SUM -> {
                int side = random.nextInt(2);
                yield type == SurfaceType.BOOL && scope.linear.isEmpty()
                        ? String.valueOf(side == 0)
                        : ascribed((side == 0 ? "inl " : "inr ") + term(type.part(side), scope, depth), type);
            }
            case FUNCTION -> {
                Var x = fresh(type.part(0));
                yield ascribed("\\(" + binder(x) + "). " + term(type.part(1), bind(scope, x), depth), type);
            }
            default -> {
                // A fresh variable, so that no quantifier in the text shadows another.
                Symbol a = new Symbol("a" + names++, Span.NONE);
                SurfaceType function = new Substitutions().instantiate(type, SurfaceType.atom(a));
                yield ascribed("/\\" + a.name() + ". " + introduce(function, scope, depth), type);
            }
        };
    }

    private String compute(SurfaceType type, Scope scope, int depth) {
        List<Scope> halves = split(scope);
        int choice = random.nextInt(9);
        if (choice < 4
                && (type == SurfaceType.INT
                        ? has(Form.ARITHMETIC)
                        : type == SurfaceType.BOOL && has(Form.TEST, Form.NUMERAL))) {
            String operator = pick(type == SurfaceType.INT ? List.of(" + ", " - ", " * ") : List.of(" == ", " < "));
            return "(" + term(SurfaceType.INT, halves.get(0), depth) + operator
                    + term(SurfaceType.INT, halves.get(1), depth) + ")";
        }
        if (choice == 4 && isLinear()) {
            return "(let !(_ : Void -o Int) = (!(\\v. absurd v) : !(Void -o Int)) in " + term(type, scope, depth) + ")";
        }
        if (choice == 4 && has(Form.LETCC, Form.THROW)) {
            Var k = fresh(type);
            return ascribed(
                    "letcc " + k.name + " in "
                            + term(type, new Scope(scope.free, scope.linear, plus(scope.labels, k)), depth + 1),
                    type);
        }
        if (choice >= 6 && !scope.labels.isEmpty()) {
            Var k = pick(scope.labels);
            String jump = "throw " + k.name + " " + term(k.type, scope, depth);
            return ascribed(
                    choice == 6 && has(Form.ABSURD) ? "absurd " + ascribed(jump, SurfaceType.VOID) : jump, type);
        }
        if (choice == 5 && !isLinear() && random.nextBoolean() && countsDown()) {
            Var f = fresh(SurfaceType.of(Former.FUNCTION, SurfaceType.INT, SurfaceType.INT));
            return "(let rec " + countdown(f, scope, depth) + " in " + term(type, scope.withFree(f), depth) + ")";
        }
        SurfaceType other = !scope.free.isEmpty() && random.nextBoolean() ? pick(scope.free).type : type(1);
        return consume(term(other, halves.get(0), depth), other, type, halves.get(1), depth);
    }

    /** Takes apart a term of one type, on the way to a term of another. */
    private String consume(String term, SurfaceType own, SurfaceType type, Scope scope, int depth) {
        List<Scope> halves = split(scope);
        int side = random.nextInt(2);
        boolean projects = own.former() == Former.WITH
                || (own.former() == Former.PRODUCT
                        && !isLinear()
                        && random.nextBoolean()
                        && has(Form.FIRST, Form.SECOND));
        if (projects) {
            return let("(" + (side == 0 ? "fst " : "snd ") + term + ")", own.part(side), type, scope, depth);
        }
        if (!eliminates(own)) {
            return let(term, own, type, scope, depth);
        }
        List<Var> parts = own.parts().stream().map(this::fresh).toList();
        return switch (own.former()) {
            case UNIT -> "(let () = " + term + " in " + term(type, scope, depth) + ")";
            case INT ->
                isLinear()
                        ? consume("(" + term + " < 5)", SurfaceType.BOOL, type, scope, Math.min(depth, 0))
                        : let(term, own, type, scope, depth);
            case PRODUCT ->
                "(let ((" + binder(parts.get(0)) + "), " + parts.get(1).name + ") = " + term + " in "
                        + term(type, bind(bind(scope, parts.get(0)), parts.get(1)), depth) + ")";
            case BANG ->
                "(let !" + parts.get(0).name + " = " + term + " in " + term(type, scope.withFree(parts.get(0)), depth)
                        + ")";
            case FUNCTION ->
                let(
                        "(" + term + " " + term(own.part(0), halves.get(0), depth) + ")",
                        own.part(1),
                        type,
                        halves.get(1),
                        depth);
            case FORALL -> {
                SurfaceType argument = side == 0 ? type : type(1);
                yield consume(
                        "(" + term + " [" + text(argument) + "])",
                        new Substitutions().instantiate(own, argument),
                        type,
                        scope,
                        depth);
            }
            case SUM -> {
                // Past the depth, both branches are one text, so that many linear variables do not take exponential
                // time.
                if (own == SurfaceType.BOOL && depth <= 0 && has(Form.LET_UNIT, Form.UNIT, Form.ASCRIPTION)) {
                    yield "(let () = (if " + term + " then () else () : Unit) in " + term(type, scope, depth) + ")";
                }
                yield ascribed(
                        own == SurfaceType.BOOL
                                ? "if " + term + " then " + term(type, scope, depth) + " else "
                                        + term(type, scope, depth)
                                : "case " + term + " of { inl " + parts.get(0).name + " => "
                                        + term(type, bind(scope, parts.get(0)), depth) + "; inr ("
                                        + binder(parts.get(1)) + ") => " + term(type, bind(scope, parts.get(1)), depth)
                                        + " }",
                        type);
            }
            default -> let(term, own, type, scope, depth);
        };
    }

    private boolean eliminates(SurfaceType type) {
        return switch (type.former()) {
            case UNIT -> has(Form.LET_UNIT);
            case SUM -> has(type == SurfaceType.BOOL ? Form.IF : Form.CASE);
            case PRODUCT -> has(Form.LET_PAIR);
            case FORALL -> has(Form.TYPE_APPLICATION);
            case FUNCTION -> has(Form.APPLICATION);
            default -> true;
        };
    }

    private String let(String bound, SurfaceType own, SurfaceType type, Scope scope, int depth) {
        if (same(own, type) && scope.linear.isEmpty() && random.nextBoolean()) {
            return bound;
        }
        Var x = fresh(own);
        if (!has(Form.LET)) {
            return has(Form.LAMBDA, Form.APPLICATION)
                    ? "("
                            + ascribed(
                                    "\\(" + binder(x) + "). " + term(type, bind(scope, x), depth),
                                    SurfaceType.of(Former.FUNCTION, own, type))
                            + " " + bound + ")"
                    : term(type, scope, depth);
        }
        return "(let " + (random.nextBoolean() ? x.name : binder(x)) + " = " + bound + " in "
                + term(type, bind(scope, x), depth) + ")";
    }

    /** A recursive function on integers that ends. The linear one cannot both test and use its argument. */
    private String countdown(Var f, Scope scope, int depth) {
        String base = term(SurfaceType.INT, scope, depth);
        return binder(f) + " = \\n. if "
                + (isLinear()
                        ? "n < 5 then " + base + " else " + f.name + " 0"
                        : "n < 1 then " + base + " else if 3 < n then 0 else " + f.name + " (n - 1)");
    }

    private List<Scope> split(Scope scope) {
        int cut = random.nextInt(scope.linear.size() + 1);
        return List.of(
                scope.withLinear(scope.linear.subList(0, cut)),
                scope.withLinear(scope.linear.subList(cut, scope.linear.size())));
    }

    private Scope bind(Scope scope, Var variable) {
        return isLinear() ? scope.withLinear(plus(scope.linear, variable)) : scope.withFree(variable);
    }

    private Var fresh(SurfaceType type) {
        return new Var("x" + names++, type);
    }

    private String binder(Var variable) {
        return variable.name + " : " + text(variable.type);
    }

    private String ascribed(String term, SurfaceType type) {
        return "(" + term + (has(Form.ASCRIPTION) ? " : " + text(type) : "") + ")";
    }

    private String text(SurfaceType type) {
        return TypePrinter.text(type, language, ShownNames.AS_SPELT).canonical();
    }

    private boolean same(SurfaceType first, SurfaceType second) {
        return text(first).equals(text(second));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Var> plus(List<Var> variables, Var last) {
        return Stream.concat(variables.stream(), Stream.of(last)).toList();
    }
}
