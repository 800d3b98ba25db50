package org.chiral.surface;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.FreeAtoms;
import org.chiral.core.internal.IdentityHashes;
import org.chiral.surface.internal.LazyParts;
import org.jspecify.annotations.Nullable;

/**
 * What a written type means. Aliases are expanded, and remembered for printing. A type is a shared graph, which may
 * stand for a tree too large to walk: visit each node once, by identity. For that reason equality is identity.
 */
public final class SurfaceType {
    public static final SurfaceType INT = of(Former.INT);
    public static final SurfaceType UNIT = of(Former.UNIT);
    public static final SurfaceType VOID = of(Former.VOID);
    public static final SurfaceType BOOL = of(Former.SUM, UNIT, UNIT);
    public static final SurfaceType UNCONSTRAINED = of(Former.UNCONSTRAINED);
    public static final SurfaceType HOLE = of(Former.HOLE);

    /** The alias by which a type was written, with its arguments. */
    public record Alias(String name, List<SurfaceType> arguments) {}

    private final int serial = IdentityHashes.next();
    private final Former former;
    private final List<SurfaceType> parts;
    private final @Nullable Symbol symbol;
    private final @Nullable DataType declaration;
    private final @Nullable Alias alias;
    private final boolean holes;
    private final FreeAtoms<Symbol> free;

    /** Zero until it is asked for, if a substitution waits anywhere in the type. */
    private int size;

    private SurfaceType(
            Former former,
            List<SurfaceType> parts,
            @Nullable Symbol symbol,
            @Nullable DataType declaration,
            @Nullable Alias alias) {
        this.declaration = declaration;
        this.former = former;
        this.parts = parts;
        this.symbol = symbol;
        this.alias = alias;
        long nodes = 1;
        boolean counted = true;
        boolean anyHole = former == Former.HOLE;
        FreeAtoms<Symbol> mentioned = former == Former.ATOM ? FreeAtoms.of(List.of(symbol())) : FreeAtoms.none();
        if (parts instanceof LazyParts lazy) {
            counted = false;
            anyHole = lazy.hasHoles();
            mentioned = lazy.atoms();
        } else {
            for (int i = 0; i < parts.size(); i++) {
                SurfaceType part = parts.get(i);
                nodes += part.size;
                counted &= part.size > 0;
                anyHole |= part.holes;
                mentioned = mentioned.and(part.free);
            }
            mentioned = former == Former.FORALL ? mentioned.without(symbol()) : mentioned;
        }
        if (alias != null) {
            for (SurfaceType argument : alias.arguments()) {
                mentioned = mentioned.and(argument.free);
            }
        }
        this.free = mentioned;
        this.size = counted ? (int) Math.min(nodes, Integer.MAX_VALUE) : 0;
        this.holes = anyHole;
    }

    /** A type with any head but {@code ATOM}, {@code FORALL} and {@code DECLARED}. */
    public static SurfaceType of(Former former, SurfaceType... parts) {
        if (former == Former.ATOM
                || former == Former.FORALL
                || former == Former.DECLARED
                || parts.length != former.arity()) {
            throw new IllegalArgumentException(former + " cannot be formed from " + parts.length + " parts");
        }
        return new SurfaceType(former, List.of(parts), null, null, null);
    }

    /** The opaque type or the type variable that a symbol binds. */
    public static SurfaceType atom(Symbol symbol) {
        return new SurfaceType(Former.ATOM, List.of(), symbol, null, null);
    }

    public static SurfaceType forall(Symbol variable, SurfaceType body) {
        return new SurfaceType(Former.FORALL, List.of(body), variable, null, null);
    }

    /** {@code D A…}, with one argument for each parameter. */
    public static SurfaceType declared(DataType declaration, List<SurfaceType> arguments) {
        if (arguments.size() != declaration.parameters().size()) {
            throw new IllegalArgumentException(declaration + " cannot be formed from " + arguments.size() + " parts");
        }
        return new SurfaceType(Former.DECLARED, List.copyOf(arguments), null, declaration, null);
    }

    /** That of a declared type; otherwise null. */
    public @Nullable DataType declaration() {
        return declaration;
    }

    /** The same type, to be printed as the alias. */
    public SurfaceType as(Alias name) {
        return new SurfaceType(former, parts, symbol, declaration, name);
    }

    /** The same head over other parts, with no alias. */
    public SurfaceType with(List<SurfaceType> newParts) {
        if (newParts.size() != parts.size()) {
            throw new IllegalArgumentException(former + " cannot be formed from " + newParts.size() + " parts");
        }
        boolean waits = newParts instanceof LazyParts lazy && former == Former.FORALL && lazy.variable() == symbol;
        return new SurfaceType(former, waits ? newParts : List.copyOf(newParts), symbol, declaration, null);
    }

    public Former former() {
        return former;
    }

    public List<SurfaceType> parts() {
        return parts;
    }

    public SurfaceType part(int index) {
        return parts.get(index);
    }

    /** The symbol of an atom, or the variable of a quantifier. */
    public Symbol symbol() {
        if (symbol == null) {
            throw new IllegalStateException(former + " has no symbol");
        }
        return symbol;
    }

    public Optional<Alias> alias() {
        return Optional.ofNullable(alias);
    }

    /** The number of nodes in the unfolded tree, or {@code Integer.MAX_VALUE} if there are more. */
    public int size() {
        return size > 0 ? size : DeepStack.call(this::count);
    }

    private int count() {
        long nodes = 1;
        for (SurfaceType part : parts) {
            nodes += part.size();
        }
        size = (int) Math.min(nodes, Integer.MAX_VALUE);
        return size;
    }

    public boolean hasHoles() {
        return holes;
    }

    /** False only if no free atom of this type passes the test. It does not walk the type. */
    public boolean mayMention(Predicate<Symbol> test) {
        return free.mayInclude(test);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return serial;
    }
}
