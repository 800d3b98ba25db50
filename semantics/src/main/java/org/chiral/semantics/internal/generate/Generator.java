package org.chiral.semantics.internal.generate;

import static org.chiral.semantics.internal.generate.RandomPatterns.joined;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.internal.types.Substitutions;
import org.chiral.semantics.internal.generate.RandomPatterns.Written;
import org.chiral.semantics.internal.generate.RandomTypes.Var;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.internal.Form;

/** Writes well-typed programs in which every term has a declared type, so that no embedding lacks an annotation. */
public final class Generator {
    /** In characters. A longer program would take the time of many, and be hard to shrink. */
    private static final int LONGEST = 3_000;

    private static final SurfaceType COUNTDOWN = SurfaceType.of(Former.FUNCTION, SurfaceType.INT, SurfaceType.INT);

    private static final Set<Former> TESTED = EnumSet.of(Former.INT, Former.UNIT, Former.PRODUCT, Former.SUM);

    /** The forms that a linear program can do without. It needs all the others, to use its variables up. */
    private static final Set<Form> OPTIONAL =
            EnumSet.of(Form.LET_REC, Form.TAGGED, Form.CASES, Form.SPLIT, Form.OBJECT, Form.OBSERVATION);

    /**
     * What is in scope. Each linear variable must be used exactly once.
     *
     * @param folds functions from recursive types to {@code Int}, each with the type that it takes
     */
    private record Scope(List<Var> free, List<Var> linear, List<Var> labels, List<Var> folds) {
        Scope withFree(Var variable) {
            return new Scope(plus(free, variable), linear, labels, folds);
        }

        Scope withLinear(List<Var> variables) {
            return new Scope(free, variables, labels, folds);
        }
    }

    private final Random random;
    private final RandomTypes types;
    private final RandomPatterns patterns;

    private Generator(Random random, Language language, Set<Form> forms) {
        this.random = random;
        this.types = new RandomTypes(random, language, forms);
        this.patterns = new RandomPatterns(random, types);
    }

    /** Some declarations, some definitions, and an {@code eval}. */
    public static Source program(Random random, Language language) {
        return program(random, language, EnumSet.allOf(Form.class));
    }

    /** Whether some type without parts has a term. */
    public static boolean suffice(Set<Form> forms) {
        return forms.contains(Form.NUMERAL)
                || forms.contains(Form.UNIT)
                || forms.containsAll(List.of(Form.TRUE, Form.FALSE));
    }

    /** A program in forms that {@link #suffice}. Without ascription, it may lack annotations. */
    public static Source program(Random random, Language language, Set<Form> forms) {
        Set<Form> used = EnumSet.allOf(Form.class);
        used.removeIf(form -> !forms.contains(form) && (language == Language.LAM || OPTIONAL.contains(form)));
        String text = Stream.generate(() -> new Generator(random, language, used).items())
                .filter(items -> items.length() <= LONGEST)
                .findFirst()
                .orElseThrow();
        return new Source("generated." + language.extension(), language, text);
    }

    private String items() {
        Scope scope = new Scope(List.of(), List.of(), List.of(), List.of());
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(3); i > 0; i--) {
            text.append(types.declare());
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            if (random.nextInt(4) == 0 && countsDown()) {
                // Each calls the next, and the last calls the first.
                List<Var> group = Stream.generate(() -> fresh(COUNTDOWN))
                        .limit(1 + random.nextInt(2))
                        .toList();
                for (int j = 0; j < group.size(); j++) {
                    text.append(
                            "def rec " + countdown(group.get(j), group.get((j + 1) % group.size()), scope, 1) + "\n");
                }
                scope = new Scope(joined(scope.free, group), List.of(), List.of(), List.of());
            } else {
                Var defined = fresh(type(2));
                text.append("def " + definition(defined, scope, 2) + "\n");
                scope = scope.withFree(defined);
            }
        }
        // Half of the programs take a value apart at once, so that the result shows which row was taken.
        SurfaceType own = type(1 + random.nextInt(2));
        String main = random.nextBoolean() && types.hasPatterns()
                ? match(term(own, scope, 1), own, type(random.nextInt(3) / 2), scope, random.nextInt(2))
                : term(type(random.nextInt(3)), scope, 1 + random.nextInt(4));
        return text + "eval " + main + "\n";
    }

    /** {@code x : T = t}, or {@code f (p : A) : B = t}. */
    private String definition(Var defined, Scope scope, int depth) {
        SurfaceType type = defined.type();
        if (type.former() != Former.FUNCTION || random.nextBoolean()) {
            return binder(defined) + " = " + term(type, scope, depth);
        }
        Written parameter = patterns.irrefutable(type.part(0));
        return defined.name() + " " + parameter(parameter, type.part(0)) + " : " + text(type.part(1)) + " = "
                + term(type.part(1), bind(scope, parameter.variables()), depth - 1);
    }

    private String parameter(Written pattern, SurfaceType type) {
        return "(" + pattern.closed() + " : " + text(type) + ")";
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
        return types.isLinear();
    }

    private boolean has(Form... needed) {
        return types.has(needed);
    }

    private boolean countsDown() {
        return (isLinear() || has(Form.LET_REC))
                && has(Form.LAMBDA, Form.APPLICATION, Form.IF, Form.TEST, Form.ARITHMETIC, Form.NUMERAL);
    }

    private SurfaceType type(int depth) {
        return types.type(depth);
    }

    /** The text is always an atom. */
    private String term(SurfaceType type, Scope scope, int depth) {
        if (!scope.linear.isEmpty() && (depth <= 0 || random.nextBoolean())) {
            Var first = scope.linear.get(0);
            Scope rest = scope.withLinear(scope.linear.subList(1, scope.linear.size()));
            return rest.linear.isEmpty() && same(first.type(), type)
                    ? first.name()
                    : consume(first.name(), first.type(), type, rest, depth - 1);
        }
        List<Var> fitting = scope.free.stream()
                .filter(variable -> same(variable.type(), type))
                .toList();
        if (scope.linear.isEmpty()
                && !fitting.isEmpty()
                && ((type.former() == Former.ATOM || isKnot(type)) && depth <= 0
                        || random.nextInt(depth <= 0 ? 4 : 3) > (depth <= 0 ? 0 : 1))) {
            return pick(fitting).name();
        }
        boolean introduces = type.former() != Former.ATOM
                && (scope.linear.isEmpty()
                        || type.former().arity() == 2
                        || (type.declaration() != null && !isKnot(type)));
        return introduces && (depth <= 0 || random.nextInt(3) == 0)
                ? introduce(type, scope, depth - 1)
                : compute(type, scope, depth - 1);
    }

    /** An object that may hold itself. It is made by {@code let rec}. */
    private boolean isKnot(SurfaceType type) {
        return types.isRecursive(type) && declaration(type).isCodata();
    }

    private static DataType declaration(SurfaceType type) {
        return Objects.requireNonNull(type.declaration());
    }

    /** A term of each type. They divide the linear variables, so if there are any, there must be a type. */
    private List<String> terms(List<SurfaceType> wanted, Scope scope, int depth) {
        List<String> terms = new ArrayList<>();
        Scope rest = scope;
        for (SurfaceType type : wanted) {
            List<Scope> halves = terms.size() == wanted.size() - 1 ? List.of(rest, rest) : split(rest);
            terms.add(term(type, halves.get(0), depth));
            rest = halves.get(1);
        }
        return terms;
    }

    private String introduce(SurfaceType type, Scope scope, int depth) {
        return switch (type.former()) {
            case INT ->
                random.nextInt(3) == 0 && has(Form.PRINT)
                        ? "(print " + random.nextInt(6) + ")"
                        : random.nextInt(8) == 0 ? "(-" + random.nextInt(6) + ")" : String.valueOf(random.nextInt(6));
            case UNIT -> "()";
            case PRODUCT -> {
                boolean triple = type.part(1).former() == Former.PRODUCT && random.nextBoolean();
                List<SurfaceType> parts =
                        triple ? joined(List.of(type.part(0)), type.part(1).parts()) : type.parts();
                yield ascribed("(" + String.join(", ", terms(parts, scope, depth)) + ")", type);
            }
            case DECLARED ->
                declaration(type).isCodata() ? object(type, scope, depth) : construction(type, scope, depth);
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
                Written x = patterns.irrefutable(type.part(0));
                yield ascribed(
                        "\\" + parameter(x, type.part(0)) + ". "
                                + term(type.part(1), bind(scope, x.variables()), depth),
                        type);
            }
            default -> {
                // A fresh variable, so that no quantifier in the text shadows another.
                Symbol a = types.symbol("a");
                SurfaceType function = new Substitutions().instantiate(type, SurfaceType.atom(a));
                String body = isLinear()
                        ? ascribed("\\y. let () = " + term(SurfaceType.UNIT, scope, depth) + " in y", function)
                        : introduce(function, scope, depth);
                yield ascribed("/\\" + a.name() + ". " + body, type);
            }
        };
    }

    /** Some of its fields may be given to a constructor only after it has been ascribed a function type. */
    private String construction(SurfaceType type, Scope scope, int depth) {
        List<DataType.Member> members = declaration(type).members();
        DataType.Member constructor = depth < (types.isRecursive(type) ? -1 : -2) ? members.get(0) : pick(members);
        List<SurfaceType> fields = RandomTypes.fields(constructor, type);
        if (fields.isEmpty() && !scope.linear.isEmpty()) {
            return compute(type, scope, depth);
        }
        List<String> arguments = terms(fields, scope, depth);
        int given = random.nextInt(4) == 0 ? random.nextInt(fields.size() + 1) : fields.size();
        SurfaceType rest = type;
        for (int i = fields.size() - 1; i >= given; i--) {
            rest = SurfaceType.of(Former.FUNCTION, fields.get(i), rest);
        }
        String head = declared(
                String.join(" ", joined(List.of(constructor.toString()), arguments.subList(0, given))), rest, type);
        return given == fields.size()
                ? head
                : "(" + head + " " + String.join(" ", arguments.subList(given, fields.size())) + ")";
    }

    private String object(SurfaceType type, Scope scope, int depth) {
        Var self = fresh(type);
        Scope inside = isKnot(type) ? scope.withFree(self) : scope;
        List<String> fields = new ArrayList<>();
        for (DataType.Member field : declaration(type).members()) {
            SurfaceType own = RandomTypes.fields(field, type).get(0);
            if (own.former() == Former.FUNCTION && random.nextBoolean()) {
                Written x = patterns.irrefutable(own.part(0));
                fields.add(field + " " + x.text() + " = " + term(own.part(1), bind(inside, x.variables()), depth));
            } else {
                fields.add(field + " = " + term(own, inside, depth));
            }
        }
        Collections.shuffle(fields, random);
        String object = "{ " + String.join("; ", fields) + " }";
        return isKnot(type)
                ? "(let rec " + binder(self) + " = " + object + " in " + self.name() + ")"
                : declared(object, type, type);
    }

    /** A constructor or an object of a type without parameters needs no ascription. */
    private String declared(String term, SurfaceType type, SurfaceType owner) {
        return owner.parts().isEmpty() && random.nextInt(4) > 0 ? "(" + term + ")" : ascribed(term, type);
    }

    private String compute(SurfaceType type, Scope scope, int depth) {
        List<Scope> halves = split(scope);
        int choice = random.nextInt(9);
        if (choice < 4
                && (type == SurfaceType.INT
                        ? has(Form.ARITHMETIC)
                        : type == SurfaceType.BOOL && has(Form.TEST, Form.NUMERAL))) {
            return operation(type, scope, depth);
        }
        if (choice == 4 && isLinear()) {
            return "(let !(_ : Void -o Int) = (!(\\v. absurd v) : !(Void -o Int)) in " + term(type, scope, depth) + ")";
        }
        if (choice == 4 && has(Form.LETCC, Form.THROW)) {
            Var k = fresh(type);
            return ascribed(
                    "letcc " + k.name() + " in "
                            + term(
                                    type,
                                    new Scope(scope.free, scope.linear, plus(scope.labels, k), scope.folds),
                                    depth + 1),
                    type);
        }
        if (choice >= 6 && !scope.labels.isEmpty()) {
            Var k = pick(scope.labels);
            String jump = "throw " + k.name() + " " + term(k.type(), scope, depth);
            return ascribed(
                    choice == 6 && has(Form.ABSURD) ? "absurd " + ascribed(jump, SurfaceType.VOID) : jump, type);
        }
        if (choice == 5 && has(Form.LET_REC) && random.nextBoolean() && countsDown()) {
            Var f = fresh(COUNTDOWN);
            return "(let rec " + countdown(f, f, scope.withLinear(List.of()), depth) + " in "
                    + term(type, scope.withFree(f), depth) + ")";
        }
        SurfaceType other =
                !scope.free.isEmpty() && random.nextBoolean() ? pick(scope.free).type() : type(1);
        if (other.former() == Former.FUNCTION && has(Form.LET) && random.nextInt(4) == 0) {
            Var f = fresh(other);
            return "(let " + definition(f, halves.get(0), depth) + " in " + term(type, bind(halves.get(1), f), depth)
                    + ")";
        }
        return consume(term(other, halves.get(0), depth), other, type, halves.get(1), depth);
    }

    private String operation(SurfaceType type, Scope scope, int depth) {
        boolean sugar = random.nextInt(8) == 0;
        if (sugar && type == SurfaceType.INT) {
            return "(-" + term(type, scope, depth) + ")";
        }
        // The second operand may not run, so it has no linear variables.
        if (sugar && has(Form.IF)) {
            return ascribed(
                    term(type, scope, depth)
                            + pick(List.of(" && ", " || "))
                            + term(type, scope.withLinear(List.of()), depth),
                    type);
        }
        String operator = pick(
                type == SurfaceType.INT
                        ? List.of(" + ", " + ", " - ", " * ", " / ", " % ")
                        : List.of(" == ", " != ", " < ", " <= ", " > ", " >= "));
        return "(" + String.join(operator, terms(List.of(SurfaceType.INT, SurfaceType.INT), scope, depth)) + ")";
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
        if (own.declaration() != null && declaration(own).isCodata()) {
            List<DataType.Member> fields = declaration(own).members();
            DataType.Member field = depth < 0 && isKnot(own) ? fields.get(0) : pick(fields);
            return let(
                    "(" + term + "." + field + ")",
                    RandomTypes.fields(field, own).get(0),
                    type,
                    scope,
                    depth);
        }
        if (own.declaration() != null && (isLinear() ? depth < 0 : types.isRecursive(own) && random.nextInt(4) == 0)) {
            return let(
                    fold(term, own, scope.withLinear(List.of()), Math.min(depth, 0)),
                    SurfaceType.INT,
                    type,
                    scope,
                    depth);
        }
        if (own.declaration() != null
                || (depth >= 0 && types.hasPatterns() && TESTED.contains(own.former()) && random.nextInt(3) == 0)) {
            return match(term, own, type, scope, depth);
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
                "(let ((" + binder(parts.get(0)) + "), " + parts.get(1).name() + ") = " + term + " in "
                        + term(type, bind(bind(scope, parts.get(0)), parts.get(1)), depth) + ")";
            case BANG ->
                "(let !" + parts.get(0).name() + " = " + term + " in " + term(type, scope.withFree(parts.get(0)), depth)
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
                                : "case " + term + " of { inl " + parts.get(0).name() + " => "
                                        + term(type, bind(scope, parts.get(0)), depth) + "; inr ("
                                        + binder(parts.get(1)) + ") => " + term(type, bind(scope, parts.get(1)), depth)
                                        + " }",
                        type);
            }
            default -> let(term, own, type, scope, depth);
        };
    }

    private String match(String term, SurfaceType own, SurfaceType type, Scope scope, int depth) {
        List<Written> rows = patterns.rows(own);
        if (rows.size() == 1 && random.nextBoolean()) {
            return ascribed(
                    "let " + rows.get(0).closed() + " = " + term + " in "
                            + term(type, bind(scope, rows.get(0).variables()), depth),
                    type);
        }
        // The rows use up only their own linear variables, or each would repeat the rest of the program.
        boolean apart = scope.linear.size() > 1;
        SurfaceType result = apart ? SurfaceType.INT : type;
        Scope around = apart ? scope.withLinear(List.of()) : scope;
        String match = ascribed(
                rows.stream()
                        .map(row -> row.text() + " => "
                                + term(result, bind(around, row.variables()), rows.size() > 2 ? depth - 1 : depth))
                        .collect(Collectors.joining("; ", "case " + term + " of { ", " }")),
                result);
        return apart ? let(match, result, type, scope, depth) : match;
    }

    /** An integer that is worked out from the whole of a value, by recursion on its fields. */
    private String fold(String term, SurfaceType own, Scope scope, int depth) {
        for (Var known : scope.folds) {
            if (same(known.type(), own)) {
                return "(" + known.name() + " " + term + ")";
            }
        }
        Var f = fresh(own);
        Scope inside = types.isRecursive(own)
                ? new Scope(scope.free, scope.linear, scope.labels, plus(scope.folds, f))
                : scope;
        List<String> rows = new ArrayList<>();
        for (DataType.Member constructor : declaration(own).members()) {
            StringBuilder row = new StringBuilder(constructor.toString());
            List<String> summands = new ArrayList<>();
            Scope rest = inside;
            for (SurfaceType type : RandomTypes.fields(constructor, own)) {
                Var field = fresh(type);
                row.append(' ').append(field.name());
                if (same(type, own)) {
                    summands.add(f.name() + " " + field.name());
                } else {
                    rest = bind(rest, field);
                }
            }
            summands.add(term(SurfaceType.INT, rest, depth));
            rows.add(row + " => " + String.join(" + ", summands));
        }
        String cases = " of { " + String.join("; ", rows) + " }";
        return types.isRecursive(own)
                ? "(let rec " + f.name() + " (y : " + text(own) + ") : Int = case y" + cases + " in " + f.name() + " "
                        + term + ")"
                : ascribed("case " + term + cases, SurfaceType.INT);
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
        return "(let " + (random.nextBoolean() ? x.name() : binder(x)) + " = " + bound + " in "
                + term(type, bind(scope, x), depth) + ")";
    }

    /** A recursive function on integers that ends. The linear one cannot both test and use its argument. */
    private String countdown(Var f, Var next, Scope scope, int depth) {
        String base = term(SurfaceType.INT, scope, depth);
        return (random.nextBoolean() ? binder(f) + " = \\n. if " : f.name() + " (n : Int) : Int = if ")
                + (isLinear()
                        ? "n < 5 then " + base + " else " + next.name() + " 0"
                        : "n < 1 then " + base + " else if 3 < n then 0 else " + next.name() + " (n - 1)");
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

    private Scope bind(Scope scope, List<Var> variables) {
        Scope inner = scope;
        for (Var variable : variables) {
            inner = bind(inner, variable);
        }
        return inner;
    }

    private Var fresh(SurfaceType type) {
        return types.fresh(type);
    }

    private String binder(Var variable) {
        return variable.name() + " : " + text(variable.type());
    }

    private String ascribed(String term, SurfaceType type) {
        return "(" + term + (has(Form.ASCRIPTION) ? " : " + text(type) : "") + ")";
    }

    private String text(SurfaceType type) {
        return types.text(type);
    }

    private boolean same(SurfaceType first, SurfaceType second) {
        return types.same(first, second);
    }

    private <T> T pick(List<T> choices) {
        return types.pick(choices);
    }

    private static List<Var> plus(List<Var> variables, Var last) {
        return joined(variables, List.of(last));
    }
}
