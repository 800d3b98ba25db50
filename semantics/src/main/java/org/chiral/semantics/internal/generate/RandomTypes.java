package org.chiral.semantics.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Form;

/**
 * The declarations, the types and the fresh names of one random program. Every type has a term, and in the linear
 * calculus a way to be used up: for that, the first constructor or field of a declaration is never recursive.
 */
final class RandomTypes {
    /** A variable or a label. */
    record Var(String name, SurfaceType type) {}

    private final Random random;
    private final Language language;
    private final Set<Form> forms;
    private final List<DataType> declared = new ArrayList<>();
    private final Set<DataType> recursive = new HashSet<>();
    private int names;

    RandomTypes(Random random, Language language, Set<Form> forms) {
        this.random = random;
        this.language = language;
        this.forms = forms;
    }

    boolean isLinear() {
        return language == Language.LLAM;
    }

    boolean has(Form... needed) {
        return forms.containsAll(List.of(needed));
    }

    /** Whether the forms are there that nested patterns and constructors are put in terms of. */
    boolean hasPatterns() {
        return has(Form.ASCRIPTION, Form.LET, Form.LAMBDA, Form.APPLICATION, Form.UNIT, Form.LET_UNIT, Form.PAIR)
                && has(Form.LET_PAIR, Form.LEFT, Form.RIGHT, Form.CASE, Form.TRUE, Form.FALSE, Form.IF, Form.NUMERAL);
    }

    /** The text of one declaration, or of two that mention each other; nothing, if the forms do not allow the choice. */
    String declare() {
        int parameters = random.nextInt(3);
        boolean recurs = has(Form.LET_REC, Form.ARITHMETIC) && random.nextInt(3) > 0;
        List<DataType> group = Stream.generate(() -> blank(parameters, recurs))
                .limit(recurs && random.nextInt(4) == 0 ? 2 : 1)
                .toList();
        if (!hasPatterns()
                || !group.stream()
                        .allMatch(type ->
                                type.isCodata() ? has(Form.OBJECT, Form.OBSERVATION) : has(Form.TAGGED, Form.CASES))) {
            return "";
        }
        for (DataType type : group) {
            List<SurfaceType> own = type.generic().parts();
            List<SurfaceType> later = new ArrayList<>(own);
            if (recurs) {
                recursive.add(type);
                group.forEach(other -> later.addAll(Collections.nCopies(2, SurfaceType.declared(other, own))));
            }
            type.define(blank ->
                    field(type.members().get(0).written().stream().anyMatch(first -> first == blank) ? own : later, 1));
        }
        declared.addAll(group);
        return group.stream().map(this::declaration).collect(Collectors.joining());
    }

    /** A declaration whose fields have no types yet. */
    private DataType blank(int parameters, boolean recurs) {
        boolean codata = random.nextInt(3) == 0;
        List<Item.Data.Member> members = new ArrayList<>();
        for (int i = recurs ? 2 + random.nextInt(2) : 1 + random.nextInt(3); i > 0; i--) {
            members.add(new Item.Data.Member(
                    symbol(codata ? "d" : "K"),
                    Stream.<TypeExpr>generate(() -> new TypeExpr.Omitted(Span.NONE))
                            .limit(codata ? 1 : random.nextInt(members.isEmpty() ? 3 : 4))
                            .toList()));
        }
        return new DataType(new Item.Data(
                Span.NONE,
                codata,
                symbol("D"),
                Stream.generate(() -> symbol("a")).limit(parameters).toList(),
                members));
    }

    /** A parameter under a function type makes a declaration non-plain, and so does one in a type that is. */
    private SurfaceType field(List<SurfaceType> leaves, int depth) {
        int choice = random.nextInt(depth == 0 ? 5 : 8);
        if (choice < 5) {
            return choice < 3 && !leaves.isEmpty() ? pick(leaves) : type(0);
        }
        if (choice == 5 && !declared.isEmpty()) {
            return instance(() -> field(leaves, 0));
        }
        Former former = pick(List.of(Former.PRODUCT, Former.SUM, Former.FUNCTION, Former.FUNCTION));
        return SurfaceType.of(former, field(leaves, 0), field(leaves, 0));
    }

    private String declaration(DataType type) {
        String head = Stream.concat(Stream.of(type.symbol()), type.parameters().stream())
                .map(Symbol::name)
                .collect(Collectors.joining(" "));
        return type.isCodata()
                ? type.members().stream()
                        .map(field -> field + " : " + text(field.types().get(0)))
                        .collect(Collectors.joining("; ", "codata " + head + " = { ", " }\n"))
                : type.members().stream()
                        .map(constructor -> constructor
                                + constructor.types().stream()
                                        .map(field -> text(field).contains(" ") || field.former() == Former.BANG
                                                ? " (" + text(field) + ")"
                                                : " " + text(field))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining(" | ", "data " + head + " = ", "\n"));
    }

    /** Whether a value of the type may hold another. */
    boolean isRecursive(SurfaceType type) {
        return recursive.contains(type.declaration());
    }

    /** The types of a member, at the arguments of an instance of its type. */
    static List<SurfaceType> fields(DataType.Member member, SurfaceType whole) {
        Map<Symbol, SurfaceType> arguments = new HashMap<>();
        for (Symbol parameter : member.owner().parameters()) {
            arguments.put(parameter, whole.part(arguments.size()));
        }
        return member.types().stream()
                .map(field -> new Substitutions().apply(field, arguments))
                .toList();
    }

    /** A type whose terms can be written. */
    SurfaceType type(int depth) {
        if (depth > 0 && !declared.isEmpty() && random.nextBoolean()) {
            return instance(() -> type(depth - 1));
        }
        SurfaceType type = builtIn(depth);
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

    private SurfaceType instance(Supplier<SurfaceType> argument) {
        DataType type = pick(declared);
        return SurfaceType.declared(
                type, Stream.generate(argument).limit(type.parameters().size()).toList());
    }

    private SurfaceType builtIn(int depth) {
        int choice = random.nextInt(depth == 0 ? 4 : isLinear() ? 10 : 8);
        return switch (choice) {
            case 0, 1 -> SurfaceType.INT;
            case 2 -> SurfaceType.UNIT;
            case 3 -> SurfaceType.BOOL;
            case 4 -> SurfaceType.of(Former.PRODUCT, type(depth - 1), type(depth - 1));
            case 5 -> SurfaceType.of(Former.SUM, type(depth - 1), type(depth - 1));
            case 6 -> SurfaceType.of(Former.FUNCTION, type(depth - 1), type(depth - 1));
            case 7 -> {
                // A linear function cannot drop an argument of which it knows nothing.
                SurfaceType a = SurfaceType.atom(symbol("a"));
                yield SurfaceType.forall(
                        a.symbol(),
                        SurfaceType.of(Former.FUNCTION, a, isLinear() || random.nextBoolean() ? a : type(depth - 1)));
            }
            case 8 -> SurfaceType.of(Former.WITH, type(depth - 1), type(depth - 1));
            default -> SurfaceType.of(Former.BANG, type(depth - 1));
        };
    }

    Symbol symbol(String stem) {
        return new Symbol(stem + names++, Span.NONE);
    }

    Var fresh(SurfaceType type) {
        return new Var("x" + names++, type);
    }

    String text(SurfaceType type) {
        return TypePrinter.text(type, language, ShownNames.AS_SPELT).canonical();
    }

    boolean same(SurfaceType first, SurfaceType second) {
        return first == second
                || (first.former() == second.former() && text(first).equals(text(second)));
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
