package org.chiral.embedding.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/** A core type in an equation, over the translations of the types in a textbook rule. */
public sealed interface TypeTemplate {
    /** Gives each leaf its meaning. */
    interface Meanings {
        /** The translation of what stands for a schema. */
        Type of(SurfaceType schema);

        /** The atoms that the equation's own quantifiers have bound so far. */
        Map<Bound, Atom> bound();
    }

    Type instantiate(Meanings meanings);

    /** The right side of a type equation, over the translations of A and of the other part. */
    default Type over(List<Type> parts) {
        return instantiate(new Meanings() {
            private @Nullable Map<Bound, Atom> bound;

            @Override
            public Type of(SurfaceType schema) {
                return parts.get(schema == Schema.A ? 0 : parts.size() - 1);
            }

            @Override
            public Map<Bound, Atom> bound() {
                bound = bound == null ? new HashMap<>() : bound;
                return bound;
            }
        });
    }

    /** As the variable of a quantifier. One that the equation binds itself is fresh each time. */
    default Atom bind(Meanings meanings) {
        if (this instanceof Bound own) {
            meanings.bound().put(own, new Atom(own.name(), own.polarity()));
        }
        return (Atom) instantiate(meanings);
    }

    /** The part, at the end of a path, of a schema's translation. Where a hole cuts the path short, it is a hole. */
    record Translated(SurfaceType schema, List<Integer> path, Polarity polarity) implements TypeTemplate {
        @Override
        public Type instantiate(Meanings meanings) {
            Type type = meanings.of(schema);
            for (int i = 0; i < path.size(); i++) {
                if (path.get(i) >= type.connective().arity()) {
                    return Type.hole(polarity);
                }
                type = type.part(path.get(i));
            }
            return type.polarity() == polarity ? type : Type.hole(polarity);
        }
    }

    /** A connective over its parts. */
    record Formed(Connective connective, Polarity polarity, List<TypeTemplate> parts) implements TypeTemplate {
        @Override
        public Type instantiate(Meanings meanings) {
            if (connective == Connective.INT) {
                return Type.INT;
            }
            Type[] types = new Type[parts.size()];
            for (int i = 0; i < types.length; i++) {
                types[i] = parts.get(i).instantiate(meanings);
            }
            return Type.of(connective, polarity, types);
        }
    }

    /** A quantifier, over a {@link Bound} variable or over the surface's own. */
    record Quantifier(TypeTemplate variable, TypeTemplate body) implements TypeTemplate {
        @Override
        public Type instantiate(Meanings meanings) {
            return new Quantified(variable.bind(meanings), body.instantiate(meanings));
        }
    }

    /** A type variable that the equation binds. The index tells namesakes apart. */
    record Bound(int index, String name, Polarity polarity) implements TypeTemplate {
        @Override
        public Type instantiate(Meanings meanings) {
            return Objects.requireNonNull(meanings.bound().get(this));
        }
    }
}
