package org.chiral.internal.scope;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.internal.types.GlobalType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** The earlier items that one item looked up. They are all the scope that it needs to be translated again. */
public final class Dependencies implements Scope {
    private final Map<String, Global> values;
    private final Map<String, GlobalType> types;
    private final boolean complete;

    private Dependencies(Map<String, Global> values, Map<String, GlobalType> types, boolean complete) {
        this.values = compact(values);
        this.types = compact(types);
        this.complete = complete;
    }

    /** Most items look up few names. A large immutable map would be slow, since names like x1, x2, … cluster in it. */
    private static <T> Map<String, T> compact(Map<String, T> found) {
        return found.size() <= 16 ? Map.copyOf(found) : Collections.unmodifiableMap(found);
    }

    /** The definitions and assumptions. */
    public Collection<Global> values() {
        return values.values().stream()
                .filter(global -> global.kind() != Global.Kind.MEMBER)
                .toList();
    }

    /** Whether every name still means the very same item. A name that was unbound may now have a better suggestion. */
    public boolean unchangedIn(Scope scope) {
        for (Global global : values.values()) {
            if (scope.value(global.key()) != global) {
                return false;
            }
        }
        return sameTypesIn(scope);
    }

    /** These items, and for any other name what a scope has. An item may have used a later one, which no scope holds yet. */
    public Scope over(Scope earlier) {
        return new Scope() {
            @Override
            public @Nullable Global value(String name) {
                Global used = Dependencies.this.value(name);
                return used == null ? earlier.value(name) : used;
            }

            @Override
            public @Nullable GlobalType type(String name) {
                return earlier.type(name);
            }

            @Override
            public List<GlobalType> declarations(String name) {
                return earlier.declarations(name);
            }

            @Override
            public Collection<String> valueNames() {
                return List.of();
            }

            @Override
            public Collection<String> typeNames() {
                return List.of();
            }
        };
    }

    /** Whether every name was found, and none of them is among these. */
    public boolean avoid(Set<String> names) {
        return complete && (names.isEmpty() || (apart(values, names) && apart(types, names)));
    }

    private static boolean apart(Map<String, ?> found, Set<String> names) {
        return found.isEmpty() || Collections.disjoint(names, found.keySet());
    }

    /** These dependencies in a new scope, if each name there has the type that it had. */
    public Optional<Dependencies> movedTo(Scope scope) {
        Map<String, Global> moved = new HashMap<>();
        for (Global global : values.values()) {
            Global current = scope.value(global.key());
            if (current == null || !current.canReplace(global)) {
                return Optional.empty();
            }
            moved.put(global.key(), current);
        }
        return sameTypesIn(scope) ? Optional.of(new Dependencies(moved, types, true)) : Optional.empty();
    }

    private boolean sameTypesIn(Scope scope) {
        for (GlobalType definition : types.values()) {
            if (scope.type(definition.symbol().name()) != definition) {
                return false;
            }
        }
        return complete;
    }

    @Override
    public @Nullable Global value(String name) {
        return values.get(name);
    }

    @Override
    public @Nullable GlobalType type(String name) {
        return types.get(name);
    }

    @Override
    public Collection<String> valueNames() {
        return values.keySet();
    }

    @Override
    public Collection<String> typeNames() {
        return types.keySet();
    }

    /** A scope that notes what is looked up in it. */
    public static final class Recorder implements Scope {
        private final Scope scope;
        private final Map<String, Global> values = new HashMap<>();
        private final Map<String, GlobalType> types = new HashMap<>();
        private boolean complete = true;

        public Recorder(Scope scope) {
            this.scope = scope;
        }

        /** Those that have been found so far. */
        public Collection<Global> values() {
            return values.values();
        }

        public Dependencies recorded() {
            return new Dependencies(values, types, complete);
        }

        @Override
        public @Nullable Global value(String name) {
            return note(values, name, scope.value(name));
        }

        @Override
        public @Nullable GlobalType type(String name) {
            return note(types, name, scope.type(name));
        }

        /** What is said of a hidden type holds only while the same ones stand above it. */
        @Override
        public List<GlobalType> declarations(String name) {
            List<GlobalType> declared = type(name) == null ? List.of() : scope.declarations(name);
            complete &= declared.size() == 1;
            return declared;
        }

        @Override
        public @Nullable Symbol laterValue(String name) {
            return scope.laterValue(name);
        }

        @Override
        public @Nullable Symbol laterType(String name) {
            return scope.laterType(name);
        }

        private <T> @Nullable T note(Map<String, T> found, String name, @Nullable T entry) {
            if (entry == null) {
                complete = false;
            } else {
                found.put(name, entry);
            }
            return entry;
        }

        @Override
        public Collection<String> valueNames() {
            return scope.valueNames();
        }

        @Override
        public Collection<String> typeNames() {
            return scope.typeNames();
        }
    }
}
