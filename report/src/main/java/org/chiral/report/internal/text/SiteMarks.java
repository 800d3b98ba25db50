package org.chiral.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Site;
import org.chiral.TypeText;
import org.chiral.report.internal.compare.DisciplineAnswer;

/**
 * What {@code compare} marks for one discipline: its faults, and then the sites that have their types.
 *
 * @param omitted how many faults and sites there was no room for
 */
record SiteMarks(List<SourceMark> marks, int omitted) {
    private static final int MOST = 8;
    private static final int LONGEST_TYPE = 48;

    static SiteMarks of(DisciplineAnswer answer, boolean withSites, TextStyle style) {
        List<SourceMark> marks = new ArrayList<>();
        List<Diagnostic> faults = answer.diagnostics();
        for (Diagnostic fault : faults.subList(0, Math.min(MOST, faults.size()))) {
            addFault(fault, marks);
        }
        int count = faults.size();
        for (Site site : withSites ? answer.result().sites() : List.<Site>of()) {
            if (site.status() != Site.Status.MISSING && count++ < MOST) {
                String type = site.type().map(TypeText::written).orElse("");
                String label =
                        Cells.cut(type, LONGEST_TYPE, style.ellipsis()) + ", " + DisciplineAnswer.provenance(site);
                marks.add(new SourceMark(site.range(), '~', Colour.GOOD, label));
            }
        }
        return new SiteMarks(marks, Math.max(0, count - MOST));
    }

    private static void addFault(Diagnostic fault, List<SourceMark> marks) {
        if (fault.code() == Code.MISSING_ANNOTATION) {
            marks.add(new SourceMark(fault.range(), '^', Colour.WARNING, "needs a type"));
            return;
        }
        Colour colour = fault.code() == Code.UNSUPPORTED || fault.code() == Code.BLOCKED ? Colour.FAINT : Colour.ERROR;
        boolean explained = fault.label().isEmpty() || fault.code() == Code.UNBOUND;
        marks.add(new SourceMark(fault.range(), '^', colour, explained ? fault.message() : fault.label()));
        for (Diagnostic.Related related : fault.related()) {
            marks.add(new SourceMark(related.range(), '-', Colour.FRAME, related.message()));
        }
    }
}
