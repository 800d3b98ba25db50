package org.chiral.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.embedding.Place;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.embedding.internal.Instance;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.Template;
import org.chiral.internal.equations.HeldType;
import org.chiral.internal.rules.TypingRule.Condition;
import org.chiral.internal.rules.TypingRule.Sequent;
import org.chiral.internal.rules.TypingRule.Typed;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/**
 * Derives the rule of one equation. Its right side is checked with an unknown type at each input of the conclusion and
 * each output of a premise; a subterm gives a premise where the checker reaches it.
 */
final class RuleDeriver extends Instance {
    /** A sequent whose types may yet be given shapes, and so are read at the end. */
    private record Draft(Map<String, Type> given, String subject, Type type, Map<String, Type> demanded) {}

    private final TextbookRule rule;
    private final boolean positive;
    private final SymbolicTypes types;
    private final SymbolicChecker checker;
    private final SurfaceReading reading;
    private final Map<Slot.Sort, HeldType> held = new HashMap<>();
    private final Section section;
    private final Map<SurfaceType, Type> supplied = new LinkedHashMap<>();
    private final Map<Integer, Name> names = new HashMap<>();
    private final @Nullable Draft[] premises;
    private final Set<String> replaced = new HashSet<>();

    /** Those of the declared type that the program supplies. */
    private @Nullable Type arguments;

    RuleDeriver(Section section, EquationSet equations, List<Former> formers, Equation equation) {
        super(equation);
        this.section = section;
        this.rule = equation.form().rule();
        this.positive = equations.polarity() == Polarity.POSITIVE;
        this.types = new SymbolicTypes(equations, GenericDeclaration.of(equations, equation.form()));
        this.checker = new SymbolicChecker(types);
        this.reading = new SurfaceReading(types, formers);
        this.premises = new Draft[rule.subterms().size()];
        if (equation.form() == Form.REC && equation.opens()) {
            // A `where` takes apart only what all recursive values have in common, so a function can stand for any.
            Former shape = formers.contains(Former.FUNCTION) ? Former.FUNCTION : Former.FORALL;
            Type value = types.formed(shape, List.of(types.unknown(Schema.B), types.unknown(Schema.C)));
            reading.fold(value, types.unknown(Schema.A));
            supplied.put(Schema.A, value);
        }
    }

    TypingRule derive() {
        Node right = build(equation.right());
        Draft conclusion = conclusion(right);
        List<Typed> needs = needs();
        rule.types().forEach(slot -> of(slot.type()));
        Map<SurfaceType, RuleType> given = new LinkedHashMap<>();
        supplied.forEach((schema, type) -> given.put(schema, reading.read(type)));
        List<Sequent> above = new ArrayList<>();
        for (Draft premise : premises) {
            above.add(read(Objects.requireNonNull(premise)));
        }
        return RuleTidying.tidied(
                new TypingRule(
                        TypingRule.name(equation.form()),
                        equation.form(),
                        types.equations.polarity(),
                        above,
                        conditions(),
                        read(conclusion),
                        needs,
                        given),
                replaced);
    }

    /** D and F are one site, since D gives F. It is one whenever the equation or its pattern has a use for it. */
    private List<Typed> needs() {
        List<Typed> needs = new ArrayList<>();
        for (Equation.Wanted wanted : equation.needs()) {
            SurfaceType schema = wanted.schema(rule);
            RuleType type = reading.read(of(schema));
            if (types.declaration == null) {
                boolean whole = wanted.slot() == Equation.Wanted.THIS;
                needs.add(new Typed(
                        whole
                                ? TypingRule.THIS
                                : rule.slots().get(wanted.slot()).name(),
                        type));
            } else if (schema == Schema.C) {
                needs.add(new Typed(TypingRule.THIS, type));
            }
        }
        if (supplied.containsKey(Schema.DECLARED)) {
            String slot = rule.conclusion() == Schema.DECLARED
                    ? TypingRule.THIS
                    : rule.subterms().get(0).name();
            needs.add(0, new Typed(slot, reading.read(of(Schema.DECLARED))));
        }
        return needs;
    }

    /** A variable or a label that the form uses is an input of the conclusion if it is in X, and otherwise an output. */
    private Draft conclusion(Node right) {
        Form form = equation.form();
        String used = form == Form.VARIABLE ? form.syntax() : form == Form.THROW ? "k" : null;
        HeldType holder = held(form == Form.THROW ? Slot.Sort.LABEL : Slot.Sort.VARIABLE, used != null);
        Name target = names.get(Equation.Local.TARGET);
        Map<String, Type> given = new HashMap<>();
        Map<String, Type> demanded = new HashMap<>();
        if (holder != null && target != null && holder.checked()) {
            given.put(used, types.unknown(Schema.A));
            checker.give(target, holder.at(given.get(used)));
        }
        Type type = positive ? types.unknown(rule.conclusion()) : checker.synthesise(right);
        if (positive) {
            checker.check(right, type);
        }
        if (holder != null && target != null && !holder.checked()) {
            demanded.put(
                    used, content(holder, checker.close(target, holder.type().polarity())));
        }
        return new Draft(given, form.syntax(), type, demanded);
    }

    private List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        for (SymbolicTypes.Fit fit : types.fits) {
            RuleType supplier = reading.read(fit.supplied());
            RuleType demander = reading.read(fit.demanded());
            conditions.add(
                    positive ? new TypingRule.Below(supplier, demander) : new TypingRule.Below(demander, supplier));
        }
        for (Type atom : List.copyOf(types.meanings.keySet())) {
            if (types.meaning(atom) instanceof SymbolicTypes.Merged
                    || types.meaning(atom) instanceof SymbolicTypes.MergedAll) {
                conditions.add(new TypingRule.Exists(reading.read(atom)));
            }
        }
        types.matched.forEach(declared -> conditions.add(new TypingRule.Matched(reading.read(declared))));
        if (rule.binders().stream().anyMatch(binder -> binder.sort() == Slot.Sort.TYPE_VARIABLE)) {
            conditions.add(new TypingRule.Fresh());
        }
        return conditions;
    }

    private Sequent read(Draft draft) {
        return new Sequent(read(draft.given()), draft.subject(), reading.read(draft.type()), read(draft.demanded()));
    }

    private List<Typed> read(Map<String, Type> context) {
        return context.entrySet().stream()
                .map(entry -> new Typed(entry.getKey(), reading.read(entry.getValue())))
                .toList();
    }

    @Override
    public Type of(SurfaceType schema) {
        if (schema == Schema.VARIABLE) {
            return types.variable;
        }
        if (schema == Schema.PAYLOAD) {
            return types.payload(arguments().get(0));
        }
        if (schema == Schema.DECLARED) {
            return types.declared().whole(arguments().get(0));
        }
        if (Schema.isMetavariable(schema)) {
            return supplied.computeIfAbsent(schema, types::unknown);
        }
        return types.formed(
                schema.former(), schema.parts().stream().map(this::of).toList());
    }

    @Override
    protected TypeDefinition definition() {
        return types.declared().definition();
    }

    @Override
    protected List<Type> arguments() {
        if (arguments == null) {
            arguments = types.arguments();
            supplied.put(Schema.DECLARED, types.declared().whole(arguments));
        }
        return List.of(arguments);
    }

    @Override
    protected Origin origin(Template node) {
        return Place.of(node.span());
    }

    @Override
    protected Name name(Equation.Local local, Template node) {
        Name fresh = Name.written(local.text(), origin(node));
        return local.binder() == Equation.Local.FRESH ? fresh : names.computeIfAbsent(local.binder(), unused -> fresh);
    }

    @Override
    protected Node subterm(Template node, Template.Subterm subterm) {
        Slot slot = rule.subterms().get(subterm.index());
        Map<Integer, Node> replacements = new HashMap<>();
        for (int i = 0; i < subterm.replaced().size(); i++) {
            replacements.put(subterm.replaced().get(i), build(node.parts().get(i)));
        }
        Name name = Name.written(slot.name(), origin(node));
        if (positive) {
            checker.checkedSubterms.put(name, type -> premise(slot, () -> type, replacements));
            return new Expression.Variable(origin(node), name);
        }
        checker.synthesisingSubterms.put(name, () -> premise(slot, () -> types.unknown(slot.type()), replacements));
        return new Pattern.Variable(origin(node), name);
    }

    /** All the uses of a binder are taken as one, at the merge of their types. */
    private Type premise(Slot slot, Supplier<Type> type, Map<Integer, Node> replacements) {
        Draft premise = new Draft(new LinkedHashMap<>(), slot.name(), type.get(), new LinkedHashMap<>());
        premises[rule.index(slot)] = premise;
        for (String binder : slot.scope()) {
            Slot bound = rule.binders().get(rule.binder(binder));
            Node replacement = replacements.get(rule.binder(binder));
            HeldType holder = held(bound.sort(), replacement == null);
            Name name = names.get(rule.binder(binder));
            if (replacement instanceof Pattern) {
                premise.given().put(binder, checker.synthesise(replacement));
            } else if (replacement != null) {
                replaced.add(binder);
                checker.check(replacement, demand(premise, bound));
            } else if (holder != null && name != null && holder.checked()) {
                premise.given().put(binder, content(holder, checker.lookUp(name)));
            } else if (holder != null && name != null) {
                checker.demand(name, holder.at(demand(premise, bound)));
            }
        }
        return premise.type();
    }

    private Type demand(Draft premise, Slot binder) {
        return premise.demanded().computeIfAbsent(binder.name(), unused -> types.unknown(binder.type()));
    }

    private @Nullable HeldType held(Slot.Sort sort, boolean wanted) {
        return !wanted || sort == Slot.Sort.TYPE_VARIABLE
                ? null
                : held.computeIfAbsent(sort, unused -> HeldType.of(section, types.equations, sort == Slot.Sort.LABEL));
    }

    private Type content(HeldType holder, Type type) {
        return reading.under(holder.blank(), holder.type(), type);
    }
}
