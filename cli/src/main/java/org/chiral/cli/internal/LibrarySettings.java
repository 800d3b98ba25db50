package org.chiral.cli.internal;

/** Spares the start of a process the set-up that no command needs. */
public final class LibrarySettings {
    private LibrarySettings() {}

    /** Call it first: each library reads its property once. */
    public static void configure() {
        // EMF makes date formats as it loads. No report depends on a locale, so the root locale's data will do.
        System.setProperty("java.locale.providers", "SPI");
        // No flag takes a date.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        if (System.getenv("CHIRAL_DEBUG") == null) {
            System.setProperty("log4j.configuration", "org/chiral/cli/internal/quiet.properties");
        }
    }
}
