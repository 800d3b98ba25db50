package org.chiral.internal.driver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.internal.DeepStack;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.scope.Global;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.internal.Form;

/** Closes an item over the definitions that it needs, and no others, so that it can run. */
public final class Linker {
    /** What linking gives. */
    public sealed interface Program {}

    /** A judgement with an empty context: by value a {@link Judgement.Check}, by name a {@link Judgement.Synth}. */
    public record Closed(Judgement judgement, Translation main) implements Program {}

    /** The item, or a definition that it needs, was rejected. */
    public record Rejected(Entry culprit) implements Program {}

    /** It needs a postulate or an open variable, which has no value. */
    public record NeedsAssumption(String name) implements Program {}

    /** The embedding lacks an equation through which definitions are bound. */
    public record Unlinked(Form form) implements Program {}

    private final Pass pass;
    private final Map<Symbol, Integer> indices = new HashMap<>();

    public Linker(Pass pass) {
        this.pass = pass;
        for (int i = 0; i < pass.entries().size(); i++) {
            Global value = pass.entries().get(i).value();
            if (value != null) {
                indices.put(value.symbol(), i);
            }
        }
    }

    /** The definitions and assumptions that an item needs, directly or not, in the order of the file. */
    public List<Entry> needed(Entry entry) {
        SortedMap<Integer, Entry> needed = new TreeMap<>();
        Deque<Global> pending = new ArrayDeque<>(entry.dependencies().values());
        while (!pending.isEmpty()) {
            int index = index(pending.pop());
            Entry dependency = pass.entries().get(index);
            if (needed.put(index, dependency) == null) {
                pending.addAll(dependency.dependencies().values());
            }
        }
        return List.copyOf(needed.values());
    }

    public Program link(Entry entry) {
        if (!entry.isAccepted()) {
            return new Rejected(entry);
        }
        List<Entry> needed = needed(entry);
        for (Entry dependency : needed) {
            if (!(dependency.item() instanceof Item.Assume) && !dependency.isAccepted()) {
                return new Rejected(dependency);
            }
        }
        for (Entry dependency : needed) {
            if (dependency.item() instanceof Item.Assume assume) {
                return new NeedsAssumption(assume.name().name());
            }
        }
        Translation main = pass.translate(entry);
        Judgement program = main.judgement();
        List<Integer> roots = needed.stream()
                .map(it -> index(Objects.requireNonNull(it.value())))
                .toList();
        List<List<Integer>> groups = DeepStack.call(() -> Components.of(roots, this::uses));
        for (int i = groups.size() - 1; i >= 0; i--) {
            List<Entry> group = groups.get(i).stream().map(pass.entries()::get).toList();
            RecursiveObject object = group.size() > 1 ? new RecursiveObject(group) : null;
            for (int j = group.size() - 1; j >= 0; j--) {
                Name name = Objects.requireNonNull(group.get(j).value()).name();
                Translation value =
                        object == null ? pass.translate(group.get(j)) : pass.translate(object.selection(j), object);
                program = main.translator().define(name, value.judgement(), program);
            }
            if (object != null) {
                Translation whole = pass.translate(DeepStack.call(object::definition), object);
                if (!whole.unsupported().isEmpty()) {
                    return new Unlinked(Form.OBJECT);
                }
                program = main.translator().define(object.object().name(), whole.judgement(), program);
            }
        }
        if (!main.unsupported().isEmpty()) {
            boolean binds = EquationEmbedding.equationsOf(main.embedding(), main.section())
                            .definitions()
                    != null;
            return new Unlinked(binds ? Form.ASCRIPTION : Form.LET);
        }
        return new Closed(closed(program), main);
    }

    private int index(Global global) {
        return Objects.requireNonNull(indices.get(global.symbol()));
    }

    private List<Integer> uses(int index) {
        return pass.entries().get(index).dependencies().values().stream()
                .map(this::index)
                .toList();
    }

    private static Judgement closed(Judgement judgement) {
        return judgement instanceof Judgement.Check check
                ? new Judgement.Check(List.of(), check.type(), check.typeOrigin(), check.subject())
                : new Judgement.Synth(List.of(), ((Judgement.Synth) judgement).subject());
    }
}
