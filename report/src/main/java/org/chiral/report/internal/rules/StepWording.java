package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.core.Name;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.Subtyping;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.internal.FlatContext;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.internal.rules.TracedTranslation;
import org.chiral.internal.rules.TypingRule;
import org.chiral.internal.sites.KnownType;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.TypePrinter;
import org.chiral.report.internal.markup.MathText;
import org.chiral.report.internal.rules.RuleNotation.Assumption;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.FlatTerm;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/** Shows a {@link SurfaceStep} as an instance of its rule, at the types that the core's derivation has. */
final class StepWording {
    private static final int TERM = 48;
    private static final int SITE = 16;
    private static final int TYPE = 60;
    private static final int NAMES = 3;
    private static final SurfaceType MISSING = SurfaceType.atom(new Symbol("?", Span.NONE));

    /**
     * An occurrence of a variable or a label.
     *
     * @param binder null if the item does not bind it
     * @param demanded the type is an output, and otherwise it is given
     */
    record Use(Name name, Type type, @Nullable Bound binder, boolean demanded) {
        boolean isFreeIn(SurfaceStep step) {
            return binder == null || binder.step().number < step.number;
        }
    }

    /** The step that binds a name, and whether it gives the name its type. */
    record Bound(SurfaceStep step, boolean given) {}

    /** In the order in which the steps were entered. */
    final List<Use> uses = new ArrayList<>();

    private final DerivedRules rules;
    private final Translation translation;
    private final ItemContext context;
    private final ShownNames names;
    private final RuleNotation notation;
    private final TermText terms;
    private final Subtyping subtyping = new Subtyping();
    private final Map<Name, SurfaceType> definitions = new HashMap<>();
    private final Map<Name, String> generated = new HashMap<>();
    private final Map<SurfaceStep, Map<Name, SurfaceType>> givenBy = new HashMap<>();

    StepWording(DerivedRules rules, TracedTranslation traced, ShownNames names) {
        this.rules = rules;
        this.translation = traced.translation();
        this.context = traced.context();
        this.names = names;
        this.notation = new RuleNotation(rules.section().language(), rules.polarity());
        this.terms = new TermText(
                rules.section().language(),
                written -> show(context.annotation(written).type()),
                symbol -> name(context.name(symbol)));
        context.freeVariables()
                .forEach(free -> free.type().ifPresent(type -> definitions.put(free.name(), type.type())));
        for (MarkedSite site : translation.sites()) {
            // An open variable that is boxed has its type from its site.
            if (site.subject() instanceof MarkedSite.OfOpenVariable open && rules.polarity() == Polarity.POSITIVE) {
                KnownType known = site.known();
                definitions.put(context.name(open.use()), known == null ? SurfaceType.HOLE : known.type());
            }
        }
    }

    /** A name that flattening made gets a number, so that it is like no other. */
    void bind(Symbol variable) {
        if (translation.flattening().isGenerated(variable)) {
            generated.putIfAbsent(context.name(variable), variable.name() + "#" + (generated.size() + 1));
        }
    }

    boolean isDefinition(Name name) {
        return definitions.containsKey(name);
    }

    /** A variable that is checked may be used at another type than it is given, so that is taken from its binder's step. */
    private SurfaceType given(Use use, SurfaceType used) {
        Bound binder = use.binder();
        if (binder == null || rules.polarity() == Polarity.NEGATIVE) {
            return definitions.getOrDefault(use.name(), used);
        }
        return givenBy.computeIfAbsent(binder.step(), step -> new Instantiation(step).given)
                .getOrDefault(use.name(), used);
    }

    private String name(Name name) {
        return generated.getOrDefault(name, name.text());
    }

    SurfaceStep.Shown of(SurfaceStep step) {
        return DeepStack.call(() -> {
            synchronized (this) {
                return new Instantiation(step).shown();
            }
        });
    }

    private Type merged(Type one, Type other) {
        return subtyping.merge(one, other).orElse(Type.hole(rules.polarity()));
    }

    private SurfaceType merged(SurfaceType one, SurfaceType other) {
        return translation.readBack(
                merged(translation.types().translate(one), translation.types().translate(other)));
    }

    private String show(SurfaceType type) {
        return TypePrinter.print(marked(type), rules.section().language(), names, true, TYPE);
    }

    /** A type that is missing is {@code ?}, since {@code _} has a meaning in the rules. A huge type is left as it is. */
    private static SurfaceType marked(SurfaceType type) {
        if (!type.hasHoles() || type.size() > TYPE) {
            return type;
        }
        return type.former() == Former.HOLE
                ? MISSING
                : type.with(type.parts().stream().map(part -> marked(part)).toList());
    }

    /** One step, while it is worded. */
    private final class Instantiation {
        private final SurfaceStep step;
        private final SurfaceType type;
        private final TextbookRule textbook;
        private final List<Binder> binders;
        private final @Nullable Symbol variable;
        private RuleInstance instance;

        /** The constructor or field for which the slots before a {@code …} stand. */
        private int tag;

        private final List<String> conditions = new ArrayList<>();

        /** What an annotation asks, beside the rule. */
        private final Set<String> further = new LinkedHashSet<>();

        private final Map<Name, SurfaceType> given = new HashMap<>();

        Instantiation(SurfaceStep step) {
            this.step = step;
            this.type = translation.readBack(step.type());
            Parts parts = Parts.of(step.term, rules.section().language());
            this.textbook = step.form.rule();
            Symbol defined = translation.elaboration().item() instanceof Item.Definition it ? it.name() : null;
            this.binders = !step.isWholeItem()
                    ? parts.binders()
                    : defined == null ? List.of() : List.of(new Binder(defined.span(), defined, null));
            this.variable = step.form == Form.TYPE_LAMBDA
                    ? translation
                            .elaboration()
                            .types()
                            .variable(parts.binder(0).symbol())
                            .symbol()
                    : null;
            this.instance = fresh();
            TypingRule rule = step.applied;
            for (;
                    rule != null
                            && tag <= step.subterms.size() - textbook.subterms().size();
                    tag++) {
                instance = fresh();
                instantiate(rule);
            }
            given.putAll(step.frame.held);
        }

        private RuleInstance fresh() {
            return new RuleInstance(StepWording.this::merged, this::payload, variable);
        }

        private SurfaceType payload(SurfaceType declared) {
            DataType.Member member = null;
            if (step.term instanceof FlatTerm flat && flat.type() != null) {
                member = flat.type().members().get(tag + flat.number().intValue());
            } else if (step.term instanceof Term.Fields object) {
                member = object.fields().get(tag).name().member();
            } else if (step.term instanceof Term.Observation observation) {
                member = observation.field().member();
            }
            return member == null || member.owner() != declared.declaration()
                    ? SurfaceType.HOLE
                    : ((FlatContext) context)
                            .payload(member, Annotation.fixed(declared))
                            .type();
        }

        SurfaceStep.Shown shown() {
            List<Assumption> supplied = new ArrayList<>();
            for (TypingRule.Typed need : step.applied == null ? List.<TypingRule.Typed>of() : step.applied.needs()) {
                instance.of(need.type()).ifPresent(it -> supplied.add(new Assumption(site(need.slot()), show(it))));
            }
            conditions.forEach(further::remove);
            conditions.addAll(further);
            return new SurfaceStep.Shown(
                    notation.judgement(context(false), text(), show(type), context(true)),
                    List.copyOf(conditions),
                    RuleNotation.side(supplied).map(MathText::value));
        }

        private String text() {
            String text = terms.of(step.term, TERM);
            if (!step.isWholeItem() || step.subterms.isEmpty()) {
                return text;
            }
            return step.form == Form.REC
                    ? "rec " + binders.get(0).symbol().name() + ". " + text
                    : "(" + text + " : " + show(type) + ")";
        }

        /** A {@code let rec} is shown by the rule for {@code rec}, with its body for one more premise. */
        private void instantiate(TypingRule rule) {
            SurfaceType own = rule.form() == Form.REC ? held(0).orElse(type) : type;
            rule.supplied()
                    .forEach((schema, metavariable) ->
                            instance.match(metavariable, supplied(schema).orElse(own)));
            if (step.form == Form.TYPE_APPLICATION
                    && step.frame.supplied != null
                    && rule.supplied().size() > 1) {
                instance.quantify(step.frame.supplied.apply(Schema.VARIABLE).symbol());
            }
            for (TypingRule.Typed used :
                    step.form == Form.VARIABLE ? rule.conclusion().given() : List.<TypingRule.Typed>of()) {
                instance.match(used.type(), given(uses.get(step.firstUse), type));
            }
            instance.match(rule.conclusion().type(), step.form == Form.LET_REC ? own : type);
            for (TypingRule.Sequent premise : rule.premises()) {
                SurfaceStep subterm = step.subterms.get(
                        index(textbook.subterms(), premise.subject()) + (rule.repeats(premise) ? tag : 0));
                instance.match(premise.type(), translation.readBack(subterm.type()));
                for (TypingRule.Typed demanded : premise.demanded()) {
                    instance.match(
                            demanded.type(), demand(textbook.binder(demanded.slot()) + tag, subterm, rule.form()));
                }
            }
            for (TypingRule.Sequent premise : rule.premises()) {
                for (TypingRule.Typed bound : rule.form() == Form.REC ? List.<TypingRule.Typed>of() : premise.given()) {
                    int binder = textbook.binder(bound.slot()) + tag;
                    instance.of(bound.type()).ifPresent(it -> {
                        given.put(context.name(binders.get(binder).symbol()), it);
                        held(binder).ifPresent(annotation -> below(it, annotation, further));
                    });
                }
            }
            rule.conditions().stream()
                    .filter(condition -> tag == 0 || rule.repeats(condition))
                    .forEach(this::condition);
            if (step.form == Form.LET_REC && rules.polarity() == Polarity.POSITIVE) {
                demand(0, step.subterms.get(1), Form.LET);
            }
        }

        /** Absent where the rule stands for an annotation that is not a term's own. */
        private Optional<SurfaceType> supplied(SurfaceType schema) {
            if (step.frame.supplied != null) {
                return Optional.of(step.frame.supplied.apply(schema));
            }
            return schema == Schema.A && step.form != Form.ASCRIPTION && step.form != Form.VARIABLE
                    ? held(0)
                    : Optional.empty();
        }

        private void condition(TypingRule.Condition condition) {
            if (condition instanceof TypingRule.Below below) {
                instance.of(below.lower())
                        .ifPresent(lower ->
                                instance.of(below.upper()).ifPresent(upper -> below(lower, upper, conditions)));
            } else if (condition instanceof TypingRule.Fresh) {
                instance.variable().ifPresent(bound -> conditions.add(bound.name() + " fresh"));
            }
        }

        private void below(SurfaceType lower, SurfaceType upper, Collection<String> into) {
            if (lower.former() != Former.HOLE && upper.former() != Former.HOLE) {
                into.add(show(lower) + " ≤ " + show(upper));
            }
        }

        /** What the rule gets from a binder's uses. An annotation stands between the two, and is compared with each. */
        private SurfaceType demand(int binder, SurfaceStep scope, Form form) {
            Name name = context.name(binders.get(binder).symbol());
            SurfaceType demand = translation.readBack(uses.subList(scope.firstUse, scope.lastUse).stream()
                    .filter(use -> use.name() == name && use.demanded())
                    .map(Use::type)
                    .reduce(Type.top(rules.polarity()), StepWording.this::merged));
            Optional<SurfaceType> annotation = form == Form.REC ? Optional.empty() : held(binder);
            annotation
                    .filter(it -> demand.former() != Former.UNCONSTRAINED)
                    .ifPresent(it -> below(it, demand, further));
            return annotation.orElse(demand);
        }

        private Optional<SurfaceType> held(int binder) {
            return binders.isEmpty()
                    ? Optional.empty()
                    : Optional.ofNullable(
                            step.frame.held.get(context.name(binders.get(binder).symbol())));
        }

        private String site(String slot) {
            int subterm = index(textbook.subterms(), slot);
            if (subterm >= 0) {
                return terms.of(
                        step.isWholeItem() ? step.term : step.term.subterms().get(subterm), SITE);
            }
            int binder = step.form == Form.LET_REC ? 0 : index(textbook.binders(), slot);
            return binder < 0 ? slot : name(context.name(binders.get(binder).symbol()));
        }

        /** The names from outside that the term uses. A definition is shown only at its own use. */
        private List<Assumption> context(boolean demanded) {
            Map<Name, Use> free = new LinkedHashMap<>();
            boolean more = false;
            for (Use use : uses.subList(step.firstUse, step.lastUse)) {
                if (use.isFreeIn(step)
                        && use.demanded() == demanded
                        && (step.form == Form.VARIABLE || !isDefinition(use.name()))) {
                    Use earlier = free.get(use.name());
                    more |= earlier == null && free.size() == NAMES;
                    if (earlier != null && demanded) {
                        free.put(use.name(), new Use(use.name(), merged(earlier.type(), use.type()), null, true));
                    } else if (free.size() < NAMES) {
                        free.putIfAbsent(use.name(), use);
                    }
                }
            }
            List<Assumption> shown = new ArrayList<>();
            for (Use use : free.values()) {
                SurfaceType used = translation.readBack(use.type());
                shown.add(new Assumption(name(use.name()), show(demanded ? used : given(use, used))));
            }
            if (more) {
                shown.add(new Assumption("…", ""));
            }
            return shown;
        }
    }

    /** -1 if no slot has the name. */
    static int index(List<Slot> slots, String name) {
        return slots.stream().map(Slot::name).toList().indexOf(name);
    }
}
