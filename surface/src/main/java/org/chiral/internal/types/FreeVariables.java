package org.chiral.internal.types;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** Which of some type variables are free in a type, as a set of bits. Add every variable before asking about a type. */
public final class FreeVariables {
    private final Map<Symbol, Integer> indices = new HashMap<>();
    private final List<Symbol> variables = new ArrayList<>();
    private final Map<SurfaceType, BigInteger> known = new HashMap<>();

    /** Makes a symbol one of the variables, and gives its bit. */
    public int add(Symbol variable) {
        return indices.computeIfAbsent(variable, added -> {
            variables.add(added);
            return variables.size() - 1;
        });
    }

    public boolean has(Symbol symbol) {
        return indices.containsKey(symbol);
    }

    public BigInteger in(SurfaceType type) {
        BigInteger free = variables.isEmpty() ? BigInteger.ZERO : known.get(type);
        if (free == null) {
            free = BigInteger.ZERO;
            for (SurfaceType part : type.parts()) {
                free = union(free, in(part));
            }
            if ((type.former() == Former.ATOM || type.former() == Former.FORALL) && has(type.symbol())) {
                free = type.former() == Former.ATOM
                        ? free.setBit(add(type.symbol()))
                        : free.clearBit(add(type.symbol()));
            }
            for (SurfaceType argument :
                    type.alias().map(SurfaceType.Alias::arguments).orElse(List.of())) {
                free = union(free, in(argument));
            }
            known.put(type, free);
        }
        return free;
    }

    public List<Symbol> symbols(BigInteger set) {
        return IntStream.range(0, set.bitLength())
                .filter(set::testBit)
                .mapToObj(variables::get)
                .toList();
    }

    private static BigInteger union(BigInteger left, BigInteger right) {
        return left.signum() == 0 ? right : right.signum() == 0 ? left : left.or(right);
    }
}
