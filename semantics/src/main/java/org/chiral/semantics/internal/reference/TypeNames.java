package org.chiral.semantics.internal.reference;

import static org.chiral.semantics.internal.reference.IllTyped.found;
import static org.chiral.semantics.internal.reference.IllTyped.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiral.semantics.internal.machine.Table;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;

/**
 * What the names in a written type stand for. Extending it leaves it intact.
 *
 * @param items keyed by interned name, since a table compares by identity
 * @param date the latest of the variables' dates
 */
record TypeNames(
        Table<String, Function<List<ReferenceType>, ReferenceType>> items,
        Table<Symbol, ReferenceType> variables,
        int date) {
    static final TypeNames NONE = new TypeNames(Table.empty(), Table.empty(), 0);

    TypeNames with(Item.Opaque opaque) {
        ReferenceType rigid = new ReferenceType.Rigid(0);
        return with(opaque.name(), arguments -> rigid);
    }

    TypeNames with(Item.Data data) {
        return with(data.name(), arguments -> {
            require(arguments.size() == data.parameters().size());
            return new ReferenceType.Con(Former.DECLARED, data, arguments);
        });
    }

    boolean has(Symbol item) {
        return items.get(item.name().intern()) != null;
    }

    /** Uses with the same arguments share one graph. */
    TypeNames with(Item.Alias alias) {
        Map<List<ReferenceType>, ReferenceType> expansions = new HashMap<>();
        return with(
                alias.name(),
                arguments -> expansions.computeIfAbsent(
                        arguments, unused -> bind(alias.parameters(), arguments).meaning(alias.body())));
    }

    TypeNames bind(List<Symbol> parameters, List<ReferenceType> arguments) {
        require(arguments.size() == parameters.size());
        TypeNames inside = this;
        for (int i = 0; i < arguments.size(); i++) {
            inside = inside.bind(parameters.get(i), arguments.get(i));
        }
        return inside;
    }

    private TypeNames with(Symbol item, Function<List<ReferenceType>, ReferenceType> expansion) {
        return new TypeNames(items.with(item.name().intern(), expansion), variables, date);
    }

    TypeNames bind(Symbol variable, ReferenceType type) {
        return new TypeNames(items, variables.with(variable, type), Math.max(date, type.date));
    }

    ReferenceType meaning(TypeExpr written) {
        if (written instanceof TypeExpr.Compound compound) {
            return switch (compound.former()) {
                case INT -> ReferenceType.INT;
                case UNIT -> ReferenceType.UNIT;
                default -> new ReferenceType.Con(compound.former(), meanings(compound.parts()));
            };
        }
        if (written instanceof TypeExpr.Forall forall) {
            return new ReferenceType.All(
                    date, argument -> bind(forall.variable(), argument).meaning(forall.body()));
        }
        if (!(written instanceof TypeExpr.Named named)) {
            return ReferenceType.BOOL;
        }
        return named.symbol() != null
                ? found(variables.get(named.symbol()))
                : found(items.get(named.name().intern())).apply(meanings(named.arguments()));
    }

    List<ReferenceType> meanings(List<TypeExpr> written) {
        return written.stream().map(this::meaning).toList();
    }
}
