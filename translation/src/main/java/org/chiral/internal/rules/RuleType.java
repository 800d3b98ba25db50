package org.chiral.internal.rules;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiral.surface.Former;

/** A surface type in a derived rule. */
public sealed interface RuleType {
    /** {@code _}, which has every shape. */
    RuleType ANY = new Shape(Former.UNCONSTRAINED, List.of());

    /** The variable of every {@code forall} in a rule. */
    Metavariable VARIABLE = new Metavariable("a");

    default List<RuleType> parts() {
        return List.of();
    }

    RuleType renamed(UnaryOperator<Metavariable> names);

    /** This type, and each type in it, from the left. */
    default Stream<RuleType> within() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(RuleType::within));
    }

    default Stream<Metavariable> metavariables() {
        return within().filter(Metavariable.class::isInstance).map(Metavariable.class::cast);
    }

    /** Any type. */
    record Metavariable(String name) implements RuleType {
        @Override
        public RuleType renamed(UnaryOperator<Metavariable> names) {
            return names.apply(this);
        }
    }

    /** A former over its parts. The one part of a {@code forall} is its body, and that of a declared type is its name in the rule. */
    record Shape(Former former, List<RuleType> parts) implements RuleType {
        @Override
        public RuleType renamed(UnaryOperator<Metavariable> names) {
            return new Shape(
                    former, parts.stream().map(part -> part.renamed(names)).toList());
        }
    }

    /** {@code A ∧ B}, or else {@code A ∨ B}. The rule applies only if it exists. */
    record Merge(boolean isMeet, RuleType left, RuleType right) implements RuleType {
        @Override
        public List<RuleType> parts() {
            return List.of(left, right);
        }

        /** The operands are put in the order of their names, so that equal rules read alike. */
        @Override
        public RuleType renamed(UnaryOperator<Metavariable> names) {
            RuleType first = left.renamed(names);
            RuleType second = right.renamed(names);
            boolean swapped = first instanceof Metavariable one
                    && second instanceof Metavariable other
                    && one.name().compareTo(other.name()) > 0;
            return swapped ? new Merge(isMeet, second, first) : new Merge(isMeet, first, second);
        }
    }

    /** {@code A ∧ …}, or else {@code A ∨ …}: the merge of a type over every constructor or field. */
    record MergeAll(boolean isMeet, RuleType each) implements RuleType {
        @Override
        public List<RuleType> parts() {
            return List.of(each);
        }

        @Override
        public RuleType renamed(UnaryOperator<Metavariable> names) {
            return new MergeAll(isMeet, each.renamed(names));
        }
    }

    /** F: the payload of K, or the type of the field d, at the arguments of a declared type. */
    record Payload(RuleType declared) implements RuleType {
        @Override
        public List<RuleType> parts() {
            return List.of(declared);
        }

        @Override
        public RuleType renamed(UnaryOperator<Metavariable> names) {
            return new Payload(declared.renamed(names));
        }
    }

    /** {@code A[B/a]}. */
    record Substituted(RuleType body, RuleType argument) implements RuleType {
        @Override
        public List<RuleType> parts() {
            return List.of(body, argument);
        }

        @Override
        public RuleType renamed(UnaryOperator<Metavariable> names) {
            return new Substituted(body.renamed(names), argument.renamed(names));
        }
    }
}
