package org.chiral.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.core.Polarity;
import org.chiral.internal.rules.RuleType.Metavariable;
import org.chiral.internal.rules.TypingRule.Condition;
import org.chiral.internal.rules.TypingRule.Sequent;
import org.chiral.internal.rules.TypingRule.Typed;
import org.chiral.surface.SurfaceType;

/** Orders a rule's premises and names its metavariables, so that two equations with one rule give equal data. */
final class RuleTidying {
    private final TypingRule rule;
    private final List<Sequent> premises;
    private final List<Condition> conditions;
    private final Map<Metavariable, Metavariable> names = new HashMap<>();

    private RuleTidying(TypingRule rule) {
        this.rule = rule;
        this.premises = new ArrayList<>(rule.premises());
        this.conditions = new ArrayList<>(rule.conditions());
    }

    /** The binders are those whose uses the equation translates itself, with {@code t[x := e]}. */
    static TypingRule tidied(TypingRule rule, Set<String> replaced) {
        RuleTidying tidying = new RuleTidying(rule);
        for (int i = 0; i < rule.premises().size(); i++) {
            for (Typed demand : rule.premises().get(i).demanded()) {
                if (replaced.contains(demand.slot())) {
                    tidying.give(i, demand);
                }
            }
        }
        return tidying.tidied();
    }

    /** Nothing merges such uses. If each is only compared with a supplied type, {@code ⊣ x : B, A ≤ B} is {@code x : A ⊢}. */
    private void give(int index, Typed demand) {
        List<Condition> about = conditions.stream()
                .filter(condition -> mentions(condition.types().stream(), demand.type()))
                .toList();
        Sequent premise = premises.get(index);
        List<Typed> others = new ArrayList<>(premise.demanded());
        others.remove(demand);
        if (about.size() == 1
                && about.get(0) instanceof TypingRule.Below below
                && below.upper().equals(demand.type())
                && below.lower().metavariables().allMatch(it -> mentions(rule.supplied().values().stream(), it))
                && !mentions(premises.stream().flatMap(this::inputs), demand.type())) {
            List<Typed> given = new ArrayList<>(premise.given());
            given.add(new Typed(demand.slot(), below.lower()));
            premises.set(index, new Sequent(given, premise.subject(), premise.type(), others));
            conditions.remove(below);
        }
    }

    private static boolean mentions(Stream<RuleType> types, RuleType part) {
        return types.flatMap(RuleType::within).anyMatch(part::equals);
    }

    /** The first of each letter has no prime: one that the form writes, then an input of the conclusion, then a site. */
    private TypingRule tidied() {
        rule.form()
                .rule()
                .types()
                .forEach(slot ->
                        Stream.ofNullable(rule.supplied().get(slot.type())).forEach(this::renamed));
        inputs(rule.conclusion()).forEach(this::renamed);
        List<Typed> needs = renamed(rule.needs());
        List<Sequent> above = ordered().stream().map(this::renamed).toList();
        Sequent conclusion = renamed(rule.conclusion());
        Map<SurfaceType, RuleType> supplied = new LinkedHashMap<>();
        rule.supplied().forEach((schema, type) -> supplied.put(schema, renamed(type)));
        List<Condition> beside = conditions.stream()
                .filter(condition -> !(condition instanceof TypingRule.Exists exists && isUsed(exists)))
                .filter(condition -> !(condition instanceof TypingRule.Below below && isTrivial(below)))
                .map(this::renamed)
                .distinct()
                .sorted(Comparator.comparing(RuleTidying::key))
                .toList();
        return new TypingRule(rule.name(), rule.form(), rule.polarity(), above, beside, conclusion, needs, supplied);
    }

    /** The order of the text, except that a premise waits for those that give its inputs. */
    private List<Sequent> ordered() {
        List<Sequent> waiting = new ArrayList<>(premises);
        List<Sequent> ordered = new ArrayList<>();
        Set<Metavariable> known = new HashSet<>();
        Stream.concat(rule.supplied().values().stream(), inputs(rule.conclusion()))
                .flatMap(RuleType::metavariables)
                .forEach(known::add);
        while (!waiting.isEmpty()) {
            Sequent next = waiting.stream()
                    .filter(premise ->
                            inputs(premise).flatMap(RuleType::metavariables).allMatch(known::contains))
                    .findFirst()
                    // It waits for a declared type that is found by matching.
                    .orElse(waiting.get(0));
            waiting.remove(next);
            ordered.add(next);
            types(next).flatMap(RuleType::metavariables).forEach(known::add);
        }
        return ordered;
    }

    private Stream<RuleType> inputs(Sequent sequent) {
        return Stream.concat(
                sequent.given().stream().map(Typed::type),
                rule.polarity() == Polarity.POSITIVE ? Stream.of(sequent.type()) : Stream.empty());
    }

    private static Stream<RuleType> types(Sequent sequent) {
        return Stream.concat(
                Stream.of(sequent.type()),
                Stream.concat(sequent.given().stream(), sequent.demanded().stream())
                        .map(Typed::type));
    }

    private boolean isUsed(TypingRule.Exists exists) {
        return Stream.concat(
                        Stream.concat(rule.premises().stream(), Stream.of(rule.conclusion()))
                                .flatMap(RuleTidying::types),
                        rule.conditions().stream()
                                .filter(other -> !other.equals(exists))
                                .flatMap(other -> other.types().stream()))
                .flatMap(RuleType::within)
                .anyMatch(exists.merge()::equals);
    }

    private static boolean isTrivial(TypingRule.Below below) {
        return below.lower().equals(below.upper());
    }

    private static String key(Condition condition) {
        StringBuilder key = new StringBuilder(condition instanceof TypingRule.Below ? "" : "~");
        condition.types().stream()
                .flatMap(RuleType::metavariables)
                .forEach(metavariable -> key.append(metavariable.name()).append(' '));
        return key.toString();
    }

    private Condition renamed(Condition condition) {
        if (condition instanceof TypingRule.Below below) {
            return new TypingRule.Below(renamed(below.lower()), renamed(below.upper()));
        }
        if (condition instanceof TypingRule.Matched matched) {
            return new TypingRule.Matched(renamed(matched.declared()));
        }
        return condition instanceof TypingRule.Exists exists
                ? new TypingRule.Exists(renamed(exists.merge()))
                : condition;
    }

    private Sequent renamed(Sequent sequent) {
        return new Sequent(
                renamed(sequent.given()), sequent.subject(), renamed(sequent.type()), renamed(sequent.demanded()));
    }

    private List<Typed> renamed(List<Typed> context) {
        return context.stream()
                .map(typed -> new Typed(typed.slot(), renamed(typed.type())))
                .toList();
    }

    private RuleType renamed(RuleType type) {
        return type.renamed(this::name);
    }

    private Metavariable name(Metavariable numbered) {
        Metavariable name = names.get(numbered);
        if (name == null) {
            name = new Metavariable(numbered.name().substring(0, 1));
            while (names.containsValue(name)) {
                name = new Metavariable(name.name() + "'");
            }
            names.put(numbered, name);
        }
        return name;
    }
}
