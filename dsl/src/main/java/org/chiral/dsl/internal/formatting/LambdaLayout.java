package org.chiral.dsl.internal.formatting;

import static org.chiral.dsl.internal.formatting.Plan.Break.FILL;
import static org.chiral.dsl.internal.formatting.Plan.Break.HANG;
import static org.chiral.dsl.internal.formatting.Plan.Break.TOGETHER;

import java.util.Comparator;
import java.util.List;
import org.chiral.dsl.lambda.Abstraction;
import org.chiral.dsl.lambda.Application;
import org.chiral.dsl.lambda.Arithmetic;
import org.chiral.dsl.lambda.Ascription;
import org.chiral.dsl.lambda.Case;
import org.chiral.dsl.lambda.CodataItem;
import org.chiral.dsl.lambda.Conditional;
import org.chiral.dsl.lambda.ConstructorDeclaration;
import org.chiral.dsl.lambda.ConstructorPattern;
import org.chiral.dsl.lambda.DataItem;
import org.chiral.dsl.lambda.Definition;
import org.chiral.dsl.lambda.Evaluation;
import org.chiral.dsl.lambda.FieldDefinition;
import org.chiral.dsl.lambda.ForallType;
import org.chiral.dsl.lambda.FunctionDefinition;
import org.chiral.dsl.lambda.FunctionType;
import org.chiral.dsl.lambda.Group;
import org.chiral.dsl.lambda.Header;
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
import org.chiral.dsl.lambda.LiteralPattern;
import org.chiral.dsl.lambda.Logical;
import org.chiral.dsl.lambda.Match;
import org.chiral.dsl.lambda.Negation;
import org.chiral.dsl.lambda.ObjectTerm;
import org.chiral.dsl.lambda.Observation;
import org.chiral.dsl.lambda.Pair;
import org.chiral.dsl.lambda.ProductType;
import org.chiral.dsl.lambda.Row;
import org.chiral.dsl.lambda.SumType;
import org.chiral.dsl.lambda.TuplePattern;
import org.chiral.dsl.lambda.TupleRest;
import org.chiral.dsl.lambda.TypeAbstraction;
import org.chiral.dsl.lambda.TypeApplication;
import org.chiral.dsl.lambda.TypeItem;
import org.chiral.dsl.lambda.WithType;
import org.eclipse.emf.ecore.EObject;

/** Where the lines of {@code .lam} and {@code .llam} may break. */
final class LambdaLayout extends Layout {
    LambdaLayout(Plan plan) {
        super(plan);
    }

    @Override
    void form(EObject form) {
        if (form instanceof LamTerm term) {
            term(term);
        } else if (form instanceof LamType type) {
            type(type);
        } else if (form instanceof LamPattern pattern) {
            pattern(pattern);
        } else if (form instanceof Definition definition) {
            definition(plan.hanging(form), List.of(), definition.getBody());
        } else if (form instanceof FunctionDefinition function) {
            definition(plan.hanging(form), function.getParameters(), function.getBody());
        } else if (form instanceof FieldDefinition field) {
            definition(plan.hanging(form), field.getParameters(), field.getBody());
        } else if (form instanceof Row row) {
            row(plan.first(row), row.getBody());
        } else if (form instanceof DataItem data) {
            constructors(data);
        } else if (form instanceof ConstructorDeclaration constructor) {
            arguments(plan.aligned(form), constructor.getFields(), 2);
        } else if (form instanceof CodataItem codata) {
            braces(form, codata.getFields().stream().map(plan::first).toList());
        } else if (form instanceof Evaluation evaluation) {
            plan.hanging(form).breakBefore(evaluation.getBody(), isLet(evaluation.getBody()) ? FILL : HANG, 2);
        } else if (form instanceof TypeItem item && item.getBody() != null) {
            plan.hanging(form).breakBefore(item.getBody(), FILL, 2);
        } else if (form instanceof Header) {
            plan.join(1, plan.end(form));
        }
    }

    private void definition(Plan.Group group, List<LamPattern> parameters, LamTerm body) {
        arguments(group, parameters, 4);
        group.breakBefore(body, hangs(body) ? HANG : FILL, 2);
    }

    private void arguments(Plan.Group group, List<? extends EObject> arguments, int indent) {
        arguments.forEach(argument -> group.breakBefore(argument, HANG, indent));
    }

    /** On one line, or each on its own after its {@code |}. The first has the {@code =} if it has no bar. */
    private void constructors(DataItem data) {
        Plan.Group group = plan.hanging(data);
        for (ConstructorDeclaration constructor : data.getConstructors()) {
            int sign = plan.first(constructor) - 1;
            group.breakAt(sign, TOGETHER, 2);
            plan.moveBreak(sign + 1, sign);
        }
    }

    private void pattern(LamPattern pattern) {
        if (pattern instanceof LiteralPattern) {
            plan.join(plan.first(pattern), plan.end(pattern));
        } else if (pattern instanceof ConstructorPattern constructor) {
            arguments(plan.aligned(pattern), constructor.getArguments(), 2);
        } else if (pattern instanceof TuplePattern tuple) {
            arguments(plan.aligned(pattern), tuple.getRest(), 1);
        }
    }

    private void type(LamType type) {
        if (type instanceof ForallType forall) {
            plan.hanging(type).breakBefore(forall.getBody(), HANG, 4);
        } else if (type instanceof FunctionType
                || type instanceof SumType
                || type instanceof ProductType
                || type instanceof WithType) {
            infixType(type);
        }
    }

    private void term(LamTerm term) {
        List<EObject> parts = term.eContents();
        if (isFunction(term)) {
            LamTerm body = term instanceof Abstraction lambda ? lambda.getBody() : ((TypeAbstraction) term).getBody();
            Plan.Group group = plan.hanging(term).breakBefore(body, isFunction(body) ? HANG : FILL, 2);
            for (EObject parameter : parts.subList(1, parts.size())) {
                if (parameter != body && !(parameter instanceof LamType)) {
                    group.breakBefore(parameter, FILL, 4);
                }
            }
        } else if (isLet(term)) {
            let(term);
        } else if (term instanceof Application application) {
            LamTerm argument = application.getArgument();
            boolean last = !(term.eContainer() instanceof Application outer && outer.getFunction() == term);
            plan.hanging(term).breakBefore(argument, last && isBracketedFunction(argument) ? HANG : FILL, 2);
        } else if (term instanceof TypeApplication application) {
            plan.hanging(term).breakAt(plan.end(application.getFunction()), FILL, 2);
        } else if (term instanceof Arithmetic arithmetic) {
            plan.hanging(term).breakAt(plan.end(arithmetic.getLeft()), FILL, 2);
        } else if (term instanceof Logical logical) {
            plan.hanging(term).breakAt(plan.end(logical.getLeft()), FILL, 2);
        } else if (term instanceof Negation) {
            plan.join(plan.first(term), plan.first(term) + 2);
        } else if (term instanceof Observation observation) {
            plan.join(plan.end(observation.getObject()), plan.end(term));
            plan.hanging(term).breakAt(plan.end(observation.getObject()), FILL, 2);
        } else if (term instanceof Match match) {
            braces(term, match.getRows().stream().map(plan::first).toList());
        } else if (term instanceof ObjectTerm object) {
            braces(term, object.getFields().stream().map(plan::first).toList());
        } else if (term instanceof Conditional conditional) {
            conditional(conditional);
        } else if (term instanceof Case match) {
            branches(match);
        } else if (term instanceof Pair pair) {
            components(plan.aligned(term), pair.getRight());
        } else if (term instanceof LazyPair pair) {
            plan.aligned(plan.first(term) + 1, plan.end(term)).breakBefore(pair.getRight(), FILL, 1);
        } else if (term instanceof Ascription ascription) {
            plan.aligned(term).breakAt(plan.end(ascription.getTerm()), FILL, 1);
        }
    }

    private void components(Plan.Group tuple, LamTerm second) {
        for (LamTerm rest = second; rest != null; rest = rest instanceof TupleRest more ? more.getRight() : null) {
            tuple.breakBefore(rest, FILL, 1);
        }
    }

    /** A chain of {@code let}s stands on one line, or each on its own. */
    private void let(LamTerm let) {
        List<LamTerm> terms = let.eContents().stream()
                .filter(LamTerm.class::isInstance)
                .map(LamTerm.class::cast)
                .sorted(Comparator.comparingInt(plan::first))
                .toList();
        LamTerm body = terms.get(terms.size() - 1);
        Plan.Group chain = chain(let, () -> plan.aligned(let)).breakBefore(body, TOGETHER, 0);
        if (terms.size() == 2) {
            LamTerm bound = terms.get(0);
            definition(
                    plan.aligned(plan.first(let), plan.end(bound)),
                    let instanceof LetFunction function ? function.getParameters() : List.of(),
                    bound);
        }
        if (isLet(body)) {
            continues(body, chain);
        }
    }

    /** So does a chain of {@code else if}s. */
    private void conditional(Conditional term) {
        int otherwise = plan.end(term.getIfTrue());
        Plan.Group chain = chain(term, () -> plan.aligned(term)).breakAt(otherwise, TOGETHER, 0);
        int start = chain.first == plan.first(term) ? chain.first : plan.first(term) - 1;
        plan.aligned(start, otherwise).breakBefore(term.getIfTrue(), FILL, 2);
        if (term.getIfFalse() instanceof Conditional next) {
            continues(next, chain);
        } else {
            plan.aligned(otherwise, plan.end(term)).breakBefore(term.getIfFalse(), FILL, 2);
        }
    }

    private void branches(Case match) {
        int left = plan.first(match.getLeft()) - 1;
        int right = plan.first(match.getRight()) - 1;
        braces(match, List.of(left, right));
        row(left, match.getIfLeft());
        row(right, match.getIfRight());
    }

    /** What stands between braces is on one line, or each part on its own. */
    private void braces(EObject form, List<Integer> starts) {
        Plan.Group group = plan.hanging(form);
        starts.forEach(start -> group.breakAt(start, TOGETHER, 2));
        group.breakAt(plan.end(form) - 1, TOGETHER, 0);
    }

    private void row(int start, LamTerm body) {
        plan.aligned(start, plan.end(body))
                .breakBefore(body, body instanceof Match || body instanceof ObjectTerm ? HANG : FILL, 2);
    }

    /** Whether a term may start beside an {@code =}, and go on below. */
    private static boolean hangs(LamTerm term) {
        return isFunction(term) || term instanceof Case || term instanceof Match || term instanceof ObjectTerm;
    }

    private static boolean isFunction(LamTerm term) {
        return term instanceof Abstraction || term instanceof TypeAbstraction;
    }

    private static boolean isBracketedFunction(LamTerm term) {
        return term instanceof Group group && isFunction(group.getTerm());
    }

    private static boolean isLet(LamTerm term) {
        return term instanceof Let
                || term instanceof LetUnit
                || term instanceof LetPair
                || term instanceof LetRec
                || term instanceof LetFunction
                || term instanceof LetBang
                || term instanceof Letcc;
    }
}
