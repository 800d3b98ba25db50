package org.chiral.playground.internal.browser.text;

import org.teavm.jso.JSBody;

/** Stands in for {@link java.text.Normalizer}, with JavaScript's own. */
public final class BrowserNormalizer {
    public enum Form {
        NFC,
        NFD,
        NFKC,
        NFKD
    }

    private BrowserNormalizer() {}

    public static String normalize(CharSequence text, Form form) {
        return inJavaScript(text.toString(), form.name());
    }

    @JSBody(
            params = {"text", "form"},
            script = "return text.normalize(form);")
    private static native String inJavaScript(String text, String form);
}
