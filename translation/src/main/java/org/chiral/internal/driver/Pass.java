package org.chiral.internal.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.core.internal.DeepStack;
import org.chiral.embedding.Embedding;
import org.chiral.internal.embed.CoreTypes;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.judge.DataItems;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Judge;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.scope.Environment;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.types.GlobalType;
import org.chiral.surface.Item;
import org.jspecify.annotations.Nullable;

/** A file under one discipline: an entry for each item. Core terms are not kept, but made again when asked for. */
public final class Pass {
    private final Discipline discipline;
    private final Language language;
    private final Settings settings;
    private final List<Entry> entries;
    private final int checked;

    /** The scope at the end of the file. */
    private final Scope whole;

    private @Nullable CoreTypes types;

    /**
     * Takes over from the previous pass each entry whose item, and whose dependencies' types, are unchanged.
     *
     * @param sibling a pass over the same items, under another discipline
     */
    Pass(
            List<Item> items,
            Discipline discipline,
            Language language,
            Settings settings,
            @Nullable Pass previous,
            @Nullable Pass sibling) {
        this.discipline = discipline;
        this.language = language;
        this.settings = settings;
        boolean alike = previous != null && previous.language == language && previous.settings.equals(settings);
        ReusableEntries reuse = new ReusableEntries(previous != null && alike ? previous.entries : List.of(), items);
        Judge judge = settings.judge(discipline, language);
        Lookahead lookahead = new Lookahead(items, reuse::isNew, () -> settings.judge(discipline, language), language);
        boolean parallel = Disciplines.isThreadSafe(discipline);
        Environment scope = new Environment(items);
        List<Entry> done = new ArrayList<>(items.size());
        int count = 0;
        while (done.size() < items.size()) {
            DeepStack.stopIfInterrupted();
            int index = done.size();
            Entry entry = reuse.at(index, scope);
            boolean reused = entry != null;
            if (entry == null && sibling != null && shares(sibling, index)) {
                entry = sibling.entries.get(index).reusedIn(scope);
            }
            if (entry == null && parallel) {
                entry = lookahead.at(index, scope);
            }
            ItemGroup group = entry == null ? ItemGroup.at(items, index, scope) : null;
            List<Entry> next;
            if (group == null) {
                next = List.of(entry == null ? Entry.of(items.get(index), scope, judge, language) : entry);
            } else {
                next = group.reusing(i -> reuse.earlier(index + i));
                reused = next != null;
                if (next == null && sibling != null && DataItems.isDeclaration(items.get(index))) {
                    next = group.reusing(i -> sibling.entries.get(index + i));
                }
                next = next == null ? group.check(judge, language) : next;
            }
            count += reused ? 0 : next.size();
            for (Entry checked : next) {
                reuse.settle(done.size(), checked);
                checked.addTo(scope);
                done.add(checked);
            }
        }
        this.entries = Collections.unmodifiableList(done);
        this.checked = count;
        this.whole = scope;
    }

    /**
     * An item with no body means the same under every discipline. And on an item as it is written, a built-in embedding
     * meets the limit on types only in the elaboration, which every discipline starts with.
     */
    private boolean shares(Pass sibling, int index) {
        Entry entry = sibling.entries.get(index);
        return !entry.grouped()
                && (!(entry.item() instanceof Item.WithBody)
                        || (entry.tooLarge()
                                && Disciplines.BUILT_IN.embeddings().contains(sibling.discipline)));
    }

    public Discipline discipline() {
        return discipline;
    }

    /** One for each item of the document, at the same index. */
    public List<Entry> entries() {
        return entries;
    }

    /** The {@code type} items of a name in the whole file, in order. */
    List<GlobalType> declarations(String name) {
        return whole.declarations(name);
    }

    /** How many items were not taken over from the previous pass. */
    public int checked() {
        return checked;
    }

    /**
     * The translation behind an entry's outcome. Those of one pass share their opaque types and their definitions' names.
     *
     * @throws IllegalArgumentException if the entry has no outcome, or the discipline is not an embedding
     */
    public Translation translate(Entry entry) {
        Outcome outcome = entry.outcome();
        if (outcome == null) {
            throw new IllegalArgumentException("only a def or an eval has a translation");
        }
        return translate(outcome.checked(), entry.dependencies());
    }

    synchronized Translation translate(Item.WithBody item, Scope scope) {
        if (!(discipline instanceof Embedding embedding)) {
            throw new IllegalArgumentException("only an embedding gives a translation");
        }
        CoreTypes shared = types == null ? new CoreTypes(embedding, language) : types;
        types = shared;
        return DeepStack.call(
                () -> new Translation(new Elaboration(item, scope, language), embedding, settings.target(), shared));
    }
}
