package org.chiral.dsl.internal.writing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.SpecialCases;
import org.chiral.dsl.internal.lexer.Strings;
import org.chiral.dsl.internal.scoping.UnboundProxy;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tokens of one object by running the grammar backwards, from the last token of a rule to its first. So a new
 * form or a new language needs nothing here. Going backwards, an action such as {@code {Application.function=current}}
 * is met before the rule that reads its part, and the token that follows a part is known when the part is reached.
 */
final class Unparser {
    /** Where an object stands: what the grammar reads there, and the keyword that comes next, if one does. */
    record Place(Rest grammar, String next) {}

    /** The elements still to match, the last first. A loop that is {@code resumed} has been left already. */
    record Rest(
            AbstractElement element,
            boolean resumed,
            @Nullable Rest before) {}

    private record Steps(Step first, @Nullable Steps after) {}

    private record Bracketing(EClass content, Place place) {}

    /** What a search matches: the brackets round an object, its own tokens, or those and the places of its parts. */
    private enum Reach {
        BRACKETS,
        OBJECT,
        PARTS
    }

    private final Grammar grammar;
    private final Map<String, AbstractRule> rules = new HashMap<>();

    /** A language inherits rules that it never calls. */
    private final Set<AbstractRule> used = new HashSet<>();

    private final Map<AbstractElement, Set<String>> greed = new HashMap<>();
    private final Map<Bracketing, Boolean> bracketable = new HashMap<>();

    Unparser(Grammar grammar) {
        this.grammar = grammar;
        GrammarUtil.allRules(grammar).forEach(rule -> rules.putIfAbsent(rule.getName(), rule));
        reach(grammar.getRules().get(0));
    }

    private void reach(AbstractRule rule) {
        if (used.add(rule)) {
            GrammarUtil.containedRuleCalls(rule).forEach(call -> reach(called(call)));
        }
    }

    boolean isProgram(EObject object) {
        return object.eClass() == grammar.getRules().get(0).getType().getClassifier();
    }

    /** The place of an object that is written by itself: the first rule that can read it. */
    Optional<Place> placeFor(EObject object) {
        return GrammarUtil.allParserRules(grammar).stream()
                .filter(rule ->
                        used.contains(rule) && rule.getType().getClassifier().isInstance(object))
                .map(rule -> new Place(start(rule), ""))
                .filter(place -> steps(object, place) != null)
                .findFirst();
    }

    /** The place of an item in a program. */
    Place itemPlace() {
        Assignment items =
                GrammarUtil.containedAssignments(grammar.getRules().get(0)).get(0);
        return new Place(start(called((RuleCall) items.getTerminal())), "");
    }

    /** Null if the object cannot stand there as it is. */
    @Nullable
    List<Step> steps(EObject object, Place place) {
        return new Match(object, object.eClass(), place, Reach.PARTS).steps();
    }

    /** The object in brackets; null if they cannot stand there. */
    @Nullable
    List<Step> bracketed(EObject object, Place place) {
        EClass group = ModelFeatures.groupFor(object.eClass());
        return group == null ? null : new Match(object, group, place, Reach.BRACKETS).steps();
    }

    /** Only a part that cannot be bracketed is looked into, so the cost of an object does not grow with its depth. */
    private boolean fits(Step.Part part) {
        return bracketable.computeIfAbsent(
                        new Bracketing(part.object().eClass(), part.place()),
                        unused -> bracketed(part.object(), part.place()) != null)
                || steps(part.object(), part.place()) != null;
    }

    /** A language may override the rule that a call names. */
    private AbstractRule called(RuleCall call) {
        return Objects.requireNonNull(rules.get(call.getRule().getName()));
    }

    private static Rest start(AbstractRule rule) {
        return new Rest(rule.getAlternatives(), false, null);
    }

    /** The keywords before which the parser never leaves an optional element: those of its {@code =>} predicates. */
    private Set<String> greed(AbstractElement element) {
        return greed.computeIfAbsent(element, unused -> {
            Set<String> keywords = new HashSet<>();
            for (AbstractElement inner : EcoreUtil2.eAllOfType(element, AbstractElement.class)) {
                if (inner.isPredicated()) {
                    List<EObject> sources = new ArrayList<>(List.of(inner));
                    GrammarUtil.containedRuleCalls(inner).forEach(call -> sources.add(called(call)));
                    sources.forEach(source -> EcoreUtil2.eAllOfType(source, Keyword.class)
                            .forEach(keyword -> keywords.add(keyword.getValue())));
                }
            }
            return keywords;
        });
    }

    /** A search for a path through the grammar that uses each value of one object, or of a group round it, once. */
    private final class Match {
        private final EObject object;
        private final EClass type;
        private final Place place;
        private final Reach reach;
        private final int[] unused;

        Match(EObject object, EClass type, Place place, Reach reach) {
            this.object = object;
            this.type = type;
            this.place = place;
            this.reach = reach;
            this.unused = new int[type.getFeatureCount()];
            Arrays.setAll(unused, id -> values(type.getEStructuralFeature(id)).size());
        }

        @Nullable
        List<Step> steps() {
            Steps found = match(place.grammar(), null, null);
            List<Step> steps = new ArrayList<>();
            for (Steps rest = found; rest != null; rest = rest.after()) {
                steps.add(rest.first());
            }
            return found == null ? null : steps;
        }

        private List<?> values(EStructuralFeature feature) {
            return reach == Reach.BRACKETS ? List.of(object) : ModelFeatures.values(object, feature);
        }

        private String next(@Nullable Steps after) {
            return after == null ? place.next() : after.first() instanceof Step.Keyword word ? word.text() : "";
        }

        /** The parser makes its object at the first action or assignment, which here is the last one met. */
        private @Nullable Steps match(@Nullable Rest rest, @Nullable Steps after, @Nullable EClassifier made) {
            if (rest == null) {
                return made == type && Arrays.stream(unused).sum() == 0 ? after : null;
            }
            AbstractElement element = rest.element();
            boolean optional = rest.resumed() || GrammarUtil.isOptionalCardinality(element);
            boolean loop = GrammarUtil.isMultipleCardinality(element);
            boolean mayLeave =
                    rest.resumed() || !(optional || loop) || !greed(element).contains(next(after));
            Steps without = optional && mayLeave ? match(rest.before(), after, made) : null;
            return without != null || (loop && !mayLeave)
                    ? without
                    : once(element, loop ? new Rest(element, true, rest.before()) : rest.before(), after, made);
        }

        private @Nullable Steps once(
                AbstractElement element, @Nullable Rest before, @Nullable Steps after, @Nullable EClassifier made) {
            if (element instanceof Keyword keyword) {
                return match(
                        before, new Steps(new Step.Keyword(SpecialCases.written(keyword.getValue())), after), made);
            } else if (element instanceof org.eclipse.xtext.Group sequence) {
                Rest rest = before;
                for (AbstractElement member : sequence.getElements()) {
                    rest = new Rest(member, false, rest);
                }
                return match(rest, after, made);
            } else if (element instanceof Alternatives choice) {
                for (AbstractElement alternative : choice.getElements()) {
                    Steps steps = match(new Rest(alternative, false, before), after, made);
                    if (steps != null) {
                        return steps;
                    }
                }
                return null;
            } else if (element instanceof RuleCall call) {
                AbstractRule rule = called(call);
                return rule.getType().getClassifier() instanceof EClass result && result.isSuperTypeOf(type)
                        ? match(new Rest(rule.getAlternatives(), false, before), after, made)
                        : null;
            }
            return element instanceof Action action
                    ? action(action, before, after)
                    : assignment((Assignment) element, before, after);
        }

        /** The part {@code current} is what the rule has read so far, back to the call that began it. */
        private @Nullable Steps action(Action action, @Nullable Rest before, @Nullable Steps after) {
            if (action.getType().getClassifier() != type) {
                return null;
            } else if (action.getFeature() == null) {
                return match(before, after, type);
            }
            Deque<Rest> read = new ArrayDeque<>(List.of(Objects.requireNonNull(before)));
            while (!(read.element().element() instanceof RuleCall)) {
                read.push(Objects.requireNonNull(read.element().before()));
            }
            Rest current = null;
            for (Rest rest : read) {
                current = new Rest(rest.element(), rest.resumed(), current);
            }
            EStructuralFeature feature = type.getEStructuralFeature(action.getFeature());
            Place inner = new Place(Objects.requireNonNull(current), next(after));
            return unused[type.getFeatureID(feature)] == 0
                    ? null
                    : use(
                            feature,
                            new Step.Part((EObject) last(feature), inner),
                            read.element().before(),
                            after,
                            type);
        }

        private @Nullable Steps assignment(Assignment assignment, @Nullable Rest before, @Nullable Steps after) {
            EStructuralFeature feature = type.getEStructuralFeature(assignment.getFeature());
            if (feature == null || unused[type.getFeatureID(feature)] == 0) {
                return null;
            }
            Step step = step(assignment.getTerminal(), feature, next(after));
            EClassifier made = GrammarUtil.containingRule(assignment).getType().getClassifier();
            return step == null ? null : use(feature, step, before, after, made);
        }

        private @Nullable Step step(AbstractElement terminal, EStructuralFeature feature, String next) {
            if (terminal instanceof Keyword keyword) {
                return new Step.Keyword(SpecialCases.written(keyword.getValue()));
            } else if (terminal instanceof CrossReference name) {
                return feature instanceof EReference reference
                        ? value(UnboundProxy.nameAt(object, reference), called((RuleCall) name.getTerminal()))
                        : null;
            }
            AbstractRule rule = called((RuleCall) terminal);
            if (last(feature) instanceof EObject part) {
                return new Step.Part(part, new Place(start(rule), next));
            } else if (last(feature) instanceof Enumerator chosen) {
                return EcoreUtil2.eAllOfType(rule, EnumLiteralDeclaration.class).stream()
                        .filter(literal -> literal.getEnumLiteral().getName().equals(chosen.getName()))
                        .map(literal -> new Step.Keyword(literal.getLiteral().getValue()))
                        .findFirst()
                        .orElse(null);
            }
            String text = last(feature).toString();
            return value(rule.getName().equals("STRING") ? Strings.written(text) : text, rule);
        }

        /** Where a grammar has two kinds of name, each rule reads only its own. */
        private @Nullable Step value(String text, AbstractRule rule) {
            boolean capital = !text.isEmpty() && Letters.isCapitalised(text, 0);
            AbstractRule other = rules.get(capital ? "ID" : "CAPITALISED");
            return rule == other && rules.containsKey("CAPITALISED") ? null : new Step.Value(text, rule);
        }

        /** The last value of a feature that is not yet used. */
        private Object last(EStructuralFeature feature) {
            return values(feature).get(unused[type.getFeatureID(feature)] - 1);
        }

        private @Nullable Steps use(
                EStructuralFeature feature, Step step, @Nullable Rest before, @Nullable Steps after, EClassifier made) {
            int id = type.getFeatureID(feature);
            unused[id]--;
            Steps steps = match(before, new Steps(step, after), made);
            unused[id]++;
            return steps == null || (step instanceof Step.Part part && !allows(part)) ? null : steps;
        }

        private boolean allows(Step.Part part) {
            return switch (reach) {
                case BRACKETS -> new Match(object, object.eClass(), part.place(), Reach.OBJECT).steps() != null;
                case OBJECT -> true;
                case PARTS -> fits(part);
            };
        }
    }
}
