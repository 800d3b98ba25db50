package org.chiral.core.internal;

import java.util.List;
import java.util.Map;
import org.chiral.core.Declared;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Tag;
import org.chiral.core.Type;

/** A type as it flows through the checker, with a record of how it arose. Only {@link Blame} reads the record. */
sealed interface Demand {
    Type type();

    /** What this demand asks of one part of its connective. */
    default Demand part(int index) {
        return new Part(type().part(index), this, index);
    }

    /** What this demand, which is a declared type, asks of the payload of a tag. */
    default Demand payload(Tag tag, Origin at) {
        return new Payload(((Declared) type()).payload(tag), at, this, tag);
    }

    /** A type that stands in the term or the judgement, or that a rule fixes. */
    record Given(Type type, Origin origin) implements Demand {}

    /** The type that a pattern builds from the demands on the names that it binds. */
    record Built(Type type, Origin origin, List<Demand> parts) implements Demand {
        @Override
        public Demand part(int index) {
            return parts.get(index);
        }
    }

    /** The merged demands on a name in Σ. */
    record Merged(Type type, Name name, List<Use> uses) implements Demand {}

    /** One occurrence of a name in Σ, and what it was checked against. */
    record Use(Origin origin, Name name, Demand wanted) implements Demand {
        @Override
        public Type type() {
            return wanted.type();
        }
    }

    /** The type of a name in X. */
    record LookedUp(Type type, Demand bound) implements Demand {}

    /**
     * The type that a pattern on a declared type finds by matching.
     *
     * @param branches what each branch demands, leaving out those that have had an error for it
     */
    record Matched(Type type, Origin origin, Matching matching, Map<Tag, Demand> branches) implements Demand {}

    /** The payload of a tag, at the arguments of a declared type. The origin is the node that names the tag. */
    record Payload(Type type, Origin origin, Demand whole, Tag tag) implements Demand {}

    /** A part of a larger demand; under a quantifier, an instance of its body. */
    record Part(Type type, Demand whole, int index) implements Demand {}
}
