package org.chiral.internal.embed;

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
final class Templates {
    /** The parts of a {@code FORALL} are its variable and its body. */
    record Match(Former former, List<Type> parts) {}

    private final Embedding embedding;
    private final Language language;
    private final List<Type> blanks;
    private final Map<Former, Type> templates = new EnumMap<>(Former.class);

    Templates(Embedding embedding, Language language) {
        this.embedding = embedding;
        this.language = language;
        Polarity polarity = embedding.strategy().polarity();
        this.blanks = List.of(new Atom("A", polarity), new Atom("B", polarity));
    }

    @Nullable
    Match match(Type type) {
        if (templates.isEmpty()) {
            build();
        }
        for (Map.Entry<Former, Type> template : templates.entrySet()) {
            Former former = template.getKey();
            Type[] parts = new Type[former == Former.FORALL ? 2 : former.arity()];
            Arrays.fill(parts, Type.hole(embedding.strategy().polarity()));
            if (matches(template.getValue(), type, parts)) {
                return new Match(former, List.of(parts));
            }
        }
        return null;
    }

    private void build() {
        Set<Former> formers = EnumSet.range(Former.INT, language == Language.LLAM ? Former.BANG : Former.FUNCTION);
        for (Former former : formers) {
            templates.put(former, embedding.type(language, former, blanks.subList(0, former.arity())));
        }
        templates.put(Former.FORALL, embedding.forall((Atom) blanks.get(0), blanks.get(1)));
    }

    /** A hole or a Top in the type matches anything, and stands for each part below it. */
    private boolean matches(Type template, Type type, Type[] parts) {
        int blank = blanks.indexOf(template);
        if (blank >= 0) {
            parts[blank] = type;
            return true;
        }
        boolean unknown = type.is(Connective.HOLE) || type.is(Connective.TOP);
        if (!unknown && !type.is(template.connective(), template.polarity())) {
            return false;
        }
        if (type instanceof Quantified quantified) {
            parts[0] = quantified.variable();
        }
        for (int i = 0; i < template.connective().arity(); i++) {
            if (!matches(template.part(i), unknown ? type : type.part(i), parts)) {
                return false;
            }
        }
        return true;
    }
}
