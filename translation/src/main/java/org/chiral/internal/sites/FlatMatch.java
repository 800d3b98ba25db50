package org.chiral.internal.sites;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.core.Side;
import org.chiral.embedding.Place;
import org.chiral.internal.patterns.DecisionTree;
import org.chiral.internal.patterns.MatchedPart;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.internal.FlatTerm;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * One match, as the flat tests of its decision tree. A row's variable names a part of the scrutinee. In the linear calculus
 * a test consumes its part, so a variable that names a tested part gets it put together again.
 */
final class FlatMatch {
    /** A part of the scrutinee, at one place in the tree. */
    private static final class Held {
        final Flattening.Implied about;

        /** The name that it has; null for the scrutinee, if that needs none. */
        final @Nullable Binder binder;

        /** Once it has been tested: how to make it again. */
        @Nullable
        Supplier<Term> again;

        Held(Flattening.Implied about, @Nullable Binder binder) {
            this.about = about;
            this.binder = binder;
        }
    }

    private final Flattening flattening;
    private final Term.Match match;
    private final Span span;
    private final boolean linear;
    private final Flattening.Implied result;
    private final Map<MatchedPart, Held> held = new HashMap<>();

    FlatMatch(Flattening flattening, Term.Match match) {
        this.flattening = flattening;
        this.match = match;
        this.span = match.span();
        this.linear = flattening.elaboration.language() == Language.LLAM;
        this.result = new Flattening.Implied(match, flattening.elaboration.typeOf(match), true);
    }

    /** A row that cannot be reached is still checked, in a branch that is never taken: {@code if true then … else …}. */
    Term term() {
        List<DecisionTree> trees = DecisionTree.reachingEveryRow(match);
        Term term = term(trees.get(trees.size() - 1));
        for (int i = trees.size() - 2; i >= 0; i--) {
            Term always = flattening.made(
                    new Term.Truth(span, true), result.inside(KnownType.evident(match, SurfaceType.BOOL)));
            term = inner(new Term.If(span, always, term(trees.get(i)), term));
        }
        return flattening.blamed(term, Place.of(match));
    }

    private Term term(DecisionTree tree) {
        MatchedPart root = tree.root();
        Term scrutinee = match.scrutinee();
        Flattening.Implied about =
                annotated(root, new Flattening.Implied(scrutinee, flattening.elaboration.typeOf(scrutinee), true));
        boolean named = !(tree.top() instanceof DecisionTree.Test)
                || (!linear
                        && !(scrutinee instanceof Term.Variable)
                        && !root.binders().stream().allMatch(Patterns::isBlank));
        Binder name = named ? name(root, about) : null;
        held.put(root, new Held(about, name));
        Term term = choice(tree.top());
        return name == null ? term : inner(new Term.Let(span, name, scrutinee, term));
    }

    private Term choice(DecisionTree.Choice choice) {
        if (choice instanceof DecisionTree.Test test) {
            return inner(test(test));
        }
        if (!(choice instanceof DecisionTree.Taken taken)) {
            return inner(flattening.absurd(span));
        }
        Term body = taken.row().body();
        for (int i = taken.variables().size() - 1; i >= 0; i--) {
            Binder binder = taken.variables().get(i).binder();
            MatchedPart part = taken.variables().get(i).part();
            if (held(part).binder != binder && (linear || !Patterns.isBlank(binder))) {
                body = inner(new Term.Let(span, binder, value(part, new SurfacePattern.Variable(binder)), body));
            }
        }
        return body;
    }

    private Term test(DecisionTree.Test test) {
        MatchedPart part = test.part();
        Held whole = held(part);
        Term subject = value(part, test.pattern());
        SurfacePattern shape = part.shape();
        Term term;
        if (part.declaration() != null) {
            term = cases(test, whole, subject, part.declaration());
        } else if (shape instanceof SurfacePattern.Literal) {
            term = splits(test, whole, subject);
        } else if (shape instanceof SurfacePattern.Pair) {
            List<MatchedPart> halves = part.children(BigInteger.ZERO);
            Binder left = hold(halves.get(0), half(whole.about, shape, 0));
            Binder right = hold(halves.get(1), half(whole.about, shape, 1));
            Supplier<Term> pair = () -> new Term.Pair(span, value(halves.get(0), null), value(halves.get(1), null));
            term = new Term.LetPair(span, left, right, subject, branch(test, 0, pair));
        } else if (shape instanceof SurfacePattern.Injection) {
            Binder left = side(test, Side.LEFT);
            Term ifLeft = branch(test, 0, () -> injection(test, Side.LEFT, left));
            Binder right = side(test, Side.RIGHT);
            term = new Term.Case(
                    span, subject, left, ifLeft, right, branch(test, 1, () -> injection(test, Side.RIGHT, right)));
        } else if (shape instanceof SurfacePattern.Truth) {
            Term ifTrue = branch(test, 0, () -> new Term.Truth(span, true));
            term = new Term.If(span, subject, ifTrue, branch(test, 1, () -> new Term.Truth(span, false)));
        } else {
            term = new Term.LetUnit(span, subject, branch(test, 0, () -> new Term.Unit(span)));
        }
        whole.again = null;
        return term;
    }

    private Term branch(DecisionTree.Test test, int head, Supplier<Term> again) {
        return branch(test, Objects.requireNonNull(test.branches().get(BigInteger.valueOf(head))), again);
    }

    private Term branch(DecisionTree.Test test, DecisionTree.Choice choice, Supplier<Term> again) {
        held(test.part()).again = linear ? again : null;
        return choice(choice);
    }

    private Flattening.Implied half(Flattening.Implied pair, SurfacePattern shape, int index) {
        Term component = pair.type() == null && pair.whole() ? Carrying.half(shape, pair.source(), index) : null;
        return component != null
                ? new Flattening.Implied(component, flattening.elaboration.typeOf(component), true)
                : part(pair, Former.PRODUCT, index);
    }

    private static Flattening.Implied part(Flattening.Implied whole, Former former, int index) {
        return whole.inside(whole.type() == null ? null : whole.type().part(former, index));
    }

    private Binder side(DecisionTree.Test test, Side side) {
        Flattening.Implied about = part(held(test.part()).about, Former.SUM, side.index());
        List<MatchedPart> inside = test.part().children(BigInteger.valueOf(side.index()));
        return inside.isEmpty() ? flattening.fresh("v", span, about) : hold(inside.get(0), about);
    }

    private Term injection(DecisionTree.Test test, Side side, Binder payload) {
        List<MatchedPart> inside = test.part().children(BigInteger.valueOf(side.index()));
        return new Term.Injection(span, side, inside.isEmpty() ? flattening.use(payload) : value(inside.get(0), null));
    }

    /** <code>case t of { n => u; v => case v of { … } }</code>. */
    private Term splits(DecisionTree.Test test, Held whole, Term subject) {
        Flattening.Implied integer = whole.about.inside(KnownType.evident(match, SurfaceType.INT));
        List<BigInteger> numbers = List.copyOf(test.branches().keySet());
        Binder rest = flattening.fresh("n", span, integer);
        Binder other = rest;
        Term term = branch(test, Objects.requireNonNull(test.otherwise()), () -> flattening.use(other));
        for (int i = numbers.size() - 1; i >= 0; i--) {
            BigInteger number = numbers.get(i);
            Term ifEqual = branch(
                    test, Objects.requireNonNull(test.branches().get(number)), () -> new Term.Literal(span, number));
            Binder before = flattening.fresh("n", span, integer);
            List<Term> subterms = List.of(i == 0 ? subject : flattening.use(before), ifEqual, term);
            term = inner(new FlatTerm(span, Form.SPLIT, null, number, List.of(rest), subterms));
            rest = before;
        }
        return term;
    }

    private Term cases(DecisionTree.Test test, Held whole, Term subject, DataType type) {
        List<Binder> payloads = new ArrayList<>();
        List<Term> subterms = new ArrayList<>(List.of(subject));
        for (DataType.Member constructor : type.members()) {
            List<MatchedPart> fields = test.part().children(BigInteger.valueOf(constructor.index()));
            List<Flattening.Implied> tuples = flattening.tuples(constructor, whole.about);
            if (fields.isEmpty() && (!linear || !constructor.types().isEmpty())) {
                Binder payload = flattening.fresh("p", span, tuples.get(0));
                payloads.add(payload);
                subterms.add(branch(
                        test,
                        constructor.index(),
                        () -> flattening.withPayload(constructor, flattening.use(payload), whole.about)));
                continue;
            }
            List<Binder> components = new ArrayList<>();
            KnownType owner = KnownType.ofOwner(type, test.pattern().span(), whole.about.type());
            for (int i = 0; i < tuples.size(); i++) {
                components.add(
                        i < fields.size()
                                ? hold(
                                        fields.get(i),
                                        whole.about.inside(
                                                owner == null
                                                        ? null
                                                        : owner.field(constructor, i, flattening.substitutions())))
                                : flattening.fresh("u", span, tuples.get(i)));
            }
            Term body = branch(
                    test,
                    constructor.index(),
                    () -> flattening.tagged(
                            constructor,
                            fields.stream().map(field -> value(field, null)).toList(),
                            whole.about));
            Binder rest = components.get(components.size() - 1);
            if (linear && components.size() > fields.size()) {
                body = inner(new Term.LetUnit(span, flattening.use(rest), body));
            }
            for (int i = components.size() - 2; i >= 0; i--) {
                Binder tuple = flattening.fresh("p", span, tuples.get(i));
                body = inner(new Term.LetPair(span, components.get(i), rest, flattening.use(tuple), body));
                rest = tuple;
            }
            payloads.add(rest);
            subterms.add(body);
        }
        return new FlatTerm(span, Form.CASES, type, BigInteger.ZERO, payloads, subterms);
    }

    private Binder hold(MatchedPart part, Flattening.Implied inherited) {
        Flattening.Implied about = annotated(part, inherited);
        Binder binder = name(part, about);
        held.put(part, new Held(about, binder));
        return binder;
    }

    /** The user's own variable, if that is all that the rows have to say of the part. */
    private Binder name(MatchedPart part, Flattening.Implied about) {
        List<Binder> named = part.binders().stream()
                .filter(binder -> linear || !Patterns.isBlank(binder))
                .limit(2)
                .toList();
        return named.size() == 1 && part.shape() == null && part.annotations().isEmpty()
                ? named.get(0)
                : flattening.fresh(
                        "v", part.shape() == null ? span : part.shape().span(), about);
    }

    private Flattening.Implied annotated(MatchedPart part, Flattening.Implied about) {
        return part.annotations().isEmpty()
                ? about
                : about.inside(written(part.annotations().get(0)));
    }

    private KnownType written(SurfacePattern.Annotated pattern) {
        return KnownType.written(pattern.type(), flattening.elaboration.types().resolve(pattern.type()));
    }

    /** A part as a term, under what the rows ascribe to it. The pattern is the one that asks for it. */
    private Term value(MatchedPart part, @Nullable SurfacePattern pattern) {
        Held it = held(part);
        if (it.again != null) {
            Term again = it.again.get();
            return flattening.implied(again) == null ? flattening.made(again, it.about) : again;
        }
        Term term = match.scrutinee();
        if (it.binder != null) {
            term = flattening.use(it.binder, pattern == null ? it.binder.span() : pattern.span(), it.about);
            term = pattern == null ? term : flattening.tested(term, pattern);
        }
        for (SurfacePattern.Annotated annotated : part.annotations()) {
            term = flattening.made(
                    new Term.Ascription(annotated.span(), term, annotated.type()), it.about.inside(written(annotated)));
            flattening.tested(term, annotated.pattern());
        }
        return term;
    }

    private Held held(MatchedPart part) {
        return Objects.requireNonNull(held.get(part));
    }

    /** A term that gives the match's result. */
    private Term inner(Term term) {
        return flattening.made(term, result);
    }
}
