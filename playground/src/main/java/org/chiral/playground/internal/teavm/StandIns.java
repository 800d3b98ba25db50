package org.chiral.playground.internal.teavm;

import java.util.List;
import org.chiral.playground.internal.browser.BrowserMain;
import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** In these library packages, {@code BrowserX} stands in for the class {@code X}. No class of Chiral has a stand-in. */
public final class StandIns extends SimpleSubstitutionPolicy {
    @Override
    public void contribute(SubstitutionSink sink) {
        for (String library : List.of("java.text", "java.util", "java.util.concurrent.locks", "org.apache.log4j")) {
            sink.selectClasses(inPackage(library))
                    .replacePackage(
                            library, BrowserMain.class.getPackageName() + library.substring(library.lastIndexOf('.')))
                    .simpleNamePrefix("Browser");
        }
    }
}
