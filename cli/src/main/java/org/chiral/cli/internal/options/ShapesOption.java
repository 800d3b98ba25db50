package org.chiral.cli.internal.options;

import org.chiral.core.internal.print.Shapes;
import picocli.CommandLine.Option;

/** {@code --flat}. */
public final class ShapesOption {
    @Option(names = "--flat", description = "Print core terms in the paper's literal form, with no nested shapes.")
    private boolean flat;

    public Shapes shapes() {
        return flat ? Shapes.FLAT : Shapes.NESTED;
    }
}
