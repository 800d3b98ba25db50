package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.Phrases;
import org.chiral.internal.blame.TermPositions;
import org.chiral.internal.scope.MadeUpTypes;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.FreeVariables;
import org.chiral.internal.types.FreshNames;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypeMap;
import org.chiral.internal.types.TypePrinter;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.jspecify.annotations.Nullable;

/** The types that unification finds for one item. What stays unknown becomes a type variable or a fresh opaque type. */
final class Solution {
    private final List<Elaboration> group;
    private final Elaboration elaboration;
    private final Tactic tactic;
    private final Scope scope;
    private final Constraints constraints;
    private final TypeMap resolver;
    private final Provenance provenance;
    private final int faults;
    private final boolean generalise;
    private final Map<SurfaceType, SurfaceType> named = new HashMap<>();
    private final List<Symbol> generalised = new ArrayList<>();
    private final FreshNames opaqueNames = FreshNames.letters('A', this::isTaken);
    private final FreshNames variableNames = FreshNames.letters('a', this::isTaken);
    private final Substitutions substitutions = new Substitutions();
    private @Nullable Set<String> mentioned;
    private boolean generalising;

    /** With {@code generalise}, the unknowns in the type of a {@code def} with no signature become its variables. */
    Solution(List<Elaboration> group, Scope scope, Tactic tactic, boolean generalise) {
        this.group = group;
        this.elaboration = group.get(0);
        this.tactic = tactic;
        this.generalise = generalise;
        this.scope = scope;
        this.constraints = new Constraints(group, tactic);
        this.resolver = constraints.unifier.resolver(this::name);
        this.provenance =
                new Provenance(constraints.unifier, resolver, elaboration.item().span());
        // An open variable has one type, whatever the definition is used at.
        Set<SurfaceType> met = new HashSet<>();
        constraints.open.forEach((variable, type) -> nameOpen(type, variable.madeUp(), met));
        generalising = generalise
                && elaboration.findings().stream()
                        .allMatch(fault -> fault.code() == Code.BLOCKED || fault.code() == Code.UNREACHABLE);
        for (Elaboration member : group) {
            if (member.item() instanceof Item.Definition definition && definition.signature() == null) {
                resolver.apply(scoped(definition.body()).type());
            }
        }
        generalising = false;
        resolver.apply(scoped(elaboration.item().body()).type());
        this.faults = constraints.unifier.failures.size() + (anyEscapes() ? 1 : 0);
    }

    /** The types of the item as it is written, with no type argument added. */
    static Solution asWritten(Elaboration elaboration, Scope scope) {
        return new Solution(List.of(elaboration), scope, Tactic.AS_WRITTEN, false).improved();
    }

    /** This solution, or the first with fewer faults that the other ways of deciding quantifiers find. */
    Solution improved() {
        Solution best = this;
        for (Tactic other : tactic.alternatives()) {
            if (best.faults > 0
                    && constraints.unifier.quantified
                    && (!other.abstractsAnything() || constraints.abstractions.declined)) {
                best = best.or(other);
            }
        }
        return best;
    }

    /** Of two equal failures, the one with its {@code /\} shows the fault that an ML programmer would see. */
    private Solution or(Tactic next) {
        try {
            Solution other = new Solution(group, scope, next, generalise);
            return other.faults < faults || (other.faults == faults && next.abstractsAnything()) ? other : this;
        } catch (TypeTooLarge e) {
            return this;
        }
    }

    private void nameOpen(SurfaceType type, MadeUpTypes madeUp, Set<SurfaceType> met) {
        SurfaceType head = constraints.unifier.head(type);
        if (!met.add(head) || !head.mayMention(constraints.unifier::isUnknown)) {
            return;
        }
        if (constraints.unifier.isUnknown(head)) {
            SurfaceType opaque = madeUp.type(() -> name(head));
            named.put(head, opaque);
            mentioned().add(opaque.symbol().name());
        }
        for (int i = 0; i < head.parts().size(); i++) {
            nameOpen(head.part(i), madeUp.part(i), met);
        }
    }

    private boolean anyEscapes() {
        TypeMap known = constraints.unifier.resolver(UnaryOperator.identity());
        return constraints.unifier.quantified
                && Stream.concat(constraints.terms.values().stream(), constraints.variables.values().stream())
                        .anyMatch(scoped ->
                                !escaped(known.apply(scoped.type()), scoped).isEmpty());
    }

    private List<Symbol> escaped(SurfaceType type, ScopedType place) {
        FreeVariables variables = constraints.unifier.variables;
        return variables.symbols(variables.in(type).andNot(place.scope().all()));
    }

    Elaboration elaboration() {
        return elaboration;
    }

    /** Whether the site is at a term or a binder of the item, rather than at one that an embedding made up. */
    boolean reaches(MarkedSite site) {
        return site.subject() instanceof MarkedSite.OfTerm of
                ? constraints.terms.containsKey(of.term())
                : !(site.subject() instanceof MarkedSite.OfBinder binder)
                        || constraints.variables.containsKey(binder.binder().symbol());
    }

    TypeExpr.Inferred of(Term term) {
        return settle(term, scoped(term));
    }

    TypeExpr.Inferred of(Binder binder) {
        Term at = new Term.Variable(binder.symbol().span(), binder.symbol().name(), binder.symbol());
        return settle(at, Objects.requireNonNull(constraints.variables.get(binder.symbol())));
    }

    TypeExpr.Inferred ofOpen(Term.Variable use) {
        return settle(
                use,
                new ScopedType(
                        Objects.requireNonNull(constraints.open.get(elaboration.global(use))), BoundVariables.NONE));
    }

    /** Gives a new node the type of the one that it stands for. */
    Term like(Term original, Term copy) {
        constraints.terms.put(copy, scoped(original));
        return copy;
    }

    /** Whether anything is known of the type of the item. */
    boolean findsType() {
        return !constraints.unifier.isUnknown(scoped(elaboration.item().body()).type());
    }

    /** Whether a polymorphic type was guessed from a use, so that an annotation might do better. */
    boolean guesses() {
        return constraints.unifier.guessed;
    }

    /** The first term that leaves out a type argument. */
    Optional<Term> instantiated() {
        return constraints.arguments.first();
    }

    /** The first term that leaves out a {@code /\}. */
    Optional<Term> abstracted() {
        return constraints.abstractions.first();
    }

    boolean generalises() {
        return !generalised.isEmpty();
    }

    /** The signature of a member of the group: its type, over those of the group's variables that it mentions. */
    TypeExpr signature(Item.Definition member) {
        TypeExpr.Inferred own = of(member.body());
        FreeVariables shared = new FreeVariables();
        generalised.forEach(shared::add);
        List<Symbol> variables = shared.symbols(shared.in(own.type()));
        for (int i = variables.size() - 1; i >= 0; i--) {
            own = new TypeExpr.Inferred(own.span(), SurfaceType.forall(variables.get(i), own.type()), List.of(own));
        }
        return new TypeExpr.Inferred(member.name().span(), own.type(), own.parts());
    }

    /**
     * The item with its type abstractions, its type applications and the signatures of its recursive functions written
     * out; itself if it lacks none. Ask once.
     */
    Item.WithBody inSystemF() {
        Item.WithBody item = elaboration.item();
        Item.Definition unsigned =
                item instanceof Item.Definition definition && definition.signature() == null ? definition : null;
        if (unsigned != null && generalises()) {
            constraints.arguments.recur(
                    constraints.recursion.getOrDefault(unsigned.name(), List.of()),
                    constraints.abstractions.close(item.body(), generalised, scoped(item.body())));
        }
        Term body =
                constraints.arguments.isEmpty() && constraints.abstractions.isEmpty() && !constraints.lacksSignatures
                        ? item.body()
                        : applied(item.body());
        if (unsigned != null && unsigned.recursive()) {
            return new Item.Definition(item.span(), unsigned.name(), true, of(body), body);
        }
        return body == item.body() ? item : withBody(item, body);
    }

    /** A {@code let rec} with the signature that it lacks. */
    Term signed(Term.LetRec term) {
        return new Term.LetRec(
                term.span(),
                term.name(),
                of(new Binder(term.name().span(), term.name(), null)),
                term.function(),
                term.body());
    }

    static Item.WithBody withBody(Item.WithBody item, Term body) {
        return item instanceof Item.Definition definition
                ? new Item.Definition(
                        item.span(), definition.name(), definition.recursive(), definition.signature(), body)
                : new Item.Eval(item.span(), body);
    }

    private Term applied(Term original) {
        ScopedType whole = scoped(original);
        Term term = Parts.copy(original, this::applied, UnaryOperator.identity());
        if (term instanceof Term.LetRec function && function.signature() instanceof TypeExpr.Omitted) {
            term = signed(function);
        }
        for (TypeArguments.Argument argument : constraints.arguments.of(original)) {
            constraints.terms.put(term, new ScopedType(argument.polymorphic(), whole.scope()));
            TypeExpr type = settle(original, new ScopedType(argument.type(), whole.scope()));
            term = new Term.TypeApplication(term.span(), term, type);
        }
        constraints.terms.put(term, whole);
        List<TypeAbstractions.Abstraction> abstractions = constraints.abstractions.of(original);
        for (int i = abstractions.size() - 1; i >= 0; i--) {
            term = new Term.TypeLambda(term.span(), abstractions.get(i).variable(), term);
            constraints.terms.put(term, abstractions.get(i).whole());
        }
        return term;
    }

    /** The first constraint that was skipped. */
    Optional<SkippedConstraint> failure() {
        return constraints.unifier.failures.stream().findFirst();
    }

    List<SkippedConstraint> failures() {
        return constraints.unifier.failures;
    }

    /** The skipped constraint that is nearest to a fault: one at the same text, or else within or around it. */
    Optional<SkippedConstraint> failureAt(Span fault) {
        List<SkippedConstraint> failures = constraints.unifier.failures;
        return Stream.concat(
                        failures.stream().filter(failure -> failure.at().span().equals(fault)),
                        failures.stream()
                                .filter(failure -> fault.contains(failure.at().span())
                                        || failure.at().span().contains(fault)))
                .findFirst()
                .or(this::failure);
    }

    String explain(SkippedConstraint failure) {
        return failure.explain(printer());
    }

    /** A finding, with the constraint that failed unless it has shown both types already. */
    Finding explained(Finding finding, SkippedConstraint failure) {
        Function<SurfaceType, String> show = printer();
        String left = show.apply(failure.left());
        String right = show.apply(failure.right());
        boolean said = failure.kind() == SkippedConstraint.Kind.CLASH
                && finding.label().equals("expected " + right + ", found " + left);
        return said ? finding : finding.noting(failure.explain(show));
    }

    /** The finding for a cycle. A discipline could only speak of the types that were made up to cut it. */
    Finding containsItself(SkippedConstraint cycle) {
        String role = new TermPositions(elaboration.item())
                .role(cycle.at())
                .map(place -> " to be " + place)
                .orElse("");
        return Finding.error(
                Code.MISMATCH, cycle.at().span(), Phrases.quote(cycle.at()) + " would need an infinite type" + role);
    }

    private Function<SurfaceType, String> printer() {
        ShownNames names = new ShownNames(scope::declarations);
        return type -> TypePrinter.inMessage(resolver.apply(type), elaboration.language(), names);
    }

    private ScopedType scoped(Term term) {
        return Objects.requireNonNull(constraints.terms.get(term));
    }

    /** A type that can be written at its place: a variable that is out of scope there gives way to an opaque type. */
    private TypeExpr.Inferred settle(Term at, ScopedType scoped) {
        SurfaceType type = resolver.apply(scoped.type());
        Map<Symbol, SurfaceType> escaped = new HashMap<>();
        for (Symbol variable : escaped(type, scoped)) {
            constraints.unifier.failures.add(
                    new SkippedConstraint(SkippedConstraint.Kind.ESCAPE, at, SurfaceType.atom(variable), type));
            escaped.put(variable, name(elaboration.types().variable(variable)));
        }
        return provenance.annotation(scoped.type(), escaped.isEmpty() ? type : substitutions.apply(type, escaped));
    }

    private SurfaceType name(SurfaceType unknown) {
        return named.computeIfAbsent(unknown, unused -> {
            Symbol symbol = new Symbol((generalising ? variableNames : opaqueNames).next(), Span.NONE);
            if (generalising) {
                generalised.add(symbol);
            }
            return SurfaceType.atom(symbol);
        });
    }

    /** The fresh types of earlier items are in no scope, but may reach this one through their types. */
    private Set<String> mentioned() {
        if (mentioned == null) {
            Set<String> names = new HashSet<>(constraints.abstractions.names);
            TypeMap collector = new TypeMap() {
                @Override
                protected SurfaceType image(SurfaceType type) {
                    if (type.former() == Former.ATOM
                            && Character.isUpperCase(type.symbol().name().charAt(0))) {
                        names.add(type.symbol().name());
                    }
                    return descend(type);
                }
            };
            elaboration
                    .globals()
                    .keySet()
                    .forEach(global -> collector.apply(global.annotation().type()));
            mentioned = names;
        }
        return mentioned;
    }

    private boolean isTaken(String name) {
        return mentioned().contains(name) || scope.type(name) != null;
    }
}
