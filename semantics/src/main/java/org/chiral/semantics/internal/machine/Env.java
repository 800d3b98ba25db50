package org.chiral.semantics.internal.machine;

import java.util.Objects;
import org.chiral.core.Atom;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.jspecify.annotations.Nullable;

/** What names and type variables stand for. It is its own table, as a run may keep millions of bindings alive. */
public final class Env extends Table<Name, Meaning> {
    public static final Env EMPTY = new Env(null, null, null, Table.empty());

    /** A type, and what its variables stand for. */
    public record Closed(Type type, Table<Atom, Closed> types) {}

    private final Table<Atom, Closed> types;

    private Env(@Nullable Name name, @Nullable Meaning meaning, @Nullable Env rest, Table<Atom, Closed> types) {
        super(name, meaning, rest);
        this.types = types;
    }

    @Override
    public Env with(Name name, Meaning meaning) {
        return new Env(name, meaning, this, types);
    }

    Env with(Atom variable, Closed type) {
        return new Env(null, null, this, types.with(variable, type));
    }

    Table<Atom, Closed> types() {
        return types;
    }

    Value value(Name name) {
        return (Value) Objects.requireNonNull(get(name), name.text());
    }

    /** A name gives its consumer at once, so a tail call leaves nothing behind. */
    public Consumer close(Pattern pattern) {
        return pattern instanceof Pattern.Variable variable
                ? (Consumer) Objects.requireNonNull(
                        get(variable.name()), variable.name().text())
                : new Consumer.Code(pattern, this);
    }
}
