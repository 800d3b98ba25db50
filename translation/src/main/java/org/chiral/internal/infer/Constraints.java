package org.chiral.internal.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.internal.scope.Global;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.types.TypeMap;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/**
 * The rules in the table of forms as equations, solved as they are met. Each term is given the type that its place
 * expects. Names, calls, {@code let} and {@code /\} have code of their own, for the sake of quantifiers. Linearity is left
 * to the checker.
 */
final class Constraints {
    final Unifier unifier;
    final Map<Term, ScopedType> terms = new IdentityHashMap<>();
    final Map<Symbol, ScopedType> variables = new HashMap<>();
    final Map<Global, SurfaceType> open = new LinkedHashMap<>();
    final TypeArguments arguments;
    final TypeAbstractions abstractions;

    /** The uses of each recursive function with no signature, within itself or its group. There it has one type. */
    final Map<Symbol, List<Term>> recursion = new HashMap<>();

    /** Whether a {@code let rec} has no signature. */
    boolean lacksSignatures;

    private final Tactic tactic;
    private final DeclaredConstraints declared;
    private Elaboration elaboration;
    private BoundVariables scope = BoundVariables.NONE;

    /** For one item, or for the members of a mutually recursive group. */
    Constraints(List<Elaboration> group, Tactic tactic) {
        this.unifier = new Unifier(new Agenda(tactic.patient()));
        this.tactic = tactic;
        this.elaboration = group.get(0);
        this.arguments = new TypeArguments(unifier, tactic.instantiation());
        this.abstractions = new TypeAbstractions(
                unifier, tactic, name -> group.get(0).types().scope().type(name) != null);
        this.declared = new DeclaredConstraints(this);
        List<SurfaceType> types = new ArrayList<>();
        for (Elaboration member : group) {
            elaboration = member;
            abstractions.reserve(member.item().body());
            types.add(
                    member.item() instanceof Item.Definition definition
                            ? define(definition.name(), definition.signature(), definition.body())
                            : unifier.unknown());
        }
        for (int i = 0; i < group.size(); i++) {
            elaboration = group.get(i);
            declared.checkWhole(elaboration.item().body(), types.get(i));
        }
        unifier.agenda.finish();
        unifier.cutCycles();
    }

    /** Binds a name that its own function may use. */
    private SurfaceType define(Symbol name, @Nullable TypeExpr signature, Term function) {
        unifier.proposed |= signature instanceof TypeExpr.Inferred;
        if (signature == null) {
            recursion.put(name, new ArrayList<>());
        } else if (tactic.generalisesLets()) {
            arguments.treatAsDefinition(name);
        }
        return bind(name, signature == null ? unifier.unknown() : written(function, signature));
    }

    void check(Term term, SurfaceType type) {
        expect(term, unifier.given(type, term));
        visit(term);
    }

    private void expect(Term term, SurfaceType type) {
        terms.put(term, new ScopedType(type, scope));
    }

    private SurfaceType expected(Term term) {
        return Objects.requireNonNull(terms.get(term)).type();
    }

    private void visit(Term term) {
        Parts parts = Parts.of(term, elaboration.language());
        BoundVariables outer = scope;
        ScopedType place = abstractions.opened(term, parts, Objects.requireNonNull(terms.get(term)));
        terms.put(term, place);
        scope = place.scope();
        switch (parts.form()) {
            case VARIABLE -> fit(term, variable((Term.Variable) term));
            case APPLICATION, TYPE_APPLICATION -> spine(term);
            case TYPE_LAMBDA -> typeLambda((Term.TypeLambda) term);
            case LET, LET_REC -> let(term, parts);
            case CONSTRUCTION -> declared.construction((Term.Construction) term, place.type());
            case OBJECT -> declared.object((Term.Fields) term, place.type());
            case OBSERVATION -> fit(term, declared.observation((Term.Observation) term));
            case MATCH -> declared.match((Term.Match) term, place.type());
            default -> byRule(term, parts);
        }
        scope = outer;
    }

    /** A function with no annotation is generalised. So is an object or a bare constructor, which runs nothing either. */
    private void let(Term term, Parts parts) {
        Binder binder = parts.binder(0);
        Term bound = parts.subterm(0);
        boolean value = bound instanceof Term.Lambda
                || bound instanceof Term.Fields
                || (bound instanceof Term.Construction bare && bare.arguments().isEmpty());
        lacksSignatures |= term instanceof Term.LetRec && binder.annotation() == null;
        boolean generalises = tactic.generalisesLets() && binder.annotation() == null && value;
        BoundVariables outer = scope;
        if (generalises) {
            unifier.enter();
            scope = outer.inner();
        }
        SurfaceType type = define(binder.symbol(), binder.annotation(), term);
        // `let f = id in …` only renames id, and keeps it polymorphic.
        arguments.keepPolymorphic(bound);
        declared.checkWhole(bound, type);
        List<Term> uses = Objects.requireNonNullElse(recursion.remove(binder.symbol()), List.of());
        if (generalises) {
            List<TypeAbstractions.Abstraction> own = abstractions.generalise(bound, type, scope);
            arguments.recur(uses, own);
            scope = outer;
            bind(
                    binder.symbol(),
                    own.isEmpty() ? type : unifier.given(own.get(0).whole().type(), bound));
        }
        if (tactic.generalisesLets()) {
            arguments.treatAsDefinition(binder.symbol());
        }
        check(parts.subterm(1), expected(term));
    }

    /** The metavariables that the place, the written types and the label leave open are new unknowns. */
    private void byRule(Term term, Parts parts) {
        TextbookRule rule = parts.rule();
        Metavariables schema = new Metavariables();
        SurfaceType conclusion = rule.conclusion();
        SurfaceType place = expected(term);
        if (rule.isIntroduction()) {
            place = unifier.shaped(term, place, conclusion.former());
            for (int i = 0; i < conclusion.parts().size(); i++) {
                schema.types.put(conclusion.part(i), unifier.part(place, i));
            }
        } else if (Schema.isMetavariable(conclusion) && !rule.isSelection()) {
            schema.types.put(conclusion, place);
        }
        for (Slot slot : rule.slots()) {
            if (slot.sort() == Slot.Sort.TARGET) {
                schema.types.put(slot.type(), local(Objects.requireNonNull(parts.target())));
            }
        }
        for (int i = 0; i < rule.types().size(); i++) {
            schema.types.put(
                    rule.types().get(i).type(), written(term, parts.types().get(i)));
        }
        for (int i = 0; i < rule.binders().size(); i++) {
            Binder binder = parts.binders().get(i);
            SurfaceType type = rule.binders().get(i).type();
            SurfaceType own = binder.annotation() == null ? schema.apply(type) : written(term, binder.annotation());
            if (Schema.isMetavariable(type) && (rule.isIntroduction() || !schema.types.containsKey(type))) {
                schema.types.put(type, own);
            } else if (binder.annotation() != null) {
                unifier.unify(term, own, unifier.given(schema.apply(type), term));
            }
            bind(binder.symbol(), unifier.given(own, term));
        }
        SurfaceType own = unifier.given(schema.apply(conclusion), term);
        if (rule.isIntroduction()) {
            // A parameter's annotation may differ from what the place has for it.
            unifier.unify(term, own, place);
        }
        for (int i = 0; i < rule.subterms().size(); i++) {
            check(parts.subterms().get(i), schema.apply(rule.subterms().get(i).type()));
        }
        if (!rule.isIntroduction()) {
            fit(term, own);
        }
    }

    /** One use of a rule. */
    private final class Metavariables extends TypeMap {
        final Map<SurfaceType, SurfaceType> types = new HashMap<>();

        @Override
        protected SurfaceType image(SurfaceType schema) {
            return Schema.isMetavariable(schema)
                    ? types.computeIfAbsent(schema, unused -> unifier.unknown())
                    : descend(schema);
        }
    }

    /** Unifies a term's own type with the expected one, once it has been given the type arguments that it lacks. */
    private void fit(Term term, SurfaceType found) {
        SurfaceType expected = expected(term);
        if (found != expected) {
            unifier.unify(term, arguments.toFit(term, found, expected), expected);
        }
    }

    SurfaceType bind(Symbol variable, SurfaceType type) {
        variables.put(variable, new ScopedType(type, scope));
        return type;
    }

    SurfaceType written(Term term, TypeExpr annotation) {
        return unifier.given(elaboration.types().resolve(annotation), term, annotation);
    }

    private SurfaceType local(Term.Variable use) {
        List<Term> recursive = recursion.get(use.symbol());
        if (recursive != null) {
            recursive.add(use);
        }
        ScopedType bound = variables.get(use.symbol());
        return bound == null ? unifier.unknown() : bound.type();
    }

    private SurfaceType variable(Term.Variable term) {
        Global global = elaboration.global(term);
        if (global == null) {
            return local(term);
        }
        if (recursion.containsKey(global.symbol())) {
            return Objects.requireNonNull(variables.get(global.symbol())).type();
        }
        global.demands().forEach((variable, demand) -> unifier.unify(term, unifier.loosened(demand), open(variable)));
        if (global.kind() == Global.Kind.PENDING) {
            return unifier.unknown();
        }
        if (global.kind() == Global.Kind.OPEN) {
            return open(global);
        }
        SurfaceType type = global.annotation().type();
        return unifier.given(global.declaration() == null ? unifier.loosened(type) : type, term);
    }

    private SurfaceType open(Global variable) {
        return open.computeIfAbsent(variable, unused -> unifier.outermostUnknown());
    }

    /** The arguments of a call come last, so that a polymorphic one meets as much as can be known of its place. */
    private void spine(Term whole) {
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
            boolean blind = call instanceof Term.TypeApplication || tactic.instantiation() != Instantiation.EAGERLY;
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
    }

    private void visitAll(Deque<Term> waiting) {
        while (!waiting.isEmpty()) {
            visit(waiting.poll());
        }
    }

    private void typeLambda(Term.TypeLambda term) {
        SurfaceType variable = elaboration.types().variable(term.variable());
        SurfaceType forall = expected(term);
        if (unifier.head(forall).former() != Former.FORALL) {
            forall = unifier.given(unifier.abstraction(variable.symbol()), term);
            unifier.unify(term, forall, expected(term));
        }
        scope = scope.inner();
        scope.add(unifier.variables.add(variable.symbol()));
        check(term.body(), unifier.open(term, forall, variable));
    }
}
