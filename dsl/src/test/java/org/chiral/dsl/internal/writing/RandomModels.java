package org.chiral.dsl.internal.writing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.scoping.OnePass;
import org.chiral.dsl.internal.scoping.UnboundProxy;
import org.chiral.dsl.lambda.CodataItem;
import org.chiral.dsl.lambda.ConstructorPattern;
import org.chiral.dsl.lambda.DataItem;
import org.chiral.dsl.lambda.InferHeader;
import org.chiral.dsl.lambda.LamItem;
import org.chiral.dsl.lambda.Program;
import org.chiral.dsl.lambda.TypeName;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/** Builds models by walking a grammar at random. No text is involved. */
final class RandomModels {
    private static final List<String> NAMES = List.of("x", "o", "mu", "α₁", "f'", "add");

    private final Dialect dialect;
    private final Random random;
    private final Grammar grammar;

    RandomModels(Dialect dialect, Random random) {
        this.dialect = dialect;
        this.random = random;
        this.grammar = new ItemParser(dialect).grammar();
    }

    EObject program() {
        while (true) {
            try {
                EObject program =
                        Objects.requireNonNull(walk(grammar.getRules().get(0).getAlternatives(), null, 0));
                if (program instanceof Program lambda) {
                    // Further down, the word would be a name.
                    lambda.getItems()
                            .removeIf(item -> item instanceof InferHeader
                                    && lambda.getItems().indexOf(item) > 0);
                    // After `type T`, the line `data d = K` would be read as its parameters.
                    for (LamItem item : lambda.getItems()) {
                        if ((item instanceof DataItem || item instanceof CodataItem)
                                && item.eContents().get(0) instanceof TypeName type) {
                            type.setName(capitalised());
                        }
                    }
                }
                link(
                        dialect,
                        program,
                        (user, reference) -> user instanceof ConstructorPattern ? capitalised() : name());
                return program;
            } catch (TooDeep e) {
                // The next try will be another.
            }
        }
    }

    /** Makes each use refer to what its name means where it stands. */
    static void link(Dialect dialect, EObject program, BiFunction<EObject, EReference, String> names) {
        OnePass.resolve(program, new ItemParser(dialect).bindings(), (user, reference, scope) -> {
            String name = names.apply(user, reference);
            EObject binder = scope.apply(name);
            user.eSet(reference, binder == null ? UnboundProxy.proxy(reference.getEReferenceType(), name) : binder);
        });
    }

    private String name() {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private String capitalised() {
        return random.nextBoolean() ? "K" : "Δ₁";
    }

    private @Nullable EObject walk(AbstractElement element, @Nullable EObject start, int depth) {
        if (depth > 12) {
            throw new TooDeep();
        }
        boolean loop = GrammarUtil.isMultipleCardinality(element);
        boolean optional = GrammarUtil.isOptionalCardinality(element);
        int times = optional ? 0 : 1;
        while ((loop || (optional && times == 0)) && random.nextInt(2 + 2 * depth) == 0
                || (depth == 0 && loop && times < 2)) {
            times++;
        }
        EObject current = start;
        for (int i = 0; i < times; i++) {
            current = once(element, current, depth);
        }
        return current;
    }

    private @Nullable EObject once(AbstractElement element, @Nullable EObject start, int depth) {
        EObject current = start;
        if (element instanceof Group sequence) {
            for (AbstractElement member : sequence.getElements()) {
                current = walk(member, current, depth);
            }
        } else if (element instanceof Alternatives choice) {
            current = walk(choose(choice.getElements(), depth), current, depth);
        } else if (element instanceof RuleCall call) {
            current = walk(
                    rule(call).getAlternatives(),
                    null,
                    depth + (call.getRule().getName().endsWith("Term") ? 1 : 0));
        } else if (element instanceof Action action) {
            current = EcoreUtil.create((EClass) action.getType().getClassifier());
            if (action.getFeature() != null) {
                current.eSet(current.eClass().getEStructuralFeature(action.getFeature()), start);
            }
        } else if (element instanceof Assignment assignment) {
            if (current == null) {
                current = EcoreUtil.create(
                        (EClass) GrammarUtil.containingRule(element).getType().getClassifier());
            }
            EStructuralFeature feature = current.eClass().getEStructuralFeature(assignment.getFeature());
            if (!(assignment.getTerminal() instanceof CrossReference)) {
                Object value = assignment.getTerminal() instanceof RuleCall call ? value(rule(call), depth) : true;
                current.eSet(
                        feature,
                        feature.isMany()
                                ? Stream.concat(ModelFeatures.values(current, feature).stream(), Stream.of(value))
                                        .toList()
                                : value);
            }
        }
        return current;
    }

    /** The deeper a place, the likelier it is to hold a name. */
    private AbstractElement choose(List<AbstractElement> alternatives, int depth) {
        Optional<AbstractElement> leaf = alternatives.stream()
                .filter(element -> element instanceof RuleCall call
                        ? List.of(
                                        "Spine",
                                        "Atom",
                                        "Observed",
                                        "Variable",
                                        "AppliedType",
                                        "Multiplication",
                                        "NamePattern")
                                .contains(call.getRule().getName())
                        : !EcoreUtil2.eAllOfType(element, CrossReference.class).isEmpty())
                .findFirst();
        return leaf.isPresent() && random.nextInt(7) < depth
                ? leaf.get()
                : alternatives.get(random.nextInt(alternatives.size()));
    }

    private Object value(AbstractRule rule, int depth) {
        if (rule instanceof EnumRule) {
            List<EnumLiteralDeclaration> literals = EcoreUtil2.eAllOfType(rule, EnumLiteralDeclaration.class);
            return literals.get(random.nextInt(literals.size()))
                    .getEnumLiteral()
                    .getInstance();
        }
        return switch (rule.getName()) {
            case "ID" -> name();
            case "CAPITALISED" -> capitalised();
            case "Hyphenated" -> "by-" + name();
            case "NUMBER" -> String.valueOf(random.nextInt(3));
            case "Numeral" -> String.valueOf(random.nextInt(5) - 2);
            default -> Objects.requireNonNull(walk(rule.getAlternatives(), null, depth + 1));
        };
    }

    private AbstractRule rule(RuleCall call) {
        return GrammarUtil.findRuleForName(grammar, call.getRule().getName());
    }

    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
