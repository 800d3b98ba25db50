package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Problem;
import org.chiral.semantics.internal.residual.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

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

    @Test
    @Timeout(60)
    void stopEndsTheRunAndNotOnlyTheWaitForIt() throws InterruptedException {
        // Each turn is slow, so the fuel would last for hours.
        String text = "embedding cbv def rec f : Int -> Int = \\n. f (n * n / n) eval f 1" + "0".repeat(2_000);
        List<Thread> running = new ArrayList<>();
        assertThatThrownBy(() -> EditorServices.load().open("a.lam").at(text).run(() -> {
                    Thread.getAllStackTraces().keySet().stream()
                            .filter(CancellationTest::isRunning)
                            .forEach(running::add);
                    return !running.isEmpty();
                }))
                .isInstanceOf(CancellationException.class);
        while (isRunning(running.get(0))) {
            Thread.sleep(10);
        }
    }

    private static boolean isRunning(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(Processor.class.getName()));
    }
}
