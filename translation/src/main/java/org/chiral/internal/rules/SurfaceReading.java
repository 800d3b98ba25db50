package org.chiral.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.surface.Former;
import org.jspecify.annotations.Nullable;

/** Reads {@link SymbolicTypes} back as the surface types that they translate. */
final class SurfaceReading {
    private final SymbolicTypes types;
    private final Polarity polarity;
    private final List<Former> formers;

    /** Types that stand for a metavariable as a whole. */
    private final Map<RuleType, RuleType> folded = new HashMap<>();

    SurfaceReading(SymbolicTypes types, List<Former> formers) {
        this.types = types;
        this.polarity = types.equations.polarity();
        this.formers = formers;
    }

    void fold(Type type, Type metavariable) {
        folded.put(read(type), read(metavariable));
    }

    /** A metavariable is called by its letter and a number, until the rule is complete. */
    RuleType read(Type type) {
        RuleType read = tryToRead(type);
        if (read == null) {
            throw new NoSurfaceRule("it asks for a core type that translates no surface type");
        }
        return read;
    }

    private @Nullable RuleType tryToRead(Type whole) {
        Type type = types.resolved(whole);
        if (type.polarity() != polarity) {
            return null;
        }
        if (type instanceof Atom atom) {
            return types.meanings.containsKey(atom) ? meaning(atom) : null;
        }
        if (type.is(Connective.TOP)) {
            return RuleType.ANY;
        }
        if (types.declaration != null) {
            Atom blank = new Atom("", polarity);
            Overlay overlay = new Overlay(List.of(blank));
            if (overlay.lay(types.declaration.whole(blank), type) && overlay.gaps == 0) {
                return new RuleType.Shape(Former.DECLARED, List.of(read(overlay.under(blank))));
            }
        }
        // A demand may leave out a part of a translation. The former with the fewest such gaps is taken.
        RuleType best = null;
        int fewest = Integer.MAX_VALUE;
        for (Former former : formers) {
            List<Type> blanks = Stream.<Type>generate(() -> new Atom("", polarity))
                    .limit(former.arity())
                    .toList();
            Overlay overlay = new Overlay(blanks);
            List<RuleType> parts = new ArrayList<>();
            if (overlay.lay(types.formed(former, blanks), type) && overlay.gaps < fewest) {
                blanks.forEach(blank ->
                        Stream.ofNullable(tryToRead(overlay.under(blank))).forEach(parts::add));
                if (parts.size() == blanks.size()) {
                    best = new RuleType.Shape(former, parts);
                    fewest = overlay.gaps;
                }
            }
        }
        return best == null ? null : folded.getOrDefault(best, best);
    }

    private RuleType meaning(Atom atom) {
        SymbolicTypes.Meaning meaning = types.meaning(atom);
        if (meaning instanceof SymbolicTypes.Merged merged) {
            return new RuleType.Merge(
                    merged.lower() == (polarity == Polarity.POSITIVE), read(merged.left()), read(merged.right()));
        }
        if (meaning instanceof SymbolicTypes.MergedAll merged) {
            return new RuleType.MergeAll(merged.lower() == (polarity == Polarity.POSITIVE), read(merged.each()));
        }
        if (meaning instanceof SymbolicTypes.PayloadAt payload) {
            return new RuleType.Payload(read(payload.arguments()));
        }
        if (meaning instanceof SymbolicTypes.Instantiated instance) {
            return new RuleType.Substituted(read(instance.body()), read(instance.argument()));
        }
        return new RuleType.Metavariable(((SymbolicTypes.Unknown) meaning).letter() + atom.name());
    }

    /** What stands in a type where a model of it has the blank. */
    Type under(Atom blank, Type model, Type type) {
        Overlay overlay = new Overlay(List.of(blank));
        if (!overlay.lay(model, type)) {
            throw new NoSurfaceRule("it holds a name at another type than the other equations do");
        }
        return overlay.under(blank);
    }

    /** A model with blanks, laid over a type. */
    private final class Overlay {
        private final List<Type> blanks;
        private final Map<Type, Type> found = new HashMap<>();
        private int gaps;

        Overlay(List<Type> blanks) {
            this.blanks = blanks;
        }

        boolean lay(Type model, Type whole) {
            Type type = types.resolved(whole);
            if (type.is(Connective.TOP)) {
                gaps += blanks.contains(model) ? 0 : 1;
                return true;
            }
            if (blanks.contains(model)) {
                Type earlier = found.putIfAbsent(model, type);
                return earlier == null || earlier.isEquivalentTo(type);
            }
            if (model instanceof Atom || !type.is(model.connective(), model.polarity())) {
                return model == type;
            }
            if (model instanceof Quantified own && type instanceof Quantified other) {
                return (own.variable() == types.variable) == (other.variable() == types.variable)
                        && own.variable().polarity() == other.variable().polarity()
                        && lay(types.instance(own, other.variable()), other.body());
            }
            boolean fits = true;
            for (int i = 0; fits && i < model.parts().size(); i++) {
                fits = lay(model.part(i), type.part(i));
            }
            return fits;
        }

        Type under(Type blank) {
            return found.getOrDefault(blank, Type.top(polarity));
        }
    }
}
