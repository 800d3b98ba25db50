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
    private final Map<Metavariable, Metavariable> names = new HashMap<>();

    private RuleTidying(TypingRule rule) {
        this.rule = rule;
    }

    static TypingRule tidied(TypingRule rule) {
        return new RuleTidying(rule).tidied();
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
        List<Sequent> premises = ordered().stream().map(this::renamed).toList();
        Sequent conclusion = renamed(rule.conclusion());
        Map<SurfaceType, RuleType> supplied = new LinkedHashMap<>();
        rule.supplied().forEach((schema, type) -> supplied.put(schema, renamed(type)));
        List<Condition> conditions = rule.conditions().stream()
                .filter(condition -> !(condition instanceof TypingRule.Exists exists && isUsed(exists)))
                .filter(condition -> !(condition instanceof TypingRule.Below below && isTrivial(below)))
                .map(this::renamed)
                .distinct()
                .sorted(Comparator.comparing(RuleTidying::key))
                .toList();
        return new TypingRule(rule.form(), rule.polarity(), premises, conditions, conclusion, needs, supplied);
    }

    /** The order of the text, except that a premise waits for those that give its inputs. */
    private List<Sequent> ordered() {
        List<Sequent> waiting = new ArrayList<>(rule.premises());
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
