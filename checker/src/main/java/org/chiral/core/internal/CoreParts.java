package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * Any core node in one shape, for a pass that treats most forms alike.
 *
 * @param polarity positive for a command, a name and a literal, which do not show theirs
 * @param names those that the node binds, or the one that it uses
 * @param type its annotation, its type argument, or its quantifier's variable
 */
public record CoreParts(
        CoreForm form,
        Polarity polarity,
        List<Name> names,
        @Nullable Type type,
        List<? extends Node> subterms) {
    private static final Splitter SPLITTER = new Splitter();

    public static CoreParts of(Node node) {
        if (node instanceof Command command) {
            return command.accept(SPLITTER);
        }
        return node instanceof Pattern pattern ? pattern.accept(SPLITTER) : ((Expression) node).accept(SPLITTER);
    }

    /** Whether the node is the use of a name. */
    public boolean isName() {
        return form == CoreForm.EXPRESSION_NAME || form == CoreForm.PATTERN_NAME;
    }

    /** The first name. */
    public Name name() {
        return names.get(0);
    }

    /** The first subterm. */
    public Node body() {
        return subterms.get(0);
    }

    private static final class Splitter
            implements Command.Visitor<CoreParts>, Expression.Visitor<CoreParts>, Pattern.Visitor<CoreParts> {
        private static CoreParts plain(CoreForm form, Polarity polarity, Node... subterms) {
            return new CoreParts(form, polarity, List.of(), null, List.of(subterms));
        }

        private static CoreParts named(
                CoreForm form, Polarity polarity, Name name, @Nullable Type type, Node... subterms) {
            return new CoreParts(form, polarity, List.of(name), type, List.of(subterms));
        }

        @Override
        public CoreParts cut(Command.Cut it) {
            return plain(CoreForm.CUT, Polarity.POSITIVE, it.expression(), it.pattern());
        }

        @Override
        public CoreParts primitive(Command.Primitive it) {
            List<Node> subterms = new ArrayList<>(it.operands());
            subterms.add(it.result());
            return new CoreParts(CoreForm.PRIMITIVE, Polarity.POSITIVE, List.of(), null, subterms);
        }

        @Override
        public CoreParts literal(Expression.Literal it) {
            return plain(CoreForm.LITERAL, Polarity.POSITIVE);
        }

        @Override
        public CoreParts variable(Expression.Variable it) {
            return named(CoreForm.EXPRESSION_NAME, Polarity.POSITIVE, it.name(), null);
        }

        @Override
        public CoreParts variable(Pattern.Variable it) {
            return named(CoreForm.PATTERN_NAME, Polarity.POSITIVE, it.name(), null);
        }

        @Override
        public CoreParts mu(Expression.Mu it) {
            return named(CoreForm.EXPRESSION_MU, it.polarity(), it.name(), null, it.body());
        }

        @Override
        public CoreParts mu(Pattern.Mu it) {
            return named(CoreForm.PATTERN_MU, it.polarity(), it.name(), null, it.body());
        }

        @Override
        public CoreParts unit(Expression.Unit it) {
            return plain(CoreForm.UNIT, it.polarity());
        }

        @Override
        public CoreParts unit(Pattern.Unit it) {
            return plain(CoreForm.MATCH_UNIT, it.polarity(), it.body());
        }

        @Override
        public CoreParts pair(Expression.Pair it) {
            return plain(CoreForm.PAIR, it.polarity(), it.left(), it.right());
        }

        @Override
        public CoreParts pair(Pattern.Pair it) {
            List<Name> names = List.of(it.left(), it.right());
            return new CoreParts(CoreForm.MATCH_PAIR, it.polarity(), names, null, List.of(it.body()));
        }

        @Override
        public CoreParts empty(Pattern.Empty it) {
            return plain(CoreForm.MATCH_EMPTY, it.polarity());
        }

        @Override
        public CoreParts injection(Expression.Injection it) {
            return plain(it.side().of(CoreForm.LEFT, CoreForm.RIGHT), it.polarity(), it.body());
        }

        @Override
        public CoreParts branches(Pattern.Branches it) {
            List<Name> names = List.of(it.left(), it.right());
            return new CoreParts(CoreForm.MATCH_SUM, it.polarity(), names, null, List.of(it.ifLeft(), it.ifRight()));
        }

        @Override
        public CoreParts tagged(Expression.Tagged it) {
            return plain(CoreForm.TAGGED, it.polarity(), it.body());
        }

        @Override
        public CoreParts cases(Pattern.Cases it) {
            List<Name> names = it.branches().stream().map(Pattern.Case::name).toList();
            List<Command> bodies =
                    it.branches().stream().map(Pattern.Case::body).toList();
            return new CoreParts(CoreForm.MATCH_TAGS, it.polarity(), names, null, bodies);
        }

        @Override
        public CoreParts negation(Expression.Negation it) {
            return plain(CoreForm.NEGATION, it.polarity(), it.body());
        }

        @Override
        public CoreParts negation(Pattern.Negation it) {
            return named(CoreForm.MATCH_NEGATION, it.polarity(), it.name(), null, it.body());
        }

        @Override
        public CoreParts shift(Expression.Shift it) {
            return plain(CoreForm.SHIFT, it.polarity(), it.body());
        }

        @Override
        public CoreParts shift(Pattern.Shift it) {
            return named(CoreForm.MATCH_SHIFT, it.polarity(), it.name(), it.annotation(), it.body());
        }

        @Override
        public CoreParts adjoint(Expression.Adjoint it) {
            return named(CoreForm.MATCH_ADJOINT, it.polarity(), it.name(), null, it.body());
        }

        @Override
        public CoreParts adjoint(Pattern.Adjoint it) {
            return new CoreParts(CoreForm.ADJOINT, it.polarity(), List.of(), it.annotation(), List.of(it.body()));
        }

        @Override
        public CoreParts witness(Expression.Witness it) {
            return new CoreParts(CoreForm.WITNESS, it.polarity(), List.of(), it.argument(), List.of(it.body()));
        }

        @Override
        public CoreParts quantifier(Pattern.Quantifier it) {
            return named(CoreForm.MATCH_QUANTIFIER, it.polarity(), it.name(), it.variable(), it.body());
        }

        @Override
        public CoreParts fix(Pattern.Fix it) {
            return named(CoreForm.FIX, Polarity.NEGATIVE, it.name(), it.annotation(), it.body());
        }
    }
}
