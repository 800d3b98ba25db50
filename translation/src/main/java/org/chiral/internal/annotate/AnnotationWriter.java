package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.internal.types.FreeVariables;
import org.chiral.internal.types.FreshNames;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypeMap;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** Spells inferred types so that they read back as themselves in their item. A large shared part becomes an alias. */
final class AnnotationWriter extends TypeMap {
    /** A shared type with more nodes than this is written once, as an alias. */
    static final int LARGE = 40;

    private final AnnotationScope scope;
    private final Declarations declarations;
    private final FreeVariables variables = new FreeVariables();
    private final Map<SurfaceType, Integer> references = new HashMap<>();
    private final Map<SurfaceType, SurfaceType.Alias> aliases = new HashMap<>();
    private final Map<Symbol, Symbol> spelt = new HashMap<>();

    /** The types are all those that will be written. */
    AnnotationWriter(AnnotationScope scope, Declarations declarations, List<SurfaceType> types) {
        this.scope = scope;
        this.declarations = declarations;
        types.forEach(this::count);
    }

    String text(SurfaceType type) {
        return print(apply(type));
    }

    /** What the variable of a {@code /\} is called. */
    String name(Symbol variable) {
        return scope.nameOf(variable);
    }

    private void count(SurfaceType type) {
        if (references.merge(type, 1, Integer::sum) > 1) {
            return;
        }
        SurfaceType.Alias alias = scope.alias(type).orElse(null);
        if (alias != null) {
            aliases.put(type, alias);
        } else if (type.former() == Former.FORALL
                || (type.former() == Former.ATOM && scope.isVariable(type.symbol()))) {
            variables.add(type.symbol());
        }
        for (SurfaceType part : alias == null ? type.parts() : alias.arguments()) {
            count(part);
        }
    }

    /** The type as it is to be printed. Its size is that of its text. */
    @Override
    protected SurfaceType image(SurfaceType type) {
        SurfaceType.Alias alias = aliases.get(type);
        DataType declared = type.declaration();
        SurfaceType image;
        if (alias != null) {
            image = named(alias.name(), apply(alias.arguments()));
        } else if (declared != null && !scope.sees(declared.symbol())) {
            image = named(declarations.named(declared.symbol(), declared.parameters()), apply(type.parts()));
        } else if (type.former() == Former.ATOM) {
            image = SurfaceType.atom(spelt(type.symbol()));
        } else {
            image = type.former() == Former.FORALL
                    ? SurfaceType.forall(spelt(type.symbol()), apply(type.part(0)))
                    : type.with(apply(type.parts()));
        }
        return image.size() > LARGE && references.getOrDefault(type, 0) > 1 ? abbreviated(type, image) : image;
    }

    /** The free variables of the type become the parameters of the alias. */
    private SurfaceType abbreviated(SurfaceType type, SurfaceType image) {
        FreshNames names = FreshNames.letters('a', declarations::isTaken);
        List<String> parameters = new ArrayList<>();
        List<SurfaceType> arguments = new ArrayList<>();
        Map<Symbol, SurfaceType> renaming = new HashMap<>();
        for (Symbol variable : variables.symbols(variables.in(type))) {
            Symbol parameter = new Symbol(names.next(), Span.NONE);
            parameters.add(parameter.name());
            arguments.add(SurfaceType.atom(spelt(variable)));
            renaming.put(spelt(variable), SurfaceType.atom(parameter));
        }
        return named(declarations.alias(parameters, print(new Substitutions().apply(image, renaming))), arguments);
    }

    /** A type that prints as an alias. Under it stands a product that is about as large as its arguments. */
    private static SurfaceType named(String name, List<SurfaceType> arguments) {
        SurfaceType filler = SurfaceType.INT;
        for (SurfaceType argument : arguments) {
            filler = SurfaceType.of(Former.PRODUCT, filler, argument);
        }
        return filler.as(new SurfaceType.Alias(name, arguments));
    }

    private Symbol spelt(Symbol symbol) {
        return spelt.computeIfAbsent(
                symbol,
                unused -> new Symbol(
                        variables.has(symbol)
                                ? scope.nameOf(symbol)
                                : scope.sees(symbol) ? symbol.name() : declarations.named(symbol, List.of()),
                        Span.NONE));
    }

    private String print(SurfaceType image) {
        return TypePrinter.print(image, scope.elaboration.language(), ShownNames.AS_SPELT, true, Integer.MAX_VALUE);
    }
}
