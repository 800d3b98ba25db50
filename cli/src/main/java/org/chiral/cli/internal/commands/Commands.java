package org.chiral.cli.internal.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of commands. Only the one that is called is loaded. */
public final class Commands {
    /** In the order of the help. */
    public static final List<String> NAMES = List.of(
            "check",
            "compare",
            "translate",
            "explain",
            "rules",
            "run",
            "annotate",
            "verify",
            "census",
            "fmt",
            "playground",
            "ide",
            "lsp",
            "completion");

    private Commands() {}

    public static @Nullable Subcommand named(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "compare" -> new CompareCommand();
            case "translate" -> new TranslateCommand();
            case "run" -> new RunCommand();
            case "verify" -> new VerifyCommand();
            case "explain" -> new ExplainCommand();
            case "rules" -> new RulesCommand();
            case "annotate" -> new AnnotateCommand();
            case "census" -> new CensusCommand();
            case "completion" -> new CompletionCommand();
            case "fmt" -> new FmtCommand();
            case "playground" -> new PlaygroundCommand();
            case "ide" -> new IdeCommand();
            case "lsp" -> new LspCommand();
            default -> null;
        };
    }
}
