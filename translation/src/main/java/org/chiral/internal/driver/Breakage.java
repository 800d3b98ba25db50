package org.chiral.internal.driver;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.Discipline;
import org.chiral.Verdict;
import org.chiral.internal.Finding;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.Document;
import org.chiral.internal.types.SameSpelling;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.jspecify.annotations.Nullable;

/**
 * The annotations of one item make a discipline reject an item that it accepted. Items are counted among those with a
 * body, since annotating adds none of these.
 */
public record Breakage(int culprit, int victim, Discipline discipline) {
    /** One for each culprit, which is an item that the proposal fills in. None only if nothing is broken. */
    static List<Breakage> between(Analysis before, Analysis after, Analysis proposal) {
        List<Entry> proposed = bodies(proposal.passes().get(0));
        Map<Integer, Breakage> found = new TreeMap<>();
        for (int p = 0; p < before.passes().size(); p++) {
            Pass pass = before.passes().get(p);
            new Comparison(pass, bodies(after.passes().get(p)), proposed)
                    .breakages()
                    .forEach(breakage -> found.putIfAbsent(breakage.culprit, breakage));
        }
        return List.copyOf(found.values());
    }

    /** Why these items get no annotations for a discipline. */
    static List<Finding> explain(List<Breakage> breakages, Discipline wanted, Document<Item> document) {
        List<Item> items = bodies(document);
        List<Finding> findings = new ArrayList<>();
        for (Breakage breakage : breakages) {
            String harm = "would then be rejected " + breakage.discipline.title();
            boolean own = breakage.culprit == breakage.victim;
            Finding finding = Finding.error(
                    Code.MISSING_ANNOTATION,
                    head(items.get(breakage.culprit)),
                    "this item is not annotated " + wanted.title() + ", since " + (own ? "it " : "another ") + harm);
            findings.add(own ? finding : finding.relatedTo(head(items.get(breakage.victim)), "this " + harm));
        }
        return findings;
    }

    static List<Item> bodies(Document<Item> document) {
        return document.items().stream().filter(Item.WithBody.class::isInstance).toList();
    }

    private static List<Entry> bodies(Pass pass) {
        return pass.entries().stream()
                .filter(entry -> entry.item() instanceof Item.WithBody)
                .toList();
    }

    private static Span head(Item item) {
        return item instanceof Item.Definition definition ? definition.name().span() : item.span();
    }

    /** A file under one discipline, before and after its annotations. */
    private static final class Comparison {
        private final Pass pass;
        private final List<Entry> before;
        private final List<Entry> after;
        private final List<Entry> proposed;
        private final Map<Entry, Integer> indices = new IdentityHashMap<>();

        Comparison(Pass pass, List<Entry> after, List<Entry> proposed) {
            this.pass = pass;
            this.before = bodies(pass);
            this.after = after;
            this.proposed = proposed;
            before.forEach(entry -> indices.put(entry, indices.size()));
        }

        List<Breakage> breakages() {
            Linker linker = new Linker(pass);
            List<Breakage> found = new ArrayList<>();
            for (int victim = 0; victim < before.size(); victim++) {
                if (isBroken(victim)) {
                    List<Integer> needed = linker.needed(before.get(victim)).stream()
                            .map(indices::get)
                            .filter(Objects::nonNull)
                            .toList();
                    // If an item that it needs is broken too, mending that one may be enough.
                    if (needed.stream().noneMatch(this::isBroken)) {
                        for (int culprit : culprits(victim, needed)) {
                            found.add(new Breakage(culprit, victim, pass.discipline()));
                        }
                    }
                }
            }
            return found;
        }

        /** The likeliest first: what it needs and has a new type, itself, what else it needs, and anything. */
        private List<Integer> culprits(int victim, List<Integer> needed) {
            return Stream.of(
                            needed.stream().filter(i -> !SameSpelling.test(type(before.get(i)), type(after.get(i)))),
                            Stream.of(victim),
                            needed.stream(),
                            IntStream.range(0, before.size()).boxed())
                    .map(suspects -> suspects.filter(this::isFilledIn).toList())
                    .filter(suspects -> !suspects.isEmpty())
                    .findFirst()
                    .orElseThrow();
        }

        private boolean isBroken(int index) {
            return before.get(index).isAccepted() && !after.get(index).isAccepted();
        }

        private boolean isFilledIn(int index) {
            Entry entry = proposed.get(index);
            Outcome outcome = entry.outcome();
            return outcome != null && outcome.verdict() == Verdict.OK && outcome.checked() != entry.item();
        }

        private static @Nullable SurfaceType type(Entry entry) {
            return entry.outcome() == null ? null : entry.outcome().type();
        }
    }
}
