package org.chiral.semantics.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chiral.Verdict;
import org.chiral.internal.rules.PartPosition;
import org.chiral.internal.rules.RuleType;
import org.chiral.internal.rules.TypingRule;
import org.chiral.internal.rules.TypingRule.Sequent;
import org.chiral.internal.rules.TypingRule.Typed;
import org.chiral.internal.scope.Global;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.Flattening;
import org.chiral.internal.sites.KnownType;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.FlatTerm;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;

/**
 * Checks one item by running derived rules as data. It has no core term and no core type. What the program supplies at
 * a site, and the flat form of a match, come from the passes that precede every embedding.
 */
final class RuleInterpreter {
    /** A term, with the type that it was checked against or synthesised. */
    record Judged(Term term, SurfaceType type) {}

    final List<Judged> judged = new ArrayList<>();
    final Map<Symbol, SurfaceType> open = new HashMap<>();

    private final TypeOrdering order;
    private final Elaboration elaboration;
    private final Flattening flattening;
    private final Predicate<Symbol> shared;
    private final Map<Symbol, SurfaceType> given = new HashMap<>();
    private Map<Symbol, SurfaceType> demanded = open;
    private boolean failed;
    private boolean lacking;

    /** The shared variables are those that {@code share} binds again. */
    RuleInterpreter(TypeOrdering order, Elaboration elaboration, Flattening flattening, Predicate<Symbol> shared) {
        this.order = order;
        this.elaboration = elaboration;
        this.flattening = flattening;
        this.shared = shared;
    }

    Verdict verdict() {
        Term body = elaboration.item().body();
        Item.Definition definition = elaboration.item() instanceof Item.Definition it ? it : null;
        boolean typed =
                definition != null && (order.isPositive() || definition.recursive() || definition.signature() != null);
        KnownType declared = elaboration.typeOf(body);
        SurfaceType type = typed ? site(declared) : declared == null ? SurfaceType.UNCONSTRAINED : declared.type();
        if (definition != null && definition.recursive()) {
            recursive(definition.name(), type, body);
        } else if (typed && !order.isPositive()) {
            new Application(Form.ASCRIPTION, body, List.of(body), List.of())
                    .supplying(type)
                    .run(type);
        } else {
            judge(body, type);
        }
        return failed ? Verdict.ILL_TYPED : lacking ? Verdict.NEEDS_ANNOTATION : Verdict.OK;
    }

    private SurfaceType site(KnownType known) {
        lacking |= known == null;
        return known == null ? SurfaceType.HOLE : known.type();
    }

    private SurfaceType site(Term term) {
        Flattening.Implied implied = flattening.implied(term);
        return site(implied == null ? elaboration.typeOf(term) : implied.type());
    }

    private SurfaceType site(Symbol variable) {
        Flattening.Implied implied = flattening.implied(variable);
        return site(implied == null ? elaboration.typeOf(variable) : implied.type());
    }

    private void require(boolean holds) {
        failed |= !holds;
    }

    private SurfaceType merge(SurfaceType one, SurfaceType other, boolean isMeet) {
        SurfaceType merged = order.merge(one, other, isMeet).orElse(null);
        require(merged != null);
        return merged == null ? SurfaceType.HOLE : merged;
    }

    private void demand(Symbol name, SurfaceType type) {
        demanded.merge(name, type, (earlier, later) -> merge(earlier, later, order.isPositive()));
    }

    private void recursive(Symbol name, SurfaceType type, Term function) {
        new Application(Form.REC, function, List.of(function), List.of(new Binder(name.span(), name, null)))
                .supplying(type)
                .run(type);
    }

    /** The input counts only where terms are checked. */
    private SurfaceType judge(Term written, SurfaceType input) {
        Term term = flattening.flat(written);
        if (term != written) {
            return judge(term, input);
        }
        Parts parts = Parts.of(term, elaboration.language());
        SurfaceType type;
        if (term instanceof Term.LetRec let) {
            SurfaceType signature = site(let.name());
            recursive(let.name(), signature, let.function());
            bind(let.name(), order.rules().givesAgain(true) ? signature : null);
            type = judge(let.body(), input);
            require(order.below(signature, demanded.getOrDefault(let.name(), SurfaceType.HOLE)));
            demanded.remove(let.name());
        } else {
            Application application = new Application(parts.form(), term, parts.subterms(), parts.binders());
            application.supply(parts);
            type = application.run(input);
        }
        judged.add(new Judged(term, type));
        return type;
    }

    /** With no type, the variable's uses make demands. */
    private void bind(Symbol variable, SurfaceType type) {
        given.compute(variable, (unused, earlier) -> type);
    }

    private Symbol symbol(Term.Variable use) {
        Global global = elaboration.global(use);
        if (global == null) {
            return use.symbol();
        }
        if (global.type() != null) {
            given.put(global.symbol(), global.type());
        } else if (!order.isPositive() || shared.test(global.symbol())) {
            given.put(global.symbol(), site(elaboration.inferredAt(use)));
        }
        return global.symbol();
    }

    /** One use of a rule. */
    private final class Application {
        private final TypingRule rule;
        private final TextbookRule slots;
        private final Term term;
        private final List<Term> subterms;
        private final List<Binder> binders;
        private final Map<RuleType, SurfaceType> common = new HashMap<>();

        /** What the premises before a {@code …} give, for each constructor or field. */
        private final List<Map<RuleType, SurfaceType>> each = new ArrayList<>();

        private final List<DataType.Member> members;
        private Symbol variable;

        Application(Form form, Term term, List<Term> subterms, List<Binder> binders) {
            this.rule = form == Form.VARIABLE && given.containsKey(symbol((Term.Variable) term))
                    ? order.rules().lookup()
                    : order.rules().rules().get(form);
            this.slots = form.rule();
            this.term = term;
            this.subterms = subterms;
            this.binders = binders;
            this.members = form.isDeclared() ? members(term) : List.of();
            for (int i = 0; i < Math.max(1, members.size()); i++) {
                each.add(new HashMap<>());
            }
            if (form == Form.TYPE_LAMBDA) {
                variable = elaboration.types().variable(binders.get(0).symbol()).symbol();
            }
        }

        private static List<DataType.Member> members(Term term) {
            if (term instanceof Term.Fields object) {
                return object.fields().stream()
                        .map(field -> field.name().member())
                        .toList();
            }
            if (term instanceof FlatTerm flat && flat.type() != null) {
                List<DataType.Member> all = flat.type().members();
                return flat.form() == Form.CASES
                        ? all
                        : List.of(all.get(flat.number().intValue()));
            }
            return term instanceof Term.Observation it ? List.of(it.field().member()) : List.of();
        }

        Application supplying(SurfaceType type) {
            common.put(rule.supplied().get(Schema.A), type);
            return this;
        }

        /** What is written comes first, and then the sites that are still wanted. */
        void supply(Parts parts) {
            for (int i = 0; i < slots.types().size(); i++) {
                common.put(
                        rule.supplied().get(slots.types().get(i).type()),
                        elaboration.types().resolve(parts.types().get(i)));
            }
            for (int i = 0; i < slots.binders().size() && members.isEmpty(); i++) {
                RuleType metavariable =
                        rule.supplied().get(slots.binders().get(i).type());
                if (metavariable != null && binders.get(i).annotation() != null) {
                    common.put(metavariable, annotation(binders.get(i)));
                }
            }
            for (Typed need : rule.needs()) {
                if (!need.type().metavariables().allMatch(common::containsKey)) {
                    supply(need.slot(), need.type());
                }
            }
        }

        /** A type of the wrong shape supplies holes, and some condition fails on it later. */
        private void supply(String slot, RuleType pattern) {
            boolean before = failed;
            int subterm = index(slots.subterms(), slot);
            int binder = index(slots.binders(), slot);
            SurfaceType type;
            if (isDeclared(pattern) && owner().parameters().isEmpty()) {
                type = owner().generic();
            } else {
                type = binder >= 0
                        ? site(binders.get(binder).symbol())
                        : site(subterm >= 0 ? subterms.get(subterm) : term);
            }
            match(pattern, type, common);
            failed = before;
        }

        SurfaceType run(SurfaceType input) {
            Sequent conclusion = rule.conclusion();
            Symbol used = term instanceof Term.Throw it && rule.form() == Form.THROW
                    ? symbol(it.label())
                    : rule.form() == Form.VARIABLE ? symbol((Term.Variable) term) : null;
            for (Typed name : conclusion.given()) {
                match(name.type(), given.get(used), common);
            }
            if (order.isPositive()) {
                match(conclusion.type(), input, common);
            }
            for (Sequent premise : rule.premises()) {
                for (int tag = 0; tag < (rule.repeats(premise) ? members.size() : 1); tag++) {
                    premise(premise, tag, rule.repeats(premise) ? each.get(tag) : common);
                }
            }
            for (TypingRule.Condition condition : rule.conditions()) {
                for (int tag = 0; tag < (rule.repeats(condition) ? members.size() : 1); tag++) {
                    test(condition, tag);
                }
            }
            for (Typed name : conclusion.demanded()) {
                demand(used, value(name.type(), 0));
            }
            return order.isPositive() ? input : value(conclusion.type(), 0);
        }

        private void premise(Sequent premise, int tag, Map<RuleType, SurfaceType> outputs) {
            for (Typed name : premise.given()) {
                Binder binder = binders.get(slots.binder(name.slot()) + tag);
                SurfaceType type = value(name.type(), tag);
                SurfaceType annotation = annotation(binder);
                require(annotation == null || order.below(type, annotation));
                bind(binder.symbol(), annotation == null ? type : again(binder, annotation));
            }
            for (Typed name : premise.demanded()) {
                Binder binder = binders.get(slots.binder(name.slot()) + tag);
                bind(binder.symbol(), again(binder, annotation(binder)));
            }
            Map<Symbol, SurfaceType> outer = demanded;
            Map<Symbol, SurfaceType> inner = new HashMap<>();
            SurfaceType input = order.isPositive() ? value(premise.type(), tag) : null;
            demanded = inner;
            SurfaceType type = judge(subterms.get(index(slots.subterms(), premise.subject()) + tag), input);
            demanded = outer;
            if (!order.isPositive()) {
                match(premise.type(), type, outputs);
            }
            premise.given().forEach(name -> close(name, tag, inner));
            premise.demanded().forEach(name -> match(name.type(), close(name, tag, inner), outputs));
            boolean fresh = rule.conditions().contains(new TypingRule.Fresh());
            inner.forEach((name, demand) -> {
                require(!fresh || !TypeOrdering.mentions(demand, List.of(variable)));
                demand(name, demand);
            });
        }

        private SurfaceType again(Binder binder, SurfaceType annotation) {
            return order.rules().givesAgain(shared.test(binder.symbol())) ? annotation : null;
        }

        /** What the rule gets from a binder's uses, which is its annotation if it has one. */
        private SurfaceType close(Typed name, int tag, Map<Symbol, SurfaceType> demands) {
            Binder binder = binders.get(slots.binder(name.slot()) + tag);
            SurfaceType demand = demands.remove(binder.symbol());
            SurfaceType annotation = annotation(binder);
            require(annotation == null || demand == null || order.below(annotation, demand));
            return annotation != null ? annotation : demand != null ? demand : SurfaceType.UNCONSTRAINED;
        }

        /** The type at which a binder's scope binds it again; null if it does not. */
        private SurfaceType annotation(Binder binder) {
            if (binder.annotation() != null) {
                return elaboration.types().resolve(binder.annotation());
            }
            return rule.form() != Form.REC && shared.test(binder.symbol()) ? site(binder.symbol()) : null;
        }

        private void test(TypingRule.Condition condition, int tag) {
            List<SurfaceType> types =
                    condition.types().stream().map(type -> value(type, tag)).toList();
            require(!(condition instanceof TypingRule.Below) || order.below(types.get(0), types.get(1)));
        }

        private void match(RuleType pattern, SurfaceType type, Map<RuleType, SurfaceType> into) {
            if (!(pattern instanceof RuleType.Shape shape)) {
                into.putIfAbsent(pattern, type);
                return;
            }
            boolean any = type.former() == Former.UNCONSTRAINED;
            boolean same = type.former() == shape.former() && (!isDeclared(shape) || type.declaration() == owner());
            require(same || any || type.former() == Former.HOLE);
            if (shape.former() == Former.FORALL && variable == null) {
                variable = same ? type.symbol() : new Symbol("a", term.span());
            }
            for (int i = 0; i < shape.parts().size(); i++) {
                SurfaceType part;
                if (isDeclared(shape)) {
                    part = same || any ? type : declared(SurfaceType.HOLE);
                } else if (same) {
                    part = shape.former() == Former.FORALL ? instance(type, SurfaceType.atom(variable)) : type.part(i);
                } else {
                    PartPosition position =
                            order.rules().positions().get(shape.former()).get(i);
                    part = any && !position.flipped() ? type : SurfaceType.HOLE;
                }
                match(shape.parts().get(i), part, into);
            }
        }

        private SurfaceType value(RuleType type, int tag) {
            if (type instanceof RuleType.Metavariable) {
                SurfaceType known = each.get(tag).getOrDefault(type, common.get(type));
                return known != null ? known : matched(type);
            }
            if (type instanceof RuleType.MergeAll all) {
                return IntStream.range(0, members.size())
                        .mapToObj(other -> value(all.each(), other))
                        .reduce((one, other) -> merge(one, other, all.isMeet()))
                        .orElse(SurfaceType.UNCONSTRAINED);
            }
            SurfaceType[] parts =
                    type.parts().stream().map(part -> value(part, tag)).toArray(SurfaceType[]::new);
            if (type instanceof RuleType.Merge merge) {
                return merge(parts[0], parts[1], merge.isMeet());
            }
            if (type instanceof RuleType.Substituted) {
                return instance(SurfaceType.forall(variable, parts[0]), parts[1]);
            }
            if (type instanceof RuleType.Payload) {
                return payload(members.get(tag), parts[0]);
            }
            return switch (((RuleType.Shape) type).former()) {
                case DECLARED -> parts[0];
                case FORALL -> SurfaceType.forall(variable, parts[0]);
                default -> SurfaceType.of(((RuleType.Shape) type).former(), parts);
            };
        }

        private SurfaceType payload(DataType.Member member, SurfaceType declared) {
            if (declared.former() == Former.UNCONSTRAINED) {
                return order.isPlain(owner()) ? payload(member, declared(declared)) : declared;
            }
            Map<Symbol, SurfaceType> arguments = new HashMap<>();
            owner().parameters().forEach(parameter -> arguments.put(parameter, declared.part(arguments.size())));
            return new Substitutions().apply(order.style().declared(member), arguments);
        }

        /** {@code D by matching}. */
        private SurfaceType matched(RuleType declared) {
            RuleType.Shape whole = new RuleType.Shape(Former.DECLARED, List.of(declared));
            if (!rule.conditions().contains(new TypingRule.Matched(whole))) {
                throw new AssertionError("nothing gives " + declared + " in " + rule);
            }
            if (!order.isPlain(owner())) {
                supply(slots.conclusion() == Schema.DECLARED ? TypingRule.THIS : "t", whole);
                return common.get(declared);
            }
            Map<Symbol, SurfaceType> found = new HashMap<>();
            BiConsumer<Symbol, SurfaceType> fall = (parameter, type) -> found.merge(
                    parameter,
                    type,
                    (one, other) -> order.merge(one, other, order.isPositive()).orElse(one));
            RuleType payload = new RuleType.Payload(declared);
            for (TypingRule.Condition condition : rule.conditions()) {
                int side = condition.types().indexOf(payload);
                for (int tag = 0; side >= 0 && tag < members.size(); tag++) {
                    lay(
                            order.style().declared(members.get(tag)),
                            value(condition.types().get(1 - side), tag),
                            fall);
                }
            }
            common.put(
                    declared,
                    SurfaceType.declared(
                            owner(),
                            owner().parameters().stream()
                                    .map(parameter -> found.getOrDefault(parameter, SurfaceType.UNCONSTRAINED))
                                    .toList()));
            return common.get(declared);
        }

        private void lay(SurfaceType declared, SurfaceType type, BiConsumer<Symbol, SurfaceType> fall) {
            if (type.former() == Former.UNCONSTRAINED) {
                return;
            }
            if (declared.former() == Former.ATOM) {
                fall.accept(declared.symbol(), type);
            }
            boolean hole = type.former() == Former.HOLE;
            for (int i = 0; i < declared.parts().size() && (hole || TypeOrdering.sameHead(declared, type)); i++) {
                lay(declared.part(i), hole ? type : type.part(i), fall);
            }
        }

        private DataType owner() {
            return members.get(0).owner();
        }

        private SurfaceType declared(SurfaceType argument) {
            return SurfaceType.declared(
                    owner(), Collections.nCopies(owner().parameters().size(), argument));
        }
    }

    private static boolean isDeclared(RuleType type) {
        return type instanceof RuleType.Shape shape && shape.former() == Former.DECLARED;
    }

    private static SurfaceType instance(SurfaceType forall, SurfaceType argument) {
        return new Substitutions().instantiate(forall, argument);
    }

    private static int index(List<Slot> slots, String name) {
        return slots.stream().map(Slot::name).toList().indexOf(name);
    }
}
