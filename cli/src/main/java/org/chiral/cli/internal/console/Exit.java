package org.chiral.cli.internal.console;

import java.util.List;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Report;
import org.chiral.Result;

/** How a command ends, from best to worst. */
public enum Exit {
    /** Everything asked for is accepted. */
    OK,
    /** A program is rejected, or a property fails. */
    REJECTED,
    /** A wrong call, an unreadable file or a limit. */
    FAILED;

    public int code() {
        return ordinal();
    }

    /** The worse of the two. */
    public Exit and(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public static Exit of(Report report) {
        boolean refused = refuses(report.diagnostics());
        for (Result result : report.results()) {
            refused |= refuses(result.diagnostics());
        }
        return refused ? FAILED : report.accepted() ? OK : REJECTED;
    }

    private static boolean refuses(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Diagnostic.Severity.ERROR
                    && (diagnostic.code() == Code.LIMIT || diagnostic.code() == Code.ENCODING)) {
                return true;
            }
        }
        return false;
    }
}
