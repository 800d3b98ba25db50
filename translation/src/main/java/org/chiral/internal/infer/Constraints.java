package org.chiral.internal.infer;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chiral.Language;
import org.chiral.internal.scope.Global;
import org.chiral.internal.sites.Elaboration;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;

/**
 * The typing rules of the surface as equations, solved as they are met. Each term is given the type that its place
 * expects, and each case returns the type that the form has. Linearity is left to the checker.
 */
final class Constraints implements Term.Visitor<SurfaceType> {
    /** A type, and the type variables that are in scope where it is needed. */
    record Scoped(SurfaceType type, BigInteger scope) {}

    final Unifier unifier;
    final Map<Term, Scoped> terms = new IdentityHashMap<>();
    final Map<Symbol, Scoped> variables = new HashMap<>();
    final Map<Global, SurfaceType> open = new LinkedHashMap<>();
    final TypeArguments arguments;
    final Set<String> typeVariables = new HashSet<>();

    private final Elaboration elaboration;
    private final Instantiation instantiation;
    private BigInteger scope = BigInteger.ZERO;

    Constraints(Elaboration elaboration, Instantiation instantiation, boolean patient) {
        Agenda agenda = new Agenda(patient);
        this.unifier = new Unifier(agenda);
        this.elaboration = elaboration;
        this.instantiation = instantiation;
        this.arguments = new TypeArguments(unifier, agenda, instantiation);
        SurfaceType type = unifier.unknown();
        if (elaboration.item() instanceof Item.Definition definition && definition.signature() != null) {
            type = bind(definition.name(), written(definition.body(), definition.signature()));
        }
        check(elaboration.item().body(), type);
        agenda.finish();
        unifier.cutCycles();
    }

    private SurfaceType check(Term term, SurfaceType type) {
        expect(term, unifier.given(type, term));
        visit(term);
        return type;
    }

    private void expect(Term term, SurfaceType type) {
        terms.put(term, new Scoped(type, scope));
    }

    private SurfaceType expected(Term term) {
        return Objects.requireNonNull(terms.get(term)).type;
    }

    private void visit(Term term) {
        fit(term, unifier.given(term.accept(this), term));
    }

    /** Unifies a term's own type with the expected one, once it has been given the type arguments that it lacks. */
    private void fit(Term term, SurfaceType found) {
        SurfaceType expected = expected(term);
        if (found != expected) {
            unifier.unify(term, arguments.toFit(term, found, expected), expected);
        }
    }

    private SurfaceType bind(Symbol variable, SurfaceType type) {
        variables.put(variable, new Scoped(type, scope));
        return type;
    }

    private SurfaceType bind(Term term, Binder binder) {
        return bind(
                binder.symbol(), binder.annotation() == null ? unifier.unknown() : written(term, binder.annotation()));
    }

    private SurfaceType written(Term term, TypeExpr annotation) {
        return unifier.given(elaboration.types().resolve(annotation), term, annotation);
    }

    @Override
    public SurfaceType variable(Term.Variable term) {
        Global global = elaboration.global(term);
        if (global == null) {
            Scoped local = variables.get(term.symbol());
            return local == null ? unifier.unknown() : local.type;
        }
        global.demands()
                .forEach((variable, demand) -> unifier.unify(
                        term, unifier.loosened(demand), open.computeIfAbsent(variable, unused -> unifier.unknown())));
        if (global.kind() == Global.Kind.OPEN) {
            return open.computeIfAbsent(global, unused -> unifier.unknown());
        }
        SurfaceType type = global.annotation().type();
        return unifier.given(global.declaration() == null ? unifier.loosened(type) : type, term);
    }

    @Override
    public SurfaceType application(Term.Application term) {
        return spine(term);
    }

    @Override
    public SurfaceType typeApplication(Term.TypeApplication term) {
        return spine(term);
    }

    /** The arguments of a call come last, so that a polymorphic one meets as much as can be known of its place. */
    private SurfaceType spine(Term whole) {
        Deque<Term> calls = new ArrayDeque<>();
        Term function = whole;
        while (function instanceof Term.Application || function instanceof Term.TypeApplication) {
            calls.push(function);
            function = function.subterms().get(0);
        }
        Deque<Term> waiting = new ArrayDeque<>();
        // The function of a redex follows its arguments, as the body of a `let` follows what it binds.
        Deque<Term> redex = new ArrayDeque<>(1);
        SurfaceType type = function instanceof Term.Variable variable ? variable(variable) : unifier.unknown();
        expect(function, type);
        boolean named = function instanceof Term.Variable;
        if (function instanceof Term.Lambda) {
            redex.add(function);
        } else if (!named) {
            visit(function);
        }
        for (Term call : calls) {
            boolean blind = call instanceof Term.TypeApplication || instantiation != Instantiation.EAGERLY;
            if (blind && unifier.isUnknown(type) && call != calls.peek()) {
                visitAll(waiting);
                visitAll(redex);
            }
            if (call instanceof Term.Application application) {
                type = arguments.toApply(function, type);
                expect(function, type);
                if (named && unifier.isUnknown(type)) {
                    // Nothing but this call says what the function takes.
                    SurfaceType parameter = unifier.unknown();
                    SurfaceType used =
                            SurfaceType.of(Former.FUNCTION, unifier.cited(parameter, call.span()), unifier.unknown());
                    unifier.unify(function, type, unifier.given(used, function));
                    expect(application.argument(), parameter);
                } else {
                    type = unifier.shaped(function, type, Former.FUNCTION);
                    expect(application.argument(), unifier.part(type, 0));
                }
                waiting.add(application.argument());
                type = unifier.part(type, 1);
            } else {
                expect(function, type);
                type = unifier.instantiate(
                        call,
                        unifier.shaped(function, type, Former.FORALL),
                        elaboration.types().resolve(((Term.TypeApplication) call).argument()));
            }
            function = call;
        }
        fit(whole, type);
        visitAll(waiting);
        visitAll(redex);
        return expected(whole);
    }

    private void visitAll(Deque<Term> waiting) {
        while (!waiting.isEmpty()) {
            visit(waiting.poll());
        }
    }

    @Override
    public SurfaceType lambda(Term.Lambda term) {
        SurfaceType function = unifier.shaped(term, expected(term), Former.FUNCTION);
        SurfaceType result = unifier.part(function, 1);
        SurfaceType own = SurfaceType.of(Former.FUNCTION, bind(term, term.parameter()), result);
        unifier.unify(term, unifier.given(own, term), function);
        check(term.body(), result);
        return expected(term);
    }

    @Override
    public SurfaceType typeLambda(Term.TypeLambda term) {
        SurfaceType variable = elaboration.types().variable(term.variable());
        SurfaceType forall = expected(term);
        if (unifier.head(forall).former() != Former.FORALL) {
            forall = unifier.given(unifier.abstraction(variable.symbol()), term);
            unifier.unify(term, forall, expected(term));
        }
        BigInteger outer = scope;
        scope = outer.setBit(unifier.variables.add(variable.symbol()));
        typeVariables.add(term.variable().name());
        check(term.body(), unifier.open(term, forall, variable));
        scope = outer;
        return expected(term);
    }

    /** An introduction with one subterm for each part of its type. */
    private SurfaceType introduce(Term term, Former head) {
        SurfaceType type = unifier.shaped(term, expected(term), head);
        for (int i = 0; i < head.arity(); i++) {
            check(term.subterms().get(i), unifier.part(type, i));
        }
        return expected(term);
    }

    /** An elimination: the first subterm has the given type, and the others give the result. */
    private SurfaceType eliminate(Term term, SurfaceType scrutinee) {
        List<Term> subterms = term.subterms();
        check(subterms.get(0), scrutinee);
        for (Term branch : subterms.subList(1, subterms.size())) {
            check(branch, expected(term));
        }
        return expected(term);
    }

    private SurfaceType onIntegers(Term term, SurfaceType result) {
        for (Term operand : term.subterms()) {
            check(operand, SurfaceType.INT);
        }
        return result;
    }

    @Override
    public SurfaceType ascription(Term.Ascription term) {
        return check(term.term(), written(term, term.type()));
    }

    @Override
    public SurfaceType pair(Term.Pair term) {
        return introduce(term, Former.PRODUCT);
    }

    @Override
    public SurfaceType lazy(Term.Lazy term) {
        return introduce(term, Former.WITH);
    }

    @Override
    public SurfaceType bang(Term.Bang term) {
        return introduce(term, Former.BANG);
    }

    @Override
    public SurfaceType injection(Term.Injection term) {
        SurfaceType sum = unifier.shaped(term, expected(term), Former.SUM);
        check(term.payload(), unifier.part(sum, term.side().index()));
        return expected(term);
    }

    @Override
    public SurfaceType projection(Term.Projection term) {
        return check(term.pair(), unifier.blank(elaboration.language() == Language.LLAM ? Former.WITH : Former.PRODUCT))
                .part(term.side().index());
    }

    @Override
    public SurfaceType let(Term.Let term) {
        // `let f = id in …` only renames id, and keeps it polymorphic.
        arguments.keepPolymorphic(term.bound());
        return eliminate(term, bind(term, term.binder()));
    }

    @Override
    public SurfaceType letRec(Term.LetRec term) {
        return eliminate(term, bind(term.name(), written(term, term.signature())));
    }

    @Override
    public SurfaceType letUnit(Term.LetUnit term) {
        return eliminate(term, SurfaceType.UNIT);
    }

    @Override
    public SurfaceType letPair(Term.LetPair term) {
        return eliminate(term, SurfaceType.of(Former.PRODUCT, bind(term, term.left()), bind(term, term.right())));
    }

    @Override
    public SurfaceType letBang(Term.LetBang term) {
        return eliminate(term, SurfaceType.of(Former.BANG, bind(term, term.binder())));
    }

    @Override
    public SurfaceType caseOf(Term.Case term) {
        return eliminate(term, SurfaceType.of(Former.SUM, bind(term, term.left()), bind(term, term.right())));
    }

    @Override
    public SurfaceType ifThenElse(Term.If term) {
        return eliminate(term, SurfaceType.BOOL);
    }

    @Override
    public SurfaceType absurd(Term.Absurd term) {
        return eliminate(term, SurfaceType.VOID);
    }

    @Override
    public SurfaceType letcc(Term.Letcc term) {
        return check(term.body(), bind(term.label(), expected(term)));
    }

    @Override
    public SurfaceType throwTo(Term.Throw term) {
        Scoped label = variables.get(term.label().symbol());
        return eliminate(term, label == null ? unifier.unknown() : label.type);
    }

    @Override
    public SurfaceType unit(Term.Unit term) {
        return SurfaceType.UNIT;
    }

    @Override
    public SurfaceType truth(Term.Truth term) {
        return SurfaceType.BOOL;
    }

    @Override
    public SurfaceType literal(Term.Literal term) {
        return SurfaceType.INT;
    }

    @Override
    public SurfaceType arithmetic(Term.Arithmetic term) {
        return onIntegers(term, term.operator().isTest() ? SurfaceType.BOOL : SurfaceType.INT);
    }

    @Override
    public SurfaceType print(Term.Print term) {
        return onIntegers(term, SurfaceType.INT);
    }
}
