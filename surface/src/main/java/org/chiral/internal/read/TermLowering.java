package org.chiral.internal.read;

import org.chiral.core.Operator;
import org.chiral.core.Side;
import org.chiral.dsl.internal.parser.Numerals;
import org.chiral.dsl.lambda.Abstraction;
import org.chiral.dsl.lambda.Application;
import org.chiral.dsl.lambda.Arithmetic;
import org.chiral.dsl.lambda.Ascription;
import org.chiral.dsl.lambda.Bang;
import org.chiral.dsl.lambda.Case;
import org.chiral.dsl.lambda.Conditional;
import org.chiral.dsl.lambda.Group;
import org.chiral.dsl.lambda.LazyPair;
import org.chiral.dsl.lambda.Let;
import org.chiral.dsl.lambda.LetBang;
import org.chiral.dsl.lambda.LetPair;
import org.chiral.dsl.lambda.LetRec;
import org.chiral.dsl.lambda.LetUnit;
import org.chiral.dsl.lambda.Letcc;
import org.chiral.dsl.lambda.Literal;
import org.chiral.dsl.lambda.Pair;
import org.chiral.dsl.lambda.Parameter;
import org.chiral.dsl.lambda.Prefixed;
import org.chiral.dsl.lambda.Throw;
import org.chiral.dsl.lambda.Truth;
import org.chiral.dsl.lambda.TypeAbstraction;
import org.chiral.dsl.lambda.TypeApplication;
import org.chiral.dsl.lambda.UnitTerm;
import org.chiral.dsl.lambda.Variable;
import org.chiral.dsl.lambda.util.LambdaSwitch;
import org.chiral.surface.Binder;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** From the EMF model of a term to a {@link Term}: grouping brackets go, and each abstraction binds one name. */
final class TermLowering extends LambdaSwitch<Term> {
    private final ParsedItem item;
    private final TypeLowering types;

    TermLowering(ParsedItem item, TypeLowering types) {
        this.item = item;
        this.types = types;
    }

    private Binder binder(Parameter parameter) {
        return new Binder(
                item.span(parameter), types.symbol(parameter.getBinder()), types.optional(parameter.getType()));
    }

    @Override
    public Term.Variable caseVariable(Variable term) {
        Symbol symbol = term.getTarget() == null ? null : types.symbol(term.getTarget());
        return new Term.Variable(item.span(term), symbol == null ? item.name(term) : symbol.name(), symbol);
    }

    @Override
    public Term caseAbstraction(Abstraction term) {
        Term body = doSwitch(term.getBody());
        Span whole = item.span(term);
        for (int i = term.getParameters().size() - 1; i >= 0; i--) {
            Binder binder = binder(term.getParameters().get(i));
            if (term.getAnnotation() != null) {
                Span span = TypeLowering.between(binder.span(), item.span(term.getAnnotation()));
                binder = new Binder(span, binder.symbol(), types.doSwitch(term.getAnnotation()));
            }
            body = new Term.Lambda(i == 0 ? whole : TypeLowering.between(binder.span(), whole), binder, body);
        }
        return body;
    }

    @Override
    public Term caseTypeAbstraction(TypeAbstraction term) {
        Term body = doSwitch(term.getBody());
        Span whole = item.span(term);
        for (int i = term.getBinders().size() - 1; i >= 0; i--) {
            Symbol variable = types.symbol(term.getBinders().get(i));
            body = new Term.TypeLambda(i == 0 ? whole : TypeLowering.between(variable.span(), whole), variable, body);
        }
        return body;
    }

    @Override
    public Term caseApplication(Application term) {
        return new Term.Application(item.span(term), doSwitch(term.getFunction()), doSwitch(term.getArgument()));
    }

    @Override
    public Term caseTypeApplication(TypeApplication term) {
        return new Term.TypeApplication(
                item.span(term), doSwitch(term.getFunction()), types.doSwitch(term.getArgument()));
    }

    @Override
    public Term caseGroup(Group term) {
        return doSwitch(term.getTerm());
    }

    @Override
    public Term caseAscription(Ascription term) {
        return new Term.Ascription(item.span(term), doSwitch(term.getTerm()), types.doSwitch(term.getType()));
    }

    @Override
    public Term caseUnitTerm(UnitTerm term) {
        return new Term.Unit(item.span(term));
    }

    @Override
    public Term casePair(Pair term) {
        return new Term.Pair(item.span(term), doSwitch(term.getLeft()), doSwitch(term.getRight()));
    }

    @Override
    public Term caseLazyPair(LazyPair term) {
        return new Term.Lazy(item.span(term), doSwitch(term.getLeft()), doSwitch(term.getRight()));
    }

    @Override
    public Term caseBang(Bang term) {
        return new Term.Bang(item.span(term), doSwitch(term.getBody()));
    }

    @Override
    public Term casePrefixed(Prefixed term) {
        Span span = item.span(term);
        Term operand = doSwitch(term.getOperand());
        return switch (term.getPrefix()) {
            case FST -> new Term.Projection(span, Side.LEFT, operand);
            case SND -> new Term.Projection(span, Side.RIGHT, operand);
            case INL -> new Term.Injection(span, Side.LEFT, operand);
            case INR -> new Term.Injection(span, Side.RIGHT, operand);
            case ABSURD -> new Term.Absurd(span, operand);
            case PRINT -> new Term.Print(span, operand);
        };
    }

    @Override
    public Term caseCase(Case term) {
        return new Term.Case(
                item.span(term),
                doSwitch(term.getScrutinee()),
                binder(term.getLeft()),
                doSwitch(term.getIfLeft()),
                binder(term.getRight()),
                doSwitch(term.getIfRight()));
    }

    @Override
    public Term caseLet(Let term) {
        return new Term.Let(
                item.span(term), binder(term.getParameter()), doSwitch(term.getBound()), doSwitch(term.getBody()));
    }

    @Override
    public Term caseLetUnit(LetUnit term) {
        return new Term.LetUnit(item.span(term), doSwitch(term.getBound()), doSwitch(term.getBody()));
    }

    @Override
    public Term caseLetPair(LetPair term) {
        return new Term.LetPair(
                item.span(term),
                binder(term.getLeft()),
                binder(term.getRight()),
                doSwitch(term.getBound()),
                doSwitch(term.getBody()));
    }

    @Override
    public Term caseLetBang(LetBang term) {
        return new Term.LetBang(
                item.span(term), binder(term.getParameter()), doSwitch(term.getBound()), doSwitch(term.getBody()));
    }

    @Override
    public Term caseLetRec(LetRec term) {
        return new Term.LetRec(
                item.span(term),
                types.symbol(term.getBinder()),
                types.doSwitch(term.getSignature()),
                doSwitch(term.getBound()),
                doSwitch(term.getBody()));
    }

    @Override
    public Term caseTruth(Truth term) {
        return new Term.Truth(item.span(term), term.isValue());
    }

    @Override
    public Term caseConditional(Conditional term) {
        return new Term.If(
                item.span(term),
                doSwitch(term.getCondition()),
                doSwitch(term.getIfTrue()),
                doSwitch(term.getIfFalse()));
    }

    @Override
    public Term caseLiteral(Literal term) {
        return new Term.Literal(item.span(term), Numerals.parse(term.getDigits()));
    }

    @Override
    public Term caseArithmetic(Arithmetic term) {
        Operator operator = switch (term.getOperator()) {
            case PLUS -> Operator.ADD;
            case MINUS -> Operator.SUBTRACT;
            case TIMES -> Operator.MULTIPLY;
            case EQUAL -> Operator.EQUAL;
            case LESS -> Operator.LESS;
        };
        return new Term.Arithmetic(item.span(term), operator, doSwitch(term.getLeft()), doSwitch(term.getRight()));
    }

    @Override
    public Term caseLetcc(Letcc term) {
        return new Term.Letcc(item.span(term), types.symbol(term.getLabel()), doSwitch(term.getBody()));
    }

    @Override
    public Term caseThrow(Throw term) {
        return new Term.Throw(item.span(term), caseVariable(term.getLabel()), doSwitch(term.getThrown()));
    }
}
