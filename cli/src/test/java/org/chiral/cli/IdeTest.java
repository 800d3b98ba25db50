package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class IdeTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayItSaysSoAndAssemblesNothing() {
        Call call = Call.chiral("ide");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).hasLineCount(1).contains("needs a display");
    }

    @Test
    void aPathMustExist() {
        assertThat(Call.chiral("ide", "nowhere").transcript()).endsWith("chiral: nowhere: no such file\n[exit 2]\n");
    }

    @Test
    void aFileMustBeAProgram() {
        assertThat(Call.chiral("ide", "LICENSE").err()).contains("neither a folder nor a .lam");
    }
}
