package org.chiral.cli.internal;

import java.util.List;
import org.chiral.cli.internal.commands.AnnotateCommand;
import org.chiral.cli.internal.commands.CensusCommand;
import org.chiral.cli.internal.commands.CheckCommand;
import org.chiral.cli.internal.commands.CompareCommand;
import org.chiral.cli.internal.commands.CompletionCommand;
import org.chiral.cli.internal.commands.ExplainCommand;
import org.chiral.cli.internal.commands.FmtCommand;
import org.chiral.cli.internal.commands.IdeCommand;
import org.chiral.cli.internal.commands.LspCommand;
import org.chiral.cli.internal.commands.RunCommand;
import org.chiral.cli.internal.commands.TranslateCommand;
import org.chiral.cli.internal.commands.VerifyCommand;
import org.jspecify.annotations.Nullable;

/** The list of commands. Only the one that is called is loaded. */
final class Commands {
    /** In the order of the help. */
    static final List<String> NAMES = List.of(
            "check",
            "compare",
            "translate",
            "explain",
            "run",
            "annotate",
            "verify",
            "census",
            "fmt",
            "ide",
            "lsp",
            "completion");

    private Commands() {}

    static @Nullable Subcommand named(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "compare" -> new CompareCommand();
            case "translate" -> new TranslateCommand();
            case "run" -> new RunCommand();
            case "verify" -> new VerifyCommand();
            case "explain" -> new ExplainCommand();
            case "annotate" -> new AnnotateCommand();
            case "census" -> new CensusCommand();
            case "completion" -> new CompletionCommand();
            case "fmt" -> new FmtCommand();
            case "ide" -> new IdeCommand();
            case "lsp" -> new LspCommand();
            default -> null;
        };
    }
}
