package org.chiral.ide.internal.surface;

import org.chiral.core.internal.DeepStack;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;

/** A {@code def} or an {@code eval} under one embedding. */
record JudgedItem(Pass pass, Entry entry, Outcome outcome) {
    String title() {
        return pass.discipline().title();
    }

    /** Translates the item again, and has the checker record its steps. */
    RecordedDerivation derive() {
        DeepStack.stopIfInterrupted();
        return new RecordedDerivation(pass.translate(entry));
    }
}
