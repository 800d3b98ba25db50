package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The completion script, run by bash. With no reply, bash offers file names unless {@code compopt} has said not to. */
@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "check ex, files",
        "check --infer a.lam ex, files",
        "run --fuel 9 ex, files",
        "explain ex, files",
        "check --plugin ex, files",
        "ide --workspace ex, files",
        "transl, translate",
        "check --inf, --infer",
        "check --format j, json",
        "check --format ex, nothing",
        "run --fuel 1, nothing",
        "check -e ex, nothing"
    })
    void offers(String words, String offer) throws Exception {
        Files.writeString(
                folder.resolve("completion"), Call.chiral("completion").out());
        Files.writeString(folder.resolve("tab"), """
                source ./completion
                case $(complete -p chiral) in *'-o default'*) otherwise=files ;; esac
                compopt() { [ "$*" != '+o default' ] || otherwise=nothing; }
                COMP_WORDS=(chiral "$@") COMP_CWORD=$# COMP_LINE="chiral $*"
                _complete_chiral
                echo "${COMPREPLY[*]:-$otherwise}"
                """);
        Call tab = Shell.run(folder, "bash tab " + words);
        assertThat(tab.out() + tab.err()).isEqualTo(offer + "\n");
    }
}
