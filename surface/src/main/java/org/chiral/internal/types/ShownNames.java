package org.chiral.internal.types;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiral.core.internal.DeepStack;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/**
 * The names in types that are read together, at one item. A name is shown only for what it means there. Another type
 * of that name gets a number: {@code A/1} is the first {@code type A} of the file.
 */
public final class ShownNames {
    /** Shows every name as it is spelt. */
    public static final ShownNames AS_SPELT = new ShownNames(name -> List.of());

    private final Function<String, List<GlobalType>> declarations;
    private final Map<Symbol, String> names = new LinkedHashMap<>();
    private final Map<String, Integer> undeclared = new HashMap<>();

    /** The function gives the {@code type} items of a name that stand above the item, in order. */
    public ShownNames(Function<String, List<GlobalType>> declarations) {
        this.declarations = declarations;
    }

    /** The types that have been shown with a number. */
    public synchronized Map<Symbol, String> numbered() {
        Map<Symbol, String> numbered = new LinkedHashMap<>(names);
        numbered.entrySet()
                .removeIf(entry -> entry.getValue().equals(entry.getKey().name()));
        return numbered;
    }

    /** The name of a free atom. */
    synchronized String of(Symbol atom) {
        return this == AS_SPELT ? atom.name() : names.computeIfAbsent(atom, this::choose);
    }

    private String choose(Symbol atom) {
        String name = atom.name();
        List<GlobalType> declared = declarations.apply(name);
        for (int i = 0; i < declared.size(); i++) {
            if (declared.get(i).symbol() == atom) {
                return i == declared.size() - 1 ? name : name + "/" + (i + 1);
            }
        }
        // Type variables, and the types that inference makes up, are counted on from there.
        int number = declared.size() + undeclared.merge(name, 1, Integer::sum);
        return number == 1 ? name : name + "/" + number;
    }

    /** Whether the alias by which a type was written still means that type. */
    boolean keeps(SurfaceType type, SurfaceType.Alias alias) {
        List<GlobalType> declared = declarations.apply(alias.name());
        if (declared.size() < 2) {
            return true;
        }
        GlobalType visible = declared.get(declared.size() - 1);
        try {
            return visible.parameters().size() == alias.arguments().size()
                    && DeepStack.call(() -> SameSpelling.test(
                            new AliasExpansions(new Substitutions()).of(visible, alias.arguments()), type));
        } catch (TypeTooLarge e) {
            return false;
        }
    }
}
