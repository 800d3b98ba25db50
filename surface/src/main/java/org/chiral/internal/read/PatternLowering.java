package org.chiral.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.chiral.core.Side;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.parser.Numerals;
import org.chiral.dsl.lambda.ConstructorPattern;
import org.chiral.dsl.lambda.GroupPattern;
import org.chiral.dsl.lambda.InjectionPattern;
import org.chiral.dsl.lambda.LamPattern;
import org.chiral.dsl.lambda.LiteralPattern;
import org.chiral.dsl.lambda.TruthPattern;
import org.chiral.dsl.lambda.TuplePattern;
import org.chiral.dsl.lambda.TypedPattern;
import org.chiral.dsl.lambda.UnitPattern;
import org.chiral.dsl.lambda.VariablePattern;
import org.chiral.dsl.lambda.util.LambdaSwitch;
import org.chiral.surface.Binder;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.eclipse.emf.ecore.EObject;

/** From the EMF model of a pattern to a {@link SurfacePattern}: grouping brackets go, and tuples become pairs. */
final class PatternLowering extends LambdaSwitch<SurfacePattern> {
    private final ParsedItem item;
    private final TypeLowering types;

    PatternLowering(ParsedItem item, TypeLowering types) {
        this.item = item;
        this.types = types;
    }

    @Override
    public SurfacePattern caseVariablePattern(VariablePattern pattern) {
        return new SurfacePattern.Variable(new Binder(item.span(pattern), types.symbol(pattern.getBinder()), null));
    }

    @Override
    public SurfacePattern caseTypedPattern(TypedPattern pattern) {
        SurfacePattern inner = doSwitch(pattern.getPattern());
        TypeExpr type = types.doSwitch(pattern.getType());
        return inner instanceof SurfacePattern.Variable name && name.binder().annotation() == null
                ? new SurfacePattern.Variable(
                        new Binder(item.span(pattern), name.binder().symbol(), type))
                : new SurfacePattern.Annotated(item.span(pattern), inner, type);
    }

    @Override
    public SurfacePattern caseGroupPattern(GroupPattern pattern) {
        return doSwitch(pattern.getPattern());
    }

    @Override
    public SurfacePattern caseLiteralPattern(LiteralPattern pattern) {
        BigInteger size = Numerals.parse(pattern.getDigits());
        return new SurfacePattern.Literal(item.span(pattern), pattern.isNegative() ? size.negate() : size);
    }

    @Override
    public SurfacePattern caseTruthPattern(TruthPattern pattern) {
        return new SurfacePattern.Truth(item.span(pattern), pattern.isValue());
    }

    @Override
    public SurfacePattern caseUnitPattern(UnitPattern pattern) {
        return new SurfacePattern.Unit(item.span(pattern));
    }

    @Override
    public SurfacePattern caseTuplePattern(TuplePattern pattern) {
        List<LamPattern> rest = pattern.getRest();
        LamPattern last = rest.get(rest.size() - 1);
        SurfacePattern right = doSwitch(last);
        for (int i = rest.size() - 2; i >= 0; i--) {
            Span span = TypeLowering.between(item.span(rest.get(i)), item.span(last));
            right = new SurfacePattern.Pair(span, doSwitch(rest.get(i)), right);
        }
        return new SurfacePattern.Pair(item.span(pattern), doSwitch(pattern.getFirst()), right);
    }

    @Override
    public SurfacePattern caseInjectionPattern(InjectionPattern pattern) {
        return new SurfacePattern.Injection(
                item.span(pattern), pattern.isSecond() ? Side.RIGHT : Side.LEFT, doSwitch(pattern.getPayload()));
    }

    @Override
    public SurfacePattern caseConstructorPattern(ConstructorPattern pattern) {
        return new SurfacePattern.Constructor(
                item.span(pattern), memberName(item, pattern), all(pattern.getArguments()));
    }

    List<SurfacePattern> all(List<LamPattern> patterns) {
        List<SurfacePattern> lowered = new ArrayList<>(patterns.size());
        for (LamPattern pattern : patterns) {
            lowered.add(doSwitch(pattern));
        }
        return List.copyOf(lowered);
    }

    /** The name with which a pattern or a field starts. */
    static Term.MemberName memberName(ParsedItem item, EObject user) {
        Span whole = item.span(user);
        Span name = new Span(
                whole.passage(), whole.start(), Scanner.nameEnd(whole.passage().text(), whole.start()));
        return new Term.MemberName(name, item.name(user), null);
    }
}
