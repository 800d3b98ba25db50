package org.chiral.core;

import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.Linearity;
import org.chiral.core.internal.Log;
import org.chiral.core.internal.Rules;

/** The bicontextual checker of <i>Canonical bidirectional typechecking</i> (Mihejevs and Hedges). */
public final class Checker {
    private Checker() {}

    /** Checks a judgement, in time linear in its term. It goes on after an error, and reports up to 100. */
    public static Typing check(Judgement judgement, Scoping scoping) {
        return run(judgement, scoping, false);
    }

    /** As {@link #check}, and records the derivation. */
    public static Typing derive(Judgement judgement, Scoping scoping) {
        return run(judgement, scoping, true);
    }

    private static Typing run(Judgement judgement, Scoping scoping, boolean recording) {
        return DeepStack.call(() -> {
            Log log = new Log(recording);
            Linearity.check(judgement, scoping, log);
            return new Rules(log).judge(judgement);
        });
    }
}
