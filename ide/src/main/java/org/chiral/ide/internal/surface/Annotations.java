package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.ide.internal.api.Fix;
import org.chiral.internal.Finding;
import org.chiral.internal.annotate.Annotator;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.driver.Settings;

/** The fixes that annotate a whole file. They have a driver of their own, since it checks with inference. */
final class Annotations {
    private static final Settings INFER = new Settings(Target.L, true);

    private final Driver driver = new Driver();

    /** One for each embedding in force that rejects something which annotations would mend. */
    List<Fix> fixes(Checked checked) {
        List<Fix> fixes = new ArrayList<>();
        for (Pass pass : checked.own().passes()) {
            if (pass.entries().stream()
                    .anyMatch(
                            entry -> entry.outcome() != null && entry.outcome().verdict() != Verdict.OK)) {
                List<Finding.Edit> edits =
                        Annotator.edits(driver.analyse(checked.document(), List.of(pass.discipline()), INFER));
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
