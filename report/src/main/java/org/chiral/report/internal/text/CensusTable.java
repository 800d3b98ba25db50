package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.chiral.Discipline;
import org.chiral.semantics.internal.census.Census;

/** What {@code census} prints: a row for each size and discipline, as soon as it is counted. */
public record CensusTable(List<Discipline> disciplines, TextStyle style, PrintWriter out) {
    public void printHeading() {
        out.println("size   terms  " + name("discipline") + "  typable   sites  annotations  per term    most");
        out.flush();
    }

    public void printRow(int size, int terms, Discipline discipline, Census.Count count) {
        double mean = (double) count.annotations() / count.typable();
        String perTerm = count.typable() == 0 ? "-" : String.format(Locale.ROOT, "%.2f", mean);
        out.printf("%4s  %6s  %s  %7s", size, terms, name(discipline.name()), count.typable());
        out.printf("  %6s  %11s  %8s  %6s%n", count.sites(), count.annotations(), perTerm, count.most());
        out.flush();
    }

    private String name(String name) {
        int width =
                disciplines.stream().mapToInt(one -> Cells.width(one.name())).reduce(0, Math::max);
        return Cells.padRight(style.text(name), width);
    }
}
