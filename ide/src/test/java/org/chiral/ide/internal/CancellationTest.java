package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Problem;
import org.junit.jupiter.api.Test;

class CancellationTest {
    @Test
    void aStaleCheckIsGivenUpAndTheNextVersionIsCheckedRightly() {
        OpenDocument document = EditorServices.load().open("a.lam");
        String text = "eval 1 + 2\n".repeat(30_000);
        AtomicInteger polls = new AtomicInteger();
        // The first poll comes before the work starts, and the second while it runs.
        assertThatThrownBy(() -> document.at(text).problems(() -> polls.incrementAndGet() > 1))
                .isInstanceOf(CancellationException.class);
        assertThat(document.at(text + "eval y").problems(NEVER))
                .extracting(Problem::code)
                .containsExactly("unbound");
    }
}
