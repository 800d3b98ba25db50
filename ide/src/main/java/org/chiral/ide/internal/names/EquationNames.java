package org.chiral.ide.internal.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.text.Words;
import org.chiral.internal.equations.FormWords;

/** The names that an equation's left side and clauses give to its right side. They are mere words in the model. */
public final class EquationNames {
    /** Each name outside the right side, bound at the first of its kind. */
    private final List<Occurrence> outer = new ArrayList<>();
    /** The {@code x} of each {@code t[x := e]}. */
    private final List<Occurrence> replaced = new ArrayList<>();

    private final Map<Occurrence.Key, Extent> given = new HashMap<>();
    /** The form's own binders. A binder on the right with the name of one is that binder. */
    private final Set<Occurrence.Key> binders = new HashSet<>();

    /** The {@code K} of {@code K t}, which is no name. */
    private final Set<String> fixed = new HashSet<>();

    /** The equation need not parse. */
    public EquationNames(String text, Cutter.Piece piece) {
        Words words = new Words(Dialect.EMB, text, piece.start());
        List<String> left = new ArrayList<>();
        Lexeme previous = Lexeme.END;
        Occurrence last = null;
        while (words.end() < piece.end()) {
            Lexeme lexeme = words.next();
            if (lexeme.isHidden() || lexeme.startsItem() || words.inHeader()) {
                continue;
            }
            if (words.side() == Words.Side.LEFT) {
                left.add(Dialect.EMB.value(words.name()));
            }
            if (lexeme == Lexeme.COLON_EQUALS && last != null) {
                replaced.add(last);
            } else if (lexeme == Lexeme.NAME && !words.isFormKeyword()) {
                last = new Occurrence(
                        new Extent(words.start(), words.end()),
                        words.name(),
                        words.inType() ? Namespace.TYPE : Namespace.VALUE,
                        null);
                take(last, words.side(), previous);
            }
            previous = lexeme;
        }
        if (FormWords.isTagged(left)) {
            fixed.add(left.get(0));
        }
        List<String> variables = FormWords.variables(left);
        outer.stream()
                .filter(name -> name.namespace() == Namespace.VALUE && variables.contains(name.name()))
                .forEach(name -> binders.add(name.key()));
    }

    private void take(Occurrence name, Words.Side side, Lexeme previous) {
        if (side == Words.Side.RIGHT) {
            return;
        }
        boolean subject = previous == Lexeme.WHERE || (side == Words.Side.NEEDS && name.namespace() == Namespace.VALUE);
        if (!subject) {
            given.putIfAbsent(name.key(), name.extent());
        }
        if (previous == Lexeme.BIG_LAMBDA || previous == Lexeme.FORALL) {
            binders.add(name.key());
        }
        outer.add(name.boundAt(given.get(name.key())));
    }

    /** Each once, in the order of the text. */
    public List<Occurrence> given() {
        return outer.stream()
                .filter(name -> name.extent().equals(name.binder()))
                .toList();
    }

    /** All the names of the equation, from those that the model links. */
    List<Occurrence> with(List<Occurrence> linked) {
        Map<Extent, Occurrence> all = new TreeMap<>(Comparator.comparingInt(Extent::start));
        // The words of a left side do not tell a tag from a term.
        Stream.concat(linked.stream(), replaced.stream())
                .map(name -> name.namespace() == Namespace.TAG
                        ? new Occurrence(name.extent(), name.name(), Namespace.VALUE, null)
                        : name)
                .map(name -> name.binder() == null || binders.contains(name.key())
                        ? name.boundAt(given.get(name.key()))
                        : name)
                .forEach(name -> all.put(name.extent(), name));
        outer.forEach(name -> all.put(name.extent(), name));
        return all.values().stream()
                .filter(name -> !fixed.contains(name.name()))
                .toList();
    }
}
