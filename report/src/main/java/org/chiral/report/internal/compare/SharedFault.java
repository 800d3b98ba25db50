package org.chiral.report.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Range;

/** A fault of one kind at one place, as each discipline that finds it puts it. */
public final class SharedFault {
    private record Key(Code code, Range range) {}

    private record Account(DisciplineAnswer giver, Diagnostic diagnostic) {}

    private final List<Account> accounts = new ArrayList<>();

    private SharedFault() {}

    /** In the order in which they are first given. Two faults that one discipline finds at one place stay two. */
    public static List<SharedFault> in(ItemComparison item) {
        List<SharedFault> faults = new ArrayList<>();
        Map<Key, List<SharedFault>> known = new HashMap<>();
        for (DisciplineAnswer answer : item.answers()) {
            Map<Key, Integer> given = new HashMap<>();
            for (Diagnostic diagnostic : answer.result().diagnostics()) {
                Key key = new Key(diagnostic.code(), diagnostic.range());
                List<SharedFault> here = known.computeIfAbsent(key, unused -> new ArrayList<>());
                int index = given.merge(key, 1, Integer::sum) - 1;
                if (index == here.size()) {
                    here.add(new SharedFault());
                    faults.add(here.get(index));
                }
                here.get(index).accounts.add(new Account(answer, diagnostic));
            }
        }
        return faults;
    }

    public List<Discipline> disciplines() {
        return accounts.stream().map(account -> account.giver.discipline()).toList();
    }

    /** The first discipline's words. The notes have each one's reason, and its words where they differ. */
    public Diagnostic diagnostic() {
        Diagnostic first = accounts.get(0).diagnostic;
        if (accounts.stream().allMatch(account -> account.diagnostic.equals(first))) {
            return first;
        }
        Map<Range, Diagnostic.Related> related = new LinkedHashMap<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Account account : accounts) {
            Diagnostic own = account.diagnostic;
            String lead = account.giver.adverbial();
            boolean alike = own.message().equals(first.message());
            if (alike) {
                own.related().forEach(party -> related.putIfAbsent(party.range(), party));
            }
            boolean sameLabel = own.label().isEmpty() || own.label().equals(first.label());
            if (!alike) {
                notes.add(lead + ": " + own.message() + (sameLabel || own.fix().isEmpty() ? "" : "; " + own.label()));
            } else if (!sameLabel) {
                notes.add(lead + ": " + own.label());
            }
            own.notes().stream().filter(note -> note.startsWith(lead)).forEach(notes::add);
        }
        accounts.forEach(account -> notes.addAll(account.diagnostic.notes()));
        return new Diagnostic(
                first.code(),
                first.severity(),
                first.message(),
                first.range(),
                first.label(),
                List.copyOf(related.values()),
                List.copyOf(notes),
                first.fix());
    }
}
