package org.chiral.ide.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.ide.internal.api.Extent;
import org.jspecify.annotations.Nullable;

/** Finds the binder and the uses of a name. In an item that does not parse, a name is taken to be an earlier item's. */
public final class Navigation {
    /**
     * Every occurrence of some names, in order.
     *
     * @param doubtful those in items that do not parse
     */
    record Resolution(List<Occurrence> occurrences, List<Occurrence> doubtful) {}

    private final LazilyParsedItems items;

    public Navigation(Dialect dialect, String text) {
        this.items = new LazilyParsedItems(dialect, text);
    }

    public Optional<Extent> definition(int offset) {
        return at(offset).map(Occurrence::binder);
    }

    public List<Extent> references(int offset) {
        return at(offset)
                .map(name -> sharing(name, resolve(Set.of(name.name())).occurrences()))
                .orElse(List.of());
    }

    /** The occurrences that have the binder of this one. An unbound name has only itself. */
    static List<Extent> sharing(Occurrence name, List<Occurrence> occurrences) {
        Extent binder = name.binder();
        return binder == null
                ? List.of(name.extent())
                : occurrences.stream()
                        .filter(other -> binder.equals(other.binder()))
                        .map(Occurrence::extent)
                        .toList();
    }

    Optional<Occurrence> at(int offset) {
        int index = items.indexAt(offset);
        if (index < 0) {
            return Optional.empty();
        }
        Cutter.Piece piece = items.pieces().get(index);
        return items.linked(piece).orElseGet(() -> unparsed(piece)).stream()
                .filter(name -> name.extent().touches(offset))
                .findFirst()
                .map(name -> name.binder() == null ? name.boundAt(declaration(name, index)) : name);
    }

    private @Nullable Extent declaration(Occurrence use, int item) {
        for (int i = item - 1; i >= 0; i--) {
            Extent binder = among(items.declared(items.pieces().get(i)), use);
            if (binder != null) {
                return binder;
            }
        }
        return among(items.ahead(item), use);
    }

    private static @Nullable Extent among(List<Occurrence> binders, Occurrence use) {
        return binders.stream()
                .filter(binder -> binder.key().equals(use.key()))
                .findFirst()
                .map(Occurrence::extent)
                .orElse(null);
    }

    Resolution resolve(Set<String> names) {
        Resolution found = new Resolution(new ArrayList<>(), new ArrayList<>());
        Map<Occurrence.Key, Extent> scope = new HashMap<>();
        for (Cutter.Piece piece : items.pieces()) {
            if (items.words(piece).stream().noneMatch(word -> names.contains(word.name()))) {
                continue;
            }
            Optional<List<Occurrence>> linked = items.linked(piece);
            for (Occurrence name : linked.orElseGet(() -> unparsed(piece))) {
                if (names.contains(name.name())) {
                    Occurrence bound = name.binder() == null ? name.boundAt(scope.get(name.key())) : name;
                    if (bound.binder() == null) {
                        bound = name.boundAt(among(items.ahead(items.indexAt(piece.start())), name));
                    }
                    found.occurrences().add(bound);
                    if (linked.isEmpty()) {
                        found.doubtful().add(bound);
                    }
                }
            }
            items.declared(piece).forEach(name -> scope.put(name.key(), name.extent()));
        }
        return found;
    }

    private List<Occurrence> unparsed(Cutter.Piece piece) {
        Map<Extent, Occurrence> declared = new HashMap<>();
        items.declared(piece).forEach(binder -> declared.put(binder.extent(), binder));
        return items.words(piece).stream()
                .map(word -> declared.getOrDefault(word.extent(), word))
                .toList();
    }

    /** Whether later items can see a binder. */
    boolean isDeclaration(Extent binder) {
        return declaredBeside(binder).stream().anyMatch(name -> name.extent().equals(binder));
    }

    /** What the item that holds a binder declares. */
    List<Occurrence> declaredBeside(Extent binder) {
        return items.declared(items.pieces().get(items.indexAt(binder.start())));
    }
}
