package org.chiral.playground.internal.browser;

import java.io.IOException;
import org.chiral.playground.internal.answers.Answers;
import org.teavm.jso.JSExport;

/** What the worker imports. */
public final class BrowserMain {
    private static final Answers ANSWERS = new Answers();

    private BrowserMain() {}

    @JSExport
    public static String answer(String request) throws IOException {
        return ANSWERS.to(request);
    }
}
