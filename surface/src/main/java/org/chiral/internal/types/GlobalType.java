package org.chiral.internal.types;

import java.util.List;
import java.util.function.Function;
import org.chiral.surface.DataType;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;

/** A {@code type}, {@code data} or {@code codata} item. */
public sealed interface GlobalType {
    Symbol symbol();

    default List<Symbol> parameters() {
        return List.of();
    }

    default boolean hasError() {
        return false;
    }

    /** An opaque type, or an alias with no parameters. The type of an item with an error has a hole. */
    record Constant(Symbol symbol, SurfaceType type) implements GlobalType {
        @Override
        public boolean hasError() {
            return type.hasHoles();
        }
    }

    /** A {@code data} or {@code codata} type. */
    record Nominal(DataType declaration) implements GlobalType {
        @Override
        public Symbol symbol() {
            return declaration.symbol();
        }

        @Override
        public List<Symbol> parameters() {
            return declaration.parameters();
        }
    }

    /**
     * An alias with parameters. Its body stays as it is written until it is used, since expanding each of a chain of
     * such aliases would take quadratic space.
     */
    record Parametric(Symbol symbol, List<Symbol> parameters, TypeExpr body, Function<String, GlobalType> earlier)
            implements GlobalType {}
}
