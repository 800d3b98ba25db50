package org.chiral.report.internal.compare;

import java.util.List;
import org.chiral.Discipline;

/** The small change of English: plurals and lists. */
public final class English {
    private English() {}

    /** "1 item", "2 items". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    /** "by value and by name". */
    public static String titles(List<? extends Discipline> disciplines) {
        return list(disciplines.stream().map(Discipline::title).toList());
    }
}
