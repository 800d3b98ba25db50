package org.chiral.internal.annotate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chiral.internal.Finding;
import org.chiral.internal.read.Margins;
import org.chiral.internal.types.FreshNames;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;

/** The {@code type} items that annotations need: fresh opaque types, aliases for large types, and for hidden ones. */
final class Declarations {
    /** A type whose name is hidden, and the item that gives it another. */
    record Hidden(Symbol type, String alias) {}

    private final Predicate<String> taken;
    private final String lineEnd;
    private final Set<String> used = new HashSet<>();
    private final Map<Symbol, String> names = new HashMap<>();
    private final FreshNames opaqueNames = FreshNames.letters('A', this::isTaken);
    private final FreshNames aliasNames = FreshNames.numbered("T", this::isTaken);
    private final List<String> pending = new ArrayList<>();
    private final List<Hidden> hidden = new ArrayList<>();

    Declarations(Predicate<String> taken, String lineEnd) {
        this.taken = taken;
        this.lineEnd = lineEnd;
    }

    boolean isTaken(String name) {
        return used.contains(name) || taken.test(name);
    }

    /** A name for an opaque or a declared type that has none in scope. A hidden one gets an alias, after its declaration. */
    String named(Symbol symbol, List<Symbol> parameters) {
        return names.computeIfAbsent(symbol, unused -> {
            String name;
            if (symbol.span() == Span.NONE) {
                name = isTaken(symbol.name()) ? opaqueNames.next() : symbol.name();
                pending.add("type " + name);
            } else {
                name = FreshNames.numbered(symbol.name(), this::isTaken).next();
                String applied = parameters.stream()
                        .map(parameter -> " " + parameter.name())
                        .collect(Collectors.joining());
                hidden.add(new Hidden(symbol, "type " + name + applied + " = " + symbol.name() + applied));
            }
            used.add(name);
            return name;
        });
    }

    String alias(List<String> parameters, String body) {
        String name = aliasNames.next();
        used.add(name);
        pending.add("type " + name
                + parameters.stream().map(parameter -> " " + parameter).collect(Collectors.joining()) + " = " + body);
        return name;
    }

    /** The items that wait to be written. */
    List<String> pending() {
        return List.copyOf(pending);
    }

    /** The aliases that wait to be written, each after its own type. */
    List<Hidden> hidden() {
        return List.copyOf(hidden);
    }

    /** The edits that write what is waiting, with the new items in front of the given one. */
    List<Finding.Edit> flush(Span item) {
        List<Finding.Edit> edits = new ArrayList<>();
        hidden.forEach(
                one -> edits.add(new Finding.Edit(Margins.below(one.type.span().passage()), lineEnd + one.alias)));
        pending.forEach(declaration -> edits.add(line(item, declaration)));
        hidden.clear();
        pending.clear();
        return edits;
    }

    Finding.Edit line(Span item, String text) {
        return new Finding.Edit(Margins.above(item.passage()), text + lineEnd);
    }
}
