package org.chiral.internal.sysl;

import static org.chiral.core.Origin.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;

/** Seeded core judgements. The seed fixes the term; the polarity parameter gives that term or its dual. */
final class RandomCore {
    private record Bound(Name name, Polarity polarity, boolean checked) {}

    private final Random random;
    private final Polarity plus;
    private final List<Bound> scope = new ArrayList<>();
    private final List<Bound> unused = new ArrayList<>();

    private final Deque<Atom> variables = new ArrayDeque<>();

    /** With an odd seed, a data type and a codata type, which may mention each other. */
    private final List<TypeDefinition> definitions = new ArrayList<>();

    private List<Atom> parameters = List.of();

    /** Whether to use quantifiers, and to match names soon after they are bound. */
    private boolean rich;

    private RandomCore(long seed, Polarity plus) {
        this.random = new Random(seed * 7919);
        this.plus = plus;
        for (Polarity polarity : seed % 2 == 0 ? List.<Polarity>of() : List.of(plus, plus.opposite())) {
            List<Atom> atoms = Stream.generate(() -> new Atom("p", polarity()))
                    .limit(random.nextInt(3))
                    .toList();
            List<String> tags = List.of("K", "L", "M").subList(0, random.nextInt(4));
            definitions.add(new TypeDefinition("D" + definitions.size(), polarity, atoms, tags));
        }
        for (TypeDefinition definition : definitions) {
            parameters = definition.parameters();
            definition.define(definition.tags().stream()
                    .map(tag -> type(definition.polarity(), 2))
                    .toList());
        }
        parameters = List.of();
    }

    /** Well sorted and well polarised, and typable or not as chance has it. */
    static Judgement judgement(long seed, Polarity plus) {
        RandomCore core = new RandomCore(seed, plus);
        List<Declaration> context = new ArrayList<>();
        for (int i = core.random.nextInt(3); i > 0; i--) {
            Bound free = core.bind(core.polarity(), core.random.nextBoolean());
            context.add(
                    free.checked
                            ? new Declaration.Checked(free.name, core.type(free.polarity, 1))
                            : new Declaration.Synthesised(free.name, free.polarity));
        }
        return new Judgement.Synth(context, core.pattern(core.polarity(), 1 + core.random.nextInt(3)));
    }

    /** A judgement with many shapes that could be nested, and many that only nearly could. */
    static Judgement withShapes(long seed) {
        RandomCore core = new RandomCore(seed, Polarity.POSITIVE);
        core.rich = true;
        Bound free = core.bind(core.polarity(), false);
        return new Judgement.Synth(
                List.of(new Declaration.Synthesised(free.name, free.polarity)), core.pattern(core.polarity(), 6));
    }

    private Polarity polarity() {
        return random.nextBoolean() ? plus : plus.opposite();
    }

    private Type type(Polarity polarity, int depth) {
        if (!variables.isEmpty() && variables.element().polarity() == polarity) {
            return variables.element();
        }
        for (Atom parameter : parameters) {
            if (parameter.polarity() == polarity && random.nextInt(3) == 0) {
                return parameter;
            }
        }
        if (declares(depth)) {
            return definition(polarity).over(argument -> type(argument, depth - 1));
        }
        Connective head = List.of(
                        Connective.UNIT,
                        Connective.UNIT,
                        Connective.TOP,
                        Connective.ZERO,
                        Connective.TENSOR,
                        Connective.SUM,
                        Connective.NEGATION,
                        Connective.SHIFT,
                        Connective.ADJOINT)
                .get(random.nextInt(depth == 0 ? 4 : 9));
        return Type.of(
                head,
                polarity,
                Stream.generate(() -> type(head.partPolarity(polarity), depth - 1))
                        .limit(head.arity())
                        .toArray(Type[]::new));
    }

    private boolean declares(int depth) {
        return depth > 0 && !definitions.isEmpty() && random.nextInt(3) == 0;
    }

    private TypeDefinition definition(Polarity polarity) {
        return definitions.get(polarity == plus ? 0 : 1);
    }

    private Pattern cases(TypeDefinition definition, int depth) {
        List<Type> arguments = definition.isPlain() && random.nextInt(4) > 0
                ? List.of()
                : definition.over(argument -> type(argument, 1)).parts();
        List<Pattern.Case> branches = new ArrayList<>();
        for (Tag tag : definition.tags()) {
            branches.add(new Pattern.Case(tag, bind(definition.polarity(), false).name, under(1, depth)));
        }
        Collections.shuffle(branches, random);
        return new Pattern.Cases(NONE, definition, arguments, branches);
    }

    private Bound bind(Polarity polarity, boolean checked) {
        Bound bound = new Bound(Name.written("n" + scope.size(), NONE), polarity, checked);
        scope.add(bound);
        unused.add(bound);
        return bound;
    }

    /** The command in the scope of the last binders. */
    private Command under(int binders, int depth) {
        Polarity polarity = unused.isEmpty() ? polarity() : unused.get(unused.size() - 1).polarity;
        Bound recent = rich && depth > 0 ? scope.get(Math.max(0, scope.size() - 1 - random.nextInt(3))) : null;
        Command command = recent != null && !recent.checked
                ? matchOn(recent, depth)
                : new Command.Cut(NONE, expression(polarity, depth - 1), pattern(polarity, depth - 1));
        for (int i = 0; i < binders; i++) {
            unused.remove(scope.remove(scope.size() - 1));
        }
        return command;
    }

    /** Now and then the name is used again, or the match is at the wrong polarity, and so must not be nested. */
    private Command matchOn(Bound bound, int depth) {
        unused.remove(bound);
        Polarity polarity = random.nextInt(10) == 0 ? polarity() : bound.polarity;
        return new Command.Cut(NONE, new Expression.Variable(NONE, bound.name), pattern(polarity, depth - 1));
    }

    private Pattern quantifier(Polarity polarity, int depth) {
        Atom variable = new Atom("t", polarity());
        variables.push(variable);
        Pattern match = new Pattern.Quantifier(NONE, polarity, variable, bind(polarity, false).name, under(1, depth));
        variables.pop();
        return match;
    }

    /** Mostly a name that is still unused, so that many terms are linear. */
    private Optional<Name> variable(Polarity polarity, boolean checked) {
        Optional<Bound> found = (random.nextInt(6) == 0 ? scope : unused)
                .stream()
                        .filter(bound -> bound.polarity == polarity && bound.checked == checked)
                        .findFirst();
        found.ifPresent(unused::remove);
        return found.map(Bound::name);
    }

    private Expression expression(Polarity polarity, int depth) {
        Optional<Name> name = depth <= 0 || random.nextBoolean() ? variable(polarity, false) : Optional.empty();
        if (name.isPresent()) {
            return new Expression.Variable(NONE, name.get());
        }
        if (declares(depth) && !definition(polarity).tags().isEmpty()) {
            List<Tag> tags = definition(polarity).tags();
            return new Expression.Tagged(NONE, tags.get(random.nextInt(tags.size())), expression(polarity, depth - 1));
        }
        return switch (depth <= 0 ? 0 : random.nextInt(7)) {
            case 0 -> new Expression.Unit(NONE, polarity);
            case 1 -> new Expression.Mu(NONE, polarity, bind(polarity, true).name, under(1, depth));
            case 2 ->
                new Expression.Pair(NONE, polarity, expression(polarity, depth - 1), expression(polarity, depth - 1));
            case 3 ->
                new Expression.Injection(
                        NONE, polarity, Side.values()[random.nextInt(2)], expression(polarity, depth - 1));
            case 4 -> new Expression.Negation(NONE, polarity, expression(polarity.opposite(), depth - 1));
            case 5 -> new Expression.Shift(NONE, polarity, pattern(polarity.opposite(), depth - 1));
            default -> new Expression.Adjoint(NONE, polarity, bind(polarity.opposite(), false).name, under(1, depth));
        };
    }

    private Pattern pattern(Polarity polarity, int depth) {
        Optional<Name> name = depth <= 0 || random.nextBoolean() ? variable(polarity, true) : Optional.empty();
        if (name.isPresent()) {
            return new Pattern.Variable(NONE, name.get());
        }
        if (declares(depth)) {
            return cases(definition(polarity), depth);
        }
        Polarity other = polarity.opposite();
        return switch (depth <= 0 ? 0 : random.nextInt(rich ? 11 : 8)) {
            case 0 -> new Pattern.Empty(NONE, polarity);
            case 1 -> new Pattern.Mu(NONE, polarity, bind(polarity, false).name, under(1, depth));
            case 2 -> new Pattern.Unit(NONE, polarity, under(0, depth));
            case 3, 9, 10 ->
                new Pattern.Pair(
                        NONE, polarity, bind(polarity, false).name, bind(polarity, false).name, under(2, depth));
            case 4 ->
                new Pattern.Branches(
                        NONE,
                        polarity,
                        bind(polarity, false).name,
                        under(1, depth),
                        bind(polarity, false).name,
                        under(1, depth));
            case 5 -> new Pattern.Negation(NONE, polarity, bind(other, false).name, under(1, depth));
            case 6 -> new Pattern.Shift(NONE, polarity, bind(other, true).name, type(other, 1), under(1, depth));
            case 8 -> quantifier(polarity, depth);
            default -> new Pattern.Adjoint(NONE, polarity, expression(other, depth - 1), type(other, 1));
        };
    }
}
