package org.chiral.semantics.internal.reference;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.chiral.Language;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Parts;

/** What the surface itself says of a program, with no embedding: which items are well typed, and what each gives. */
public final class Reference {
    private final List<Item> items;
    private final Language language;
    private final List<Boolean> strictly;
    private final List<Boolean> leniently;

    private final ProgramLinks links;

    /** It takes the items as they were read, and looks their names up by itself. It needs a deep stack. */
    public Reference(List<Item> items, Language language) {
        this.items = items;
        this.language = language;
        this.links = new ProgramLinks(items);
        this.strictly = Typechecker.check(items, links, language, false);
        this.leniently = Typechecker.check(items, links, language, true);
    }

    /** For a form that only a later pass makes. */
    static IllegalArgumentException notRead(Parts term) {
        return new IllegalArgumentException(term.form() + " is in no program as it is read");
    }

    public boolean accepts(int item) {
        return strictly.get(item);
    }

    /** Whether the item is well typed if {@code true} has every type that {@code inl ()} has. */
    public boolean acceptsLeniently(int item) {
        return leniently.get(item);
    }

    /** Runs a well-typed {@code eval} that needs no assumption. Empty if it runs too long. */
    public Optional<Interpreter.Answer> run(int eval, SurfaceType type, EvaluationOrder order) {
        SortedSet<Integer> needed = new TreeSet<>();
        Deque<Integer> pending = new ArrayDeque<>(links.usedBy(eval));
        while (!pending.isEmpty()) {
            int index = pending.pop();
            if (needed.add(index)) {
                pending.addAll(links.usedBy(index));
            }
        }
        List<Item.Definition> definitions = needed.stream()
                .map(items::get)
                .filter(item -> item instanceof Item.Definition && !ProgramLinks.isRecursive(item))
                .map(Item.Definition.class::cast)
                .toList();
        return new Interpreter(order, language, items, links)
                .run(definitions, ((Item.Eval) items.get(eval)).body(), type);
    }
}
