package org.chiral.internal.embed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.Language;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.embedding.Embedding;
import org.chiral.surface.Former;
import org.jspecify.annotations.Nullable;

/** Inverts an embedding's translation of types, by matching a core type against what it gives for each former. */
final class InverseTypeTranslation {
    /** The parts of a {@code FORALL} are its variable and its body. */
    record Match(Former former, List<Type> parts) {}

    /** The part of a surface type that a path into its translation enters, and the rest of the path. */
    record Step(int index, List<Integer> rest) {}

    private final Embedding embedding;
    private final Language language;
    private final List<Type> blanks = new ArrayList<>(0);
    private final Map<Former, Type> templates = new EnumMap<>(Former.class);

    InverseTypeTranslation(Embedding embedding, Language language) {
        this.embedding = embedding;
        this.language = language;
    }

    /** One former's translation may be an instance of another's, so the template that matches most is taken. */
    @Nullable
    Match match(Type type) {
        Match best = null;
        int most = -1;
        for (Map.Entry<Former, Type> template : templates().entrySet()) {
            Former former = template.getKey();
            Type[] parts = new Type[former == Former.FORALL ? 2 : former.arity()];
            Arrays.fill(parts, Type.hole(embedding.strategy().polarity()));
            int matched = matches(template.getValue(), type, parts);
            if (matched > most) {
                best = new Match(former, List.of(parts));
                most = matched;
            }
        }
        return best;
    }

    @Nullable
    Step step(Former former, List<Integer> path) {
        Type template = templates().get(former);
        boolean chosen = false;
        for (int i = 0; template != null && (i < path.size() || chosen); i++) {
            // Once the path has chosen an operand, it may stop at a shift that wraps it.
            int index = i < path.size() ? path.get(i) : 0;
            int arity = template.connective().arity();
            if (index >= arity || (i >= path.size() && arity > 1)) {
                return null;
            }
            chosen |= arity > 1;
            template = template.part(index);
            if (blanks.contains(template)) {
                return new Step(
                        former == Former.FORALL ? 0 : blanks.indexOf(template),
                        path.subList(Math.min(i + 1, path.size()), path.size()));
            }
        }
        return null;
    }

    private Map<Former, Type> templates() {
        if (!templates.isEmpty()) {
            return templates;
        }
        Polarity polarity = embedding.strategy().polarity();
        blanks.addAll(List.of(new Atom("A", polarity), new Atom("B", polarity)));
        Set<Former> formers = EnumSet.range(Former.INT, language == Language.LLAM ? Former.BANG : Former.FUNCTION);
        for (Former former : formers) {
            templates.put(former, embedding.type(language, former, List.copyOf(blanks.subList(0, former.arity()))));
        }
        templates.put(Former.FORALL, embedding.forall((Atom) blanks.get(0), blanks.get(1)));
        return templates;
    }

    /** How many of the type's nodes the template has too; -1 if it does not match. A hole or a Top matches anything. */
    private int matches(Type template, Type type, Type[] parts) {
        int blank = blanks.indexOf(template);
        if (blank >= 0) {
            parts[blank] = type;
            return 0;
        }
        boolean unknown = type.is(Connective.HOLE) || type.is(Connective.TOP);
        if (!unknown && !type.is(template.connective(), template.polarity())) {
            return -1;
        }
        if (type instanceof Quantified quantified
                && template instanceof Quantified own
                && own.variable() == blanks.get(0)) {
            parts[0] = quantified.variable();
        }
        int matched = unknown ? 0 : 1;
        for (int i = 0; i < template.connective().arity(); i++) {
            int below = matches(template.part(i), unknown ? type : type.part(i), parts);
            if (below < 0) {
                return -1;
            }
            matched += below;
        }
        return matched;
    }
}
