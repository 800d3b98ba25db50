package org.chiral.internal.types;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/** What aliases mean at their arguments, in one item. Uses with the same arguments share one graph. */
public final class AliasExpansions {
    private record Use(Symbol alias, List<SurfaceType> arguments) {
        // Written out, as a record's own are slow until they are optimised.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Use use && alias == use.alias && arguments.equals(use.arguments);
        }

        @Override
        public int hashCode() {
            return 31 * alias.hashCode() + arguments.hashCode();
        }
    }

    private final Map<Use, SurfaceType> uses = new HashMap<>();
    private final Map<TypeExpr, SurfaceType> closed = new IdentityHashMap<>(2);
    private final Budget budget;

    /** What it builds counts towards the same limit as these substitutions. */
    public AliasExpansions(Substitutions substitutions) {
        this.budget = substitutions.budget;
    }

    /** The arguments are as many as the parameters. */
    public SurfaceType of(GlobalType definition, List<SurfaceType> arguments) {
        if (definition instanceof GlobalType.Nominal nominal) {
            return arguments.isEmpty()
                    ? nominal.declaration().generic()
                    : SurfaceType.declared(nominal.declaration(), arguments);
        }
        if (!(definition instanceof GlobalType.Parametric alias)) {
            return ((GlobalType.Constant) definition).type();
        }
        Use use = new Use(alias.symbol(), List.copyOf(arguments));
        SurfaceType type = uses.get(use);
        if (type == null) {
            budget.spend();
            type = new Body(alias, arguments)
                    .meaning(alias.body())
                    .as(new SurfaceType.Alias(alias.symbol().name(), use.arguments));
            uses.put(use, type);
        }
        return type;
    }

    /** A written former over the meanings of its parts. Those with no parts are shared. */
    public static SurfaceType formed(Former former, List<SurfaceType> parts) {
        return switch (former) {
            case INT -> SurfaceType.INT;
            case UNIT -> SurfaceType.UNIT;
            case VOID -> SurfaceType.VOID;
            default -> SurfaceType.of(former, parts.toArray(new SurfaceType[0]));
        };
    }

    /** The body of one alias at one list of arguments. Its names were checked at its definition. */
    private final class Body {
        private final Function<String, GlobalType> earlier;
        private final List<SurfaceType> arguments;
        private final Map<Symbol, SurfaceType> images = new HashMap<>(2);
        private int variablesMet;

        Body(GlobalType.Parametric alias, List<SurfaceType> arguments) {
            this.earlier = alias.earlier();
            this.arguments = arguments;
            for (int i = 0; i < arguments.size(); i++) {
                images.put(alias.parameters().get(i), arguments.get(i));
            }
        }

        /** A part with no variable is built once, whatever the arguments. */
        SurfaceType meaning(TypeExpr written) {
            SurfaceType type = closed.get(written);
            if (type == null) {
                int before = variablesMet;
                type = written instanceof TypeExpr.Named named ? named(named) : structure(written);
                if (variablesMet == before) {
                    closed.put(written, type);
                }
            }
            return type;
        }

        private SurfaceType named(TypeExpr.Named named) {
            if (named.symbol() == null) {
                return of(earlier.apply(named.name()), meanings(named.arguments()));
            }
            variablesMet++;
            return Objects.requireNonNull(images.get(named.symbol()));
        }

        private SurfaceType structure(TypeExpr written) {
            budget.enter();
            SurfaceType type = SurfaceType.BOOL;
            if (written instanceof TypeExpr.Compound compound) {
                type = formed(compound.former(), meanings(compound.parts()));
            } else if (written instanceof TypeExpr.Forall forall) {
                Symbol variable = apart(forall.variable());
                images.put(forall.variable(), SurfaceType.atom(variable));
                type = SurfaceType.forall(variable, meaning(forall.body()));
            }
            budget.leave();
            return type;
        }

        /** A bound variable that may occur in an argument becomes a fresh one. */
        private Symbol apart(Symbol bound) {
            return arguments.stream().anyMatch(argument -> argument.mayMention(bound::equals))
                    ? new Symbol(bound.name(), bound.span())
                    : bound;
        }

        private List<SurfaceType> meanings(List<TypeExpr> written) {
            SurfaceType[] types = new SurfaceType[written.size()];
            for (int i = 0; i < types.length; i++) {
                types[i] = meaning(written.get(i));
            }
            return List.of(types);
        }
    }
}
