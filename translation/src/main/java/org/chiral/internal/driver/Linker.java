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
import org.chiral.internal.embed.Translation;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.scope.Global;
import org.chiral.surface.Item;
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
    private final Map<Global, Integer> indices = new HashMap<>();

    public Linker(Pass pass) {
        this.pass = pass;
        for (int i = 0; i < pass.entries().size(); i++) {
            Global value = pass.entries().get(i).value();
            if (value != null) {
                indices.put(value, i);
            }
        }
    }

    /** The definitions and assumptions that an item needs, directly or not, in the order of the file. */
    public List<Entry> needed(Entry entry) {
        SortedMap<Integer, Entry> needed = new TreeMap<>();
        Deque<Global> pending = new ArrayDeque<>(entry.dependencies().values());
        while (!pending.isEmpty()) {
            int index = Objects.requireNonNull(indices.get(pending.pop()));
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
        for (int i = needed.size() - 1; i >= 0; i--) {
            Name name = Objects.requireNonNull(needed.get(i).value()).name();
            program =
                    main.translator().define(name, pass.translate(needed.get(i)).judgement(), program);
        }
        if (!main.unsupported().isEmpty()) {
            boolean binds = EquationEmbedding.equationsOf(main.embedding(), main.section())
                            .definitions()
                    != null;
            return new Unlinked(binds ? Form.ASCRIPTION : Form.LET);
        }
        return new Closed(closed(program), main);
    }

    private static Judgement closed(Judgement judgement) {
        return judgement instanceof Judgement.Check check
                ? new Judgement.Check(List.of(), check.type(), check.typeOrigin(), check.subject())
                : new Judgement.Synth(List.of(), ((Judgement.Synth) judgement).subject());
    }
}
