package org.chiral.internal.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Verdict;
import org.chiral.core.Checker;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.Typing;
import org.chiral.embedding.CallByValue;
import org.chiral.embedding.Core;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.Wording;
import org.chiral.internal.embed.CoreTypes;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.TypeMap;
import org.chiral.internal.verdict.Verdicts;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/**
 * An item demands of an open variable what it does itself, and what the definitions that it uses do. The checker merges
 * the demands A₁, …, Aₙ on x as it does any others: it is given {@code A₁ ⊗ … ⊗ Aₙ ∋ (x, …, x) ⇐ Σ}.
 *
 * @param outcome with the merged context, or rejected if there is none
 * @param demands that context, by the {@code assume} of each variable
 */
record InheritedDemands(Outcome outcome, Map<Global, SurfaceType> demands) {
    /** What is asked of an open variable at a use: of the variable itself, or of a definition. */
    private record Demand(Global open, SurfaceType type, Global through, Term.Variable use) {}

    /** The globals are those that the item has looked up. Only {@code .lam} has open variables. */
    static InheritedDemands of(Item.WithBody item, Outcome outcome, Iterable<Global> globals, Scope scope) {
        Map<Global, SurfaceType> own = new LinkedHashMap<>();
        if (outcome.verdict() != Verdict.OK) {
            return new InheritedDemands(outcome, own);
        }
        outcome.context().forEach((name, type) -> own.put(Objects.requireNonNull(scope.value(name)), type));
        for (MarkedSite site : own.isEmpty() ? List.<MarkedSite>of() : outcome.sites()) {
            if (site.subject() instanceof MarkedSite.OfOpenVariable open) {
                own.computeIfPresent(scope.value(open.use().name()), (unused, type) -> new Needed().apply(type));
            }
        }
        for (Global global : globals) {
            if (!global.demands().isEmpty()) {
                return merged(item, outcome, demands(item, own, scope), scope);
            }
        }
        return new InheritedDemands(outcome, own);
    }

    /** In the order of the text. */
    private static List<Demand> demands(Item.WithBody item, Map<Global, SurfaceType> own, Scope scope) {
        List<Demand> demands = new ArrayList<>();
        new Elaboration(item, scope, Language.LAM).globals().forEach((global, use) -> {
            SurfaceType direct = own.get(global);
            (direct == null ? global.demands() : Map.of(global, direct))
                    .forEach((open, type) -> demands.add(new Demand(open, type, global, use)));
        });
        return demands;
    }

    private static InheritedDemands merged(Item.WithBody item, Outcome outcome, List<Demand> demands, Scope scope) {
        CoreTypes types = new CoreTypes(new CallByValue(), Language.LAM);
        Core in = Core.within(item.body());
        Expression uses = in.unit();
        Type wanted = Type.unit(Polarity.POSITIVE);
        for (int i = demands.size() - 1; i >= 0; i--) {
            Demand demand = demands.get(i);
            uses = in.pair(Core.of(demand.use).expression(demand.open.name()), uses);
            wanted = Type.tensor(types.translate(demand.type), wanted);
        }
        List<Global> open = demands.stream().map(Demand::open).distinct().toList();
        List<Declaration> context = open.stream()
                .<Declaration>map(global -> new Declaration.Synthesised(global.name(), Polarity.POSITIVE))
                .toList();
        Typing typing =
                Checker.check(new Judgement.Check(context, wanted, Place.within(item.body()), uses), Scoping.CARTESIAN);
        if (!typing.accepted()) {
            return new InheritedDemands(rejected(item, outcome, conflicts(typing, demands, scope)), Map.of());
        }
        Map<Global, SurfaceType> merged = new LinkedHashMap<>();
        open.forEach(global -> merged.put(
                global, types.readBack(Objects.requireNonNull(typing.sigma().get(global.name())))));
        return new InheritedDemands(outcome.typed(outcome.type(), outcome.declaration(), named(merged)), merged);
    }

    /** Two {@code assume}s of one name are two variables. The second to be met gets a number. */
    private static Map<String, SurfaceType> named(Map<Global, SurfaceType> demands) {
        Map<String, Integer> met = new HashMap<>();
        Map<String, SurfaceType> context = new LinkedHashMap<>();
        demands.forEach((global, type) -> {
            String name = global.symbol().name();
            int number = met.merge(name, 1, Integer::sum);
            context.put(number == 1 ? name : name + "/" + number, type);
        });
        return context;
    }

    private static List<Finding> conflicts(Typing typing, List<Demand> demands, Scope scope) {
        Wording wording = new Wording(scope, Language.LAM);
        List<Finding> findings = new ArrayList<>();
        for (TypeError error : typing.errors()) {
            TypeError.ConflictingUses conflict = (TypeError.ConflictingUses) error;
            Demand earlier = behind(conflict.earlier(), conflict.name(), demands);
            Demand later = behind(conflict.later(), conflict.name(), demands);
            String message = "`" + later.open.symbol().name() + "` is used as " + wording.show(earlier.type)
                    + " and as " + wording.show(later.type);
            findings.add(wording.finish(Finding.error(Code.CONFLICTING_USES, later.use.span(), message)
                    .labelled(label(later, wording))
                    .relatedTo(earlier.use.span(), label(earlier, wording))
                    .noting("an open variable has one type, in an item and in all the definitions that it uses")));
        }
        return findings;
    }

    private static Demand behind(TypeError.Party party, Name open, List<Demand> demands) {
        Span span = ((Place) party.from()).span();
        return demands.stream()
                .filter(demand ->
                        demand.open.name() == open && demand.use.span().equals(span))
                .findFirst()
                .orElseThrow();
    }

    private static String label(Demand demand, Wording wording) {
        String type = wording.show(demand.type);
        return demand.through == demand.open
                ? "this item uses it as " + type
                : "`" + demand.use.name() + "` uses it as " + type;
    }

    /** Later items see only a type that the text declares. */
    private static Outcome rejected(Item.WithBody item, Outcome outcome, List<Finding> findings) {
        boolean declared = outcome.declaration() != null
                && (outcome.checked() == item
                        || (item instanceof Item.Definition definition && definition.signature() != null));
        return new Outcome(
                outcome.checked(),
                Verdict.ILL_TYPED,
                declared ? outcome.type() : null,
                declared ? outcome.declaration() : null,
                Map.of(),
                outcome.sites(),
                Verdicts.inOrder(findings));
    }

    /** What is needed of a type that inference gave to an open variable: nothing, where it made a type up. */
    private static final class Needed extends TypeMap {
        private final Set<Symbol> bound = new HashSet<>();

        @Override
        protected SurfaceType image(SurfaceType type) {
            if (type.former() == Former.FORALL) {
                bound.add(type.symbol());
            }
            return type.former() == Former.ATOM && type.symbol().span() == Span.NONE && !bound.contains(type.symbol())
                    ? SurfaceType.UNCONSTRAINED
                    : descend(type);
        }
    }
}
