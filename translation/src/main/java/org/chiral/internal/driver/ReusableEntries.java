package org.chiral.internal.driver;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.surface.Item;
import org.jspecify.annotations.Nullable;

/**
 * The entries of the last version that still hold. An edit leaves a head and a tail of items as they were, and one of
 * those needs a second look only if it mentions a name whose meaning has changed.
 */
final class ReusableEntries {
    private final List<Entry> old;
    private final List<Item> items;
    private final int head;
    private final int tail;
    private final Map<Item, Entry> between = new IdentityHashMap<>();
    private final Set<String> changed = new HashSet<>();

    ReusableEntries(List<Entry> old, List<Item> items) {
        this.old = old;
        this.items = items;
        int most = Math.min(old.size(), items.size());
        int first = 0;
        while (first < most && old.get(first).source() == items.get(first)) {
            first++;
        }
        int last = 0;
        while (first + last < most && old.get(old.size() - 1 - last).source() == items.get(items.size() - 1 - last)) {
            last++;
        }
        this.head = first;
        this.tail = last;
        for (Entry entry : old.subList(head, old.size() - tail)) {
            between.put(entry.source(), entry);
            change(entry);
        }
    }

    /** The entry for the item at an index, in the scope of those before it; null if it must be checked. */
    @Nullable
    Entry at(int index, Scope scope) {
        Entry earlier = earlier(index);
        if (earlier == null || earlier.grouped()) {
            return null;
        }
        return earlier == aligned(index) && earlier.dependencies().avoid(changed) ? earlier : earlier.reusedIn(scope);
    }

    /** The entry that the item at an index had, whether or not it still holds. */
    @Nullable
    Entry earlier(int index) {
        Entry same = aligned(index);
        return same != null || between.isEmpty() ? same : between.get(items.get(index));
    }

    /** Whether the item at an index has no earlier entry. */
    boolean isNew(int index) {
        return earlier(index) == null;
    }

    /** Notes what the item at an index has come to define. */
    void settle(int index, Entry entry) {
        Entry same = aligned(index);
        boolean asked = index < head || tail > 0;
        if (asked && (same == null || same.value() != entry.value() || same.type() != entry.type())) {
            change(entry);
        }
    }

    private @Nullable Entry aligned(int index) {
        if (index < head) {
            return old.get(index);
        }
        return index >= items.size() - tail ? old.get(index + old.size() - items.size()) : null;
    }

    private void change(Entry entry) {
        if (entry.value() != null) {
            changed.add(entry.value().symbol().name());
        }
        if (entry.type() != null) {
            changed.add(entry.type().symbol().name());
        }
        for (Global member : entry.members()) {
            changed.add(member.key());
        }
    }
}
