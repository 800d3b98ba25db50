package org.chiral.semantics.internal.machine;

import java.util.Objects;
import org.chiral.core.Atom;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Type;

/** What names stand for: one in Σ for a value, one in X for a consumer, and a type variable for a type. */
public record Env(Table<Name, Value> values, Table<Name, Consumer> consumers, Table<Atom, Env.Closed> types) {
    public static final Env EMPTY = new Env(Table.empty(), Table.empty(), Table.empty());

    /** A type, and what its variables stand for. */
    public record Closed(Type type, Table<Atom, Closed> types) {}

    Env with(Name name, Value value) {
        return new Env(values.with(name, value), consumers, types);
    }

    public Env with(Name name, Consumer consumer) {
        return new Env(values, consumers.with(name, consumer), types);
    }

    Env with(Atom variable, Closed type) {
        return new Env(values, consumers, types.with(variable, type));
    }

    Value value(Name name) {
        return Objects.requireNonNull(values.get(name), name.text());
    }

    /** A name gives its consumer at once, so a tail call leaves nothing behind. */
    public Consumer close(Pattern pattern) {
        return pattern instanceof Pattern.Variable variable
                ? Objects.requireNonNull(
                        consumers.get(variable.name()), variable.name().text())
                : new Consumer.Code(pattern, this);
    }
}
