package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Discipline;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.ide.internal.api.Fix;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.AnnotationRounds;
import org.chiral.internal.driver.Pass;

/** The fixes that annotate a whole file. None makes an embedding in force reject what it accepts. */
final class AnnotationFixes {
    private final AnnotationRounds annotating = new AnnotationRounds(Target.L);

    /** One for each embedding in force that rejects something which annotations would mend. */
    List<Fix> fixes(CheckedFile checked) {
        List<Fix> fixes = new ArrayList<>();
        List<Discipline> inForce =
                checked.own().passes().stream().map(Pass::discipline).toList();
        for (Pass pass : checked.own().passes()) {
            if (pass.entries().stream()
                    .anyMatch(
                            entry -> entry.outcome() != null && entry.outcome().verdict() != Verdict.OK)) {
                List<Finding.Edit> edits = annotating
                        .round(checked.document(), pass.discipline(), inForce)
                        .edits();
                if (!edits.isEmpty()) {
                    fixes.add(new Fix(
                            "Annotate the whole file " + pass.discipline().title(),
                            checked.placement().edits(edits)));
                }
            }
        }
        return fixes;
    }
}
