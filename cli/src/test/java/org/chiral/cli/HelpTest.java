package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.chiral.cli.internal.commands.CommandHelp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
    static Set<String> commands() {
        return CommandHelp.ofAll().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandHasHelpWithAnExample(String command) {
        Call call = Call.chiral(command, "--help");

        assertThat(call.exit()).isZero();
        assertThat(call.out()).isEqualTo(Call.chiral("help", command).out());
        assertThat(call.out().split("Examples:")[1]).contains("chiral " + command);
        assertThat(Call.chiral("--help").out()).contains("\n  " + command + " ");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachFlagIsDocumented(String command) throws IOException {
        StringBuilder docs = new StringBuilder();
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(Call.ROOT.resolve("docs"), "*.md")) {
            for (Path page : pages) {
                docs.append(Files.readString(page));
            }
        }

        assertThat(Files.readString(Call.ROOT.resolve("docs/commands.md"))).contains("`" + command);
        assertThat(CommandHelp.ofAll()
                        .getSubcommands()
                        .get(command)
                        .getCommandSpec()
                        .options())
                .allSatisfy(flag -> assertThat(flag.hidden() || docs.indexOf(flag.longestName()) >= 0)
                        .as("a page of docs/ has %s", flag.longestName())
                        .isTrue());
    }

    @Test
    void theVersionIsTheBuilds() {
        assertThat(Call.chiral("--version").out()).matches("chiral \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void completionKnowsTheCommandsAndTheirValues() {
        assertThat(Call.chiral("completion").out())
                .contains("_picocli_chiral_compare", "--embedding", "\"json\"", "\"cbv\"");
    }
}
