package org.chiral.cli.internal.options;

import picocli.CommandLine.Option;

/** {@code --format}, for a command that writes text or JSON. */
public final class FormatOption {
    private enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    public boolean isJson() {
        return format == Format.JSON;
    }
}
