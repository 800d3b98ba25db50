package org.chiral.semantics.internal.machine;

import static org.chiral.core.Origin.NONE;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Declaration;
import org.chiral.core.Declared;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Side;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;

/**
 * Seeded commands over declared types. Each is built to a type, but a name is often used at a type with Top in more
 * places, whatever the variance of those places. So the checker has to tell the sound ones from the others.
 */
final class NearlyTypedCore {
    private record Bound(Name name, Type type, boolean checked) {}

    final List<TypeDefinition> definitions = new ArrayList<>();

    private final Random random;
    private final Name result = Name.written("k", NONE);
    private final Deque<Bound> scope = new ArrayDeque<>();
    private boolean annotating;

    NearlyTypedCore(long seed) {
        random = new Random(seed * 7919);
        for (int i = 0; i < 3; i++) {
            List<Atom> parameters = Stream.generate(() -> new Atom("p", polarity()))
                    .limit(1 + random.nextInt(2))
                    .toList();
            Polarity polarity = i < 2 ? Polarity.values()[i] : polarity();
            List<String> tags = List.of("K", "L").subList(0, 1 + random.nextInt(2));
            definitions.add(new TypeDefinition("D" + i, polarity, parameters, tags));
        }
        for (TypeDefinition definition : definitions) {
            definition.define(definition.tags().stream()
                    .map(tag -> type(definition.polarity(), 2, definition.parameters()))
                    .toList());
        }
    }

    /** @param annotated whether even a pattern on a plain type carries its arguments; nothing else depends on it */
    Judgement.Run command(boolean annotated) {
        annotating = annotated;
        TypeDefinition definition = pick(definitions);
        Type type = definition.over(polarity -> type(polarity, 1, List.of()));
        Command cut = new Command.Cut(NONE, expression(type, 4), pattern(type, 5));
        return new Judgement.Run(List.of(new Declaration.Checked(result, Type.INT)), cut);
    }

    private Polarity polarity() {
        return Polarity.values()[random.nextInt(2)];
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Type type(Polarity polarity, int depth, List<Atom> atoms) {
        List<Atom> suitable =
                atoms.stream().filter(atom -> atom.polarity() == polarity).toList();
        if (!suitable.isEmpty() && (depth <= 0 || random.nextInt(4) == 0)) {
            return pick(suitable);
        }
        Function<Polarity, Type> part = sign -> type(sign, depth - 1, atoms);
        return switch (depth <= 0 ? 0 : random.nextInt(10)) {
            case 0 -> polarity == Polarity.POSITIVE && random.nextBoolean() ? Type.INT : Type.unit(polarity);
            case 1, 2 -> Type.tensor(part.apply(polarity), part.apply(polarity));
            case 3 -> Type.negation(part.apply(polarity.opposite()));
            case 4, 5 -> Type.shift(part.apply(polarity.opposite()));
            case 6 -> Type.sum(part.apply(polarity), part.apply(polarity));
            case 7 -> {
                Atom variable = new Atom("t", polarity());
                List<Atom> more =
                        Stream.concat(atoms.stream(), Stream.of(variable)).toList();
                yield new Quantified(variable, type(polarity, depth - 1, more));
            }
            default ->
                pick(definitions.stream()
                                .filter(it -> it.polarity() == polarity)
                                .toList())
                        .over(part);
        };
    }

    /** The type, with Top for some of its parts. */
    private Type blurred(Type type) {
        return type.withParts(type.parts().stream()
                .map(part -> random.nextInt(4) == 0 ? Type.top(part.polarity()) : blurred(part))
                .toList());
    }

    private Command command(int depth) {
        List<Bound> recent = scope.stream().limit(3).toList();
        if (depth <= 0 || recent.isEmpty()) {
            return new Command.Cut(NONE, expression(Type.INT, 0), new Pattern.Variable(NONE, result));
        }
        Bound bound = pick(recent);
        if (bound.checked) {
            return new Command.Cut(NONE, expression(bound.type, depth - 1), new Pattern.Variable(NONE, bound.name));
        }
        Type used = random.nextBoolean() ? bound.type : blurred(bound.type);
        return new Command.Cut(NONE, new Expression.Variable(NONE, bound.name), pattern(used, depth - 1));
    }

    private Command under(Name name, Type type, boolean checked, Supplier<Command> body) {
        scope.push(new Bound(name, type, checked));
        Command command = body.get();
        scope.pop();
        return command;
    }

    private Expression expression(Type type, int depth) {
        Polarity polarity = type.polarity();
        for (Bound bound : scope) {
            boolean alike = bound.type instanceof Declared own && type instanceof Declared wanted
                    ? own.definition() == wanted.definition()
                    : bound.type.isEquivalentTo(type);
            if (!bound.checked && alike && random.nextInt(4) > 0) {
                return new Expression.Variable(NONE, bound.name);
            }
        }
        if (type.is(Connective.INT)) {
            return new Expression.Literal(NONE, BigInteger.valueOf(random.nextInt(10)));
        } else if (type.is(Connective.UNIT) || type.is(Connective.TOP)) {
            return new Expression.Unit(NONE, polarity);
        }
        return switch (depth < -2 || random.nextInt(10) == 0 ? Connective.ATOM : type.connective()) {
            case TENSOR ->
                new Expression.Pair(
                        NONE, polarity, expression(type.part(0), depth - 1), expression(type.part(1), depth - 1));
            case SUM -> {
                Side side = Side.values()[random.nextInt(2)];
                yield new Expression.Injection(NONE, polarity, side, expression(type.part(side.index()), depth - 1));
            }
            case NEGATION -> new Expression.Negation(NONE, polarity, expression(type.part(0), depth - 1));
            case SHIFT -> new Expression.Shift(NONE, polarity, pattern(type.part(0), depth - 1));
            case QUANTIFIER -> {
                Quantified quantified = (Quantified) type;
                Type argument = type(quantified.variable().polarity(), 0, List.of());
                yield new Expression.Witness(
                        NONE, polarity, argument, expression(quantified.instantiate(argument), depth - 1));
            }
            case DECLARED -> {
                Tag tag = pick(((Declared) type).definition().tags());
                yield new Expression.Tagged(NONE, tag, expression(((Declared) type).payload(tag), depth - 1));
            }
            default -> {
                Name a = Name.generated("a", NONE);
                yield new Expression.Mu(NONE, polarity, a, under(a, type, true, () -> command(depth - 1)));
            }
        };
    }

    private Pattern pattern(Type type, int depth) {
        Polarity polarity = type.polarity();
        Name x = Name.generated("x", NONE);
        Name y = Name.generated("y", NONE);
        Supplier<Command> rest = () -> command(depth);
        return switch (random.nextInt(4) == 0 ? Connective.TOP : type.connective()) {
            case UNIT -> new Pattern.Unit(NONE, polarity, rest.get());
            case TENSOR ->
                new Pattern.Pair(
                        NONE, polarity, x, y, under(x, type.part(0), false, () -> under(y, type.part(1), false, rest)));
            case SUM ->
                new Pattern.Branches(
                        NONE, polarity, x, under(x, type.part(0), false, rest), y, under(y, type.part(1), false, rest));
            case NEGATION -> new Pattern.Negation(NONE, polarity, x, under(x, type.part(0), false, rest));
            case SHIFT -> new Pattern.Shift(NONE, polarity, x, type.part(0), under(x, type.part(0), true, rest));
            case QUANTIFIER -> {
                Atom variable = ((Quantified) type).variable().fresh();
                Type body = ((Quantified) type).instantiate(variable);
                yield new Pattern.Quantifier(NONE, polarity, variable, x, under(x, body, false, rest));
            }
            case DECLARED -> cases((Declared) type, rest);
            default -> new Pattern.Mu(NONE, polarity, x, under(x, type, false, rest));
        };
    }

    private Pattern cases(Declared type, Supplier<Command> rest) {
        TypeDefinition definition = type.definition();
        boolean carried = random.nextInt(3) == 0 || annotating || !definition.isPlain();
        List<Pattern.Case> branches = new ArrayList<>();
        for (Tag tag : definition.tags()) {
            Name x = Name.generated("x", NONE);
            branches.add(new Pattern.Case(tag, x, under(x, type.payload(tag), false, rest)));
        }
        Collections.shuffle(branches, random);
        return new Pattern.Cases(NONE, definition, carried ? type.parts() : List.of(), branches);
    }
}
