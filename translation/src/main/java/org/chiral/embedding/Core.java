package org.chiral.embedding;

import java.math.BigInteger;
import java.util.List;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Operator;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.core.Type;
import org.chiral.surface.Binder;
import org.chiral.surface.Term;

/** Builds core nodes at one place, under the names of the ASCII syntax, so that code can read like its equation. */
public record Core(Place place) {
    private static final Polarity PLUS = Polarity.POSITIVE;
    private static final Polarity MINUS = Polarity.NEGATIVE;

    /** A name, and the command in its scope. */
    public record Bound(Name name, Command body) {}

    /** See {@link Place#of(Term)}. */
    public static Core of(Term term) {
        return new Core(Place.of(term));
    }

    public static Core of(Binder binder) {
        return new Core(Place.of(binder));
    }

    /** See {@link Place#within}. */
    public static Core within(Term term) {
        return new Core(Place.within(term));
    }

    public Core carrying(Annotation annotation) {
        return new Core(place.carrying(annotation));
    }

    /** A name that is different from every other. */
    public Name fresh(String hint) {
        return Name.generated(hint, place);
    }

    /** {@code ⟨e | p⟩}. */
    public Command cut(Expression expression, Pattern pattern) {
        return new Command.Cut(place, expression, pattern);
    }

    /** {@code ⟨e | a⟩}, for a name in X. */
    public Command cut(Expression expression, Name name) {
        return cut(expression, pattern(name));
    }

    /** {@code ⟨x | p⟩}, for a name in Σ. */
    public Command cut(Name name, Pattern pattern) {
        return cut(expression(name), pattern);
    }

    /** {@code op(e, e | p)}. */
    public Command primitive(Operator operator, List<Expression> operands, Pattern result) {
        return new Command.Primitive(place, operator, operands, result);
    }

    /** A name in Σ. */
    public Expression expression(Name name) {
        return new Expression.Variable(place, name);
    }

    /** A name in X. */
    public Pattern pattern(Name name) {
        return new Pattern.Variable(place, name);
    }

    /** {@code μ⁺a. c}. */
    public Expression muPlus(Name a, Command body) {
        return new Expression.Mu(place, PLUS, a, body);
    }

    /** {@code μ⁻b. c}. */
    public Pattern muMinus(Name b, Command body) {
        return new Pattern.Mu(place, MINUS, b, body);
    }

    /** {@code μ̃⁺x. c}. */
    public Pattern muTildePlus(Name x, Command body) {
        return new Pattern.Mu(place, PLUS, x, body);
    }

    /** {@code μ̃⁻x. c}. */
    public Expression muTildeMinus(Name x, Command body) {
        return new Expression.Mu(place, MINUS, x, body);
    }

    /** {@code ⟨⟩}. */
    public Expression unit() {
        return new Expression.Unit(place, PLUS);
    }

    public Expression literal(BigInteger value) {
        return new Expression.Literal(place, value);
    }

    /** {@code ⟨e, e⟩}. */
    public Expression pair(Expression left, Expression right) {
        return new Expression.Pair(place, PLUS, left, right);
    }

    /** {@code [e, e]}. */
    public Expression stack(Expression left, Expression right) {
        return new Expression.Pair(place, MINUS, left, right);
    }

    /** {@code ιL e} or {@code ιR e}. */
    public Expression inject(Side side, Expression body) {
        return new Expression.Injection(place, PLUS, side, body);
    }

    /** {@code πL e} or {@code πR e}. */
    public Expression project(Side side, Expression body) {
        return new Expression.Injection(place, MINUS, side, body);
    }

    /** {@code ¬e}. */
    public Expression not(Expression body) {
        return new Expression.Negation(place, MINUS, body);
    }

    /** {@code ↓p}. */
    public Expression down(Pattern body) {
        return new Expression.Shift(place, PLUS, body);
    }

    /** {@code ↑p}. */
    public Expression up(Pattern body) {
        return new Expression.Shift(place, MINUS, body);
    }

    /** {@code inst [T] e}. */
    public Expression inst(Type argument, Expression body) {
        return new Expression.Witness(place, MINUS, argument, body);
    }

    /** <code>comatch { c ⇒ ⇑x }</code>. */
    public Expression unbox(Name x, Command body) {
        return new Expression.Adjoint(place, MINUS, x, body);
    }

    /** {@code ⇑(e :: A)}. */
    public Pattern box(Expression body, Type annotation) {
        return new Pattern.Adjoint(place, MINUS, body, annotation);
    }

    /** <code>match { }</code>. */
    public Pattern matchEmpty() {
        return new Pattern.Empty(place, PLUS);
    }

    /** <code>match { ⟨⟩ ⇒ c }</code>. */
    public Pattern matchUnit(Command body) {
        return new Pattern.Unit(place, PLUS, body);
    }

    /** <code>match { ⟨x, y⟩ ⇒ c }</code>. */
    public Pattern matchPair(Name x, Name y, Command body) {
        return new Pattern.Pair(place, PLUS, x, y, body);
    }

    /** <code>match { ιL x ⇒ c; ιR y ⇒ d }</code>. */
    public Pattern matchSum(Bound left, Bound right) {
        return new Pattern.Branches(place, PLUS, left.name, left.body, right.name, right.body);
    }

    /** <code>match { ↓(x :: N) ⇒ c }</code>. */
    public Pattern matchDown(Name x, Type annotation, Command body) {
        return new Pattern.Shift(place, PLUS, x, annotation, body);
    }

    /** <code>comatch { c ⇒ [a, b] }</code>. */
    public Pattern comatchStack(Name a, Name b, Command body) {
        return new Pattern.Pair(place, MINUS, a, b, body);
    }

    /** <code>comatch { c ⇒ πL a; d ⇒ πR b }</code>. */
    public Pattern comatchWith(Bound left, Bound right) {
        return new Pattern.Branches(place, MINUS, left.name, left.body, right.name, right.body);
    }

    /** <code>comatch { c ⇒ ¬x }</code>. */
    public Pattern comatchNot(Name x, Command body) {
        return new Pattern.Negation(place, MINUS, x, body);
    }

    /** <code>comatch { c ⇒ ↑(a :: A) }</code>. */
    public Pattern comatchUp(Name a, Type annotation, Command body) {
        return new Pattern.Shift(place, MINUS, a, annotation, body);
    }

    /** <code>comatch { c ⇒ inst [a] b }</code>. */
    public Pattern comatchInst(Atom variable, Name b, Command body) {
        return new Pattern.Quantifier(place, MINUS, variable, b, body);
    }

    /** {@code fix (x :: N). p}. */
    public Pattern fix(Name x, Type annotation, Pattern body) {
        return new Pattern.Fix(place, x, annotation, body);
    }

    /** <code>comatch { ⟨e | a⟩ ⇒ ↑(a :: A) }</code>: the computation that returns e. */
    public Pattern returning(Expression value, Type annotation) {
        Name a = fresh("a");
        return comatchUp(a, annotation, cut(value, a));
    }
}
