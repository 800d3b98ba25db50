package org.chiral.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.chiral.core.Operator;
import org.chiral.core.Side;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.parser.Numerals;
import org.chiral.dsl.lambda.Abstraction;
import org.chiral.dsl.lambda.Application;
import org.chiral.dsl.lambda.Arithmetic;
import org.chiral.dsl.lambda.Ascription;
import org.chiral.dsl.lambda.Bang;
import org.chiral.dsl.lambda.Case;
import org.chiral.dsl.lambda.Conditional;
import org.chiral.dsl.lambda.FieldDefinition;
import org.chiral.dsl.lambda.Group;
import org.chiral.dsl.lambda.LamPattern;
import org.chiral.dsl.lambda.LamTerm;
import org.chiral.dsl.lambda.LamType;
import org.chiral.dsl.lambda.LazyPair;
import org.chiral.dsl.lambda.Let;
import org.chiral.dsl.lambda.LetBang;
import org.chiral.dsl.lambda.LetFunction;
import org.chiral.dsl.lambda.LetPair;
import org.chiral.dsl.lambda.LetRec;
import org.chiral.dsl.lambda.LetUnit;
import org.chiral.dsl.lambda.Letcc;
import org.chiral.dsl.lambda.Literal;
import org.chiral.dsl.lambda.Logical;
import org.chiral.dsl.lambda.Match;
import org.chiral.dsl.lambda.Negation;
import org.chiral.dsl.lambda.ObjectTerm;
import org.chiral.dsl.lambda.Observation;
import org.chiral.dsl.lambda.Pair;
import org.chiral.dsl.lambda.Parameter;
import org.chiral.dsl.lambda.PatternParameter;
import org.chiral.dsl.lambda.Prefixed;
import org.chiral.dsl.lambda.Row;
import org.chiral.dsl.lambda.Throw;
import org.chiral.dsl.lambda.Truth;
import org.chiral.dsl.lambda.TupleRest;
import org.chiral.dsl.lambda.TypeAbstraction;
import org.chiral.dsl.lambda.TypeApplication;
import org.chiral.dsl.lambda.UnitTerm;
import org.chiral.dsl.lambda.Variable;
import org.chiral.dsl.lambda.util.LambdaSwitch;
import org.chiral.surface.Binder;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/** From the EMF model of a term to a {@link Term}: grouping brackets go, and each abstraction binds one name. */
final class TermLowering extends LambdaSwitch<Term> {
    private final ParsedItem item;
    private final TypeLowering types;

    TermLowering(ParsedItem item, TypeLowering types) {
        this.item = item;
        this.types = types;
    }

    /** Made when it is needed, as many files have no pattern. */
    private PatternLowering patterns() {
        return new PatternLowering(item, types);
    }

    Clause clause(List<LamPattern> parameters, @Nullable LamType result, LamTerm body) {
        return Clause.of(patterns().all(parameters), types.optional(result), doSwitch(body), item.span(body));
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
            Parameter parameter = term.getParameters().get(i);
            Span span = i == 0 ? whole : TypeLowering.between(item.span(parameter), whole);
            if (parameter instanceof PatternParameter pattern) {
                body = Clause.lambda(span, patterns().doSwitch(pattern.getPattern()), body);
                continue;
            }
            Binder binder = binder(parameter);
            if (term.getAnnotation() != null) {
                Span annotated = TypeLowering.between(binder.span(), item.span(term.getAnnotation()));
                binder = new Binder(annotated, binder.symbol(), types.doSwitch(term.getAnnotation()));
            }
            body = new Term.Lambda(span, binder, body);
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
        if (term.getParameter() instanceof PatternParameter parameter) {
            Term.Row row = new Term.Row(patterns().doSwitch(parameter.getPattern()), doSwitch(term.getBody()));
            return new Term.Match(item.span(term), doSwitch(term.getBound()), List.of(row));
        }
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
        Clause clause = new Clause(types.optional(term.getSignature()), doSwitch(term.getBound()));
        return letRec(item.span(term), types.symbol(term.getBinder()), clause, doSwitch(term.getBody()));
    }

    @Override
    public Term caseLetFunction(LetFunction term) {
        Symbol name = types.symbol(term.getBinder());
        Clause clause = clause(term.getParameters(), term.getResult(), term.getBound());
        Term body = doSwitch(term.getBody());
        return term.isRecursive()
                ? letRec(item.span(term), name, clause, body)
                : new Term.Let(
                        item.span(term), new Binder(name.span(), name, clause.signature()), clause.function(), body);
    }

    private static Term letRec(Span span, Symbol name, Clause clause, Term body) {
        TypeExpr signature = clause.signature();
        return new Term.LetRec(
                span, name, signature == null ? new TypeExpr.Omitted(name.span()) : signature, clause.function(), body);
    }

    @Override
    public Term caseMatch(Match term) {
        PatternLowering patterns = patterns();
        List<Term.Row> rows = new ArrayList<>();
        for (Row row : term.getRows()) {
            rows.add(new Term.Row(patterns.doSwitch(row.getPattern()), doSwitch(row.getBody())));
        }
        return new Term.Match(item.span(term), doSwitch(term.getScrutinee()), List.copyOf(rows));
    }

    @Override
    public Term caseObjectTerm(ObjectTerm term) {
        List<Term.Field> fields = new ArrayList<>();
        for (FieldDefinition field : term.getFields()) {
            Term body = clause(field.getParameters(), null, field.getBody()).function();
            fields.add(new Term.Field(PatternLowering.memberName(item, field.getField()), body));
        }
        return new Term.Fields(item.span(term), null, List.copyOf(fields));
    }

    @Override
    public Term caseObservation(Observation term) {
        return new Term.Observation(
                item.span(term), doSwitch(term.getObject()), PatternLowering.memberName(item, term.getField()));
    }

    @Override
    public Term caseTupleRest(TupleRest term) {
        return new Term.Pair(item.span(term), doSwitch(term.getLeft()), doSwitch(term.getRight()));
    }

    /** {@code -3} is a literal, and any other {@code -t} is {@code 0 - t}. */
    @Override
    public Term caseNegation(Negation term) {
        Span span = item.span(term);
        if (term.getOperand() instanceof Literal literal) {
            return new Term.Literal(span, Numerals.parse(literal.getDigits()).negate());
        }
        Term zero = new Term.Literal(tokenAfter(span, span.start()), BigInteger.ZERO);
        return new Term.Arithmetic(span, Operator.SUBTRACT, zero, doSwitch(term.getOperand()));
    }

    /** {@code t || u} is {@code if t then true else u}, and {@code t && u} is {@code if t then u else false}. */
    @Override
    public Term caseLogical(Logical term) {
        Span span = item.span(term);
        Term known = new Term.Truth(tokenAfter(span, item.span(term.getLeft()).end()), term.isDisjunction());
        Term left = doSwitch(term.getLeft());
        Term right = doSwitch(term.getRight());
        return term.isDisjunction() ? new Term.If(span, left, known, right) : new Term.If(span, left, right, known);
    }

    /** A term that an operator implies is placed at the operator. */
    private static Span tokenAfter(Span whole, int offset) {
        Scanner scanner = new Scanner(Dialect.LAM, whole.passage().text(), offset);
        scanner.nextVisible();
        return new Span(whole.passage(), scanner.start(), scanner.end());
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
            case DIVIDE -> Operator.DIVIDE;
            case REMAINDER -> Operator.REMAINDER;
            case NOT_EQUAL -> Operator.NOT_EQUAL;
            case LESS_OR_EQUAL -> Operator.LESS_OR_EQUAL;
            case GREATER -> Operator.GREATER;
            case GREATER_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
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
