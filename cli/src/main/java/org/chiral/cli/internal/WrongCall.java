package org.chiral.cli.internal;

import java.util.Collection;
import org.chiral.Language;
import org.chiral.cli.internal.commands.CommandHelp;
import org.chiral.cli.internal.commands.Commands;
import org.chiral.cli.internal.console.Failure;
import org.chiral.internal.scope.NearestName;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a wrong call in one line. */
final class WrongCall {
    private WrongCall() {}

    static Failure unknownCommand(String word) {
        if (Language.ofFile(word).isPresent()) {
            return new Failure("a command comes first, as in `chiral check " + word + "`");
        }
        String what = word.startsWith("-") ? "a command comes first, not `" : "there is no command `";
        return new Failure(what + word + "`; " + nearest(word, Commands.NAMES, "chiral"));
    }

    static Failure of(String command, ParameterException wrong) {
        if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String flag = unmatched.getUnmatched().get(0).split("=", 2)[0];
            Collection<String> flags =
                    wrong.getCommandLine().getCommandSpec().optionsMap().keySet();
            return new Failure(
                    "`" + command + "` has no flag `" + flag + "`; " + nearest(flag, flags, "chiral " + command));
        }
        if (wrong instanceof UnmatchedArgumentException unmatched) {
            return new Failure("`" + unmatched.getUnmatched().get(0) + "` is one argument too many; see `chiral "
                    + command + " --help`");
        }
        if (wrong instanceof MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec flag) {
            return new Failure("`" + flag.names()[0] + "` needs " + values(flag));
        }
        if (wrong.getArgSpec() instanceof OptionSpec flag && wrong.getValue() != null) {
            return new Failure(
                    "`" + flag.longestName() + "` takes " + values(flag) + ", not `" + wrong.getValue() + "`");
        }
        String message = String.valueOf(wrong.getMessage()).lines().findFirst().orElse("");
        return new Failure(message + "; see `chiral " + command + " --help`");
    }

    private static String values(OptionSpec flag) {
        Class<?> type = flag.auxiliaryTypes()[0];
        if (type.isEnum()) {
            return String.join(" or ", CommandHelp.spellings(type));
        }
        if (flag.typeInfo().isBoolean()) {
            return "no value";
        }
        return type.isPrimitive() || Number.class.isAssignableFrom(type) ? "a number" : "a " + flag.paramLabel();
    }

    private static String nearest(String word, Collection<String> known, String command) {
        return NearestName.nearest(word, known.stream())
                .map(near -> "did you mean `" + near + "`?")
                .orElse("see `" + command + " --help`");
    }
}
