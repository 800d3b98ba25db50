package org.chiral.benchmark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiral.Chiral;
import org.chiral.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A benchmark of a program that is refused would measure nothing. */
class ProgramsTest {
    @ParameterizedTest
    @EnumSource
    void bothEmbeddingsAcceptEachShape(Shape shape) {
        Report report = new Chiral().check(shape.source(20));

        assertThat(report.results()).isNotEmpty();
        assertThat(report.accepted()).as(report.toString()).isTrue();
    }

    @Test
    void thePeerIsGivenTheSameProgram() {
        String respelt = Programs.definitionsInOcaml(50)
                .replace("let f", "def f")
                .replace("int", "Int")
                .replace("fun x y ->", "\\x y.");

        assertThat(respelt).isEqualTo(Programs.definitions(50));
    }

    @Test
    void everySecondEditIsAnError() {
        Editing editing = new Editing();

        assertThat(editing.edit()).isEmpty();
        assertThat(editing.edit()).isNotEmpty();
        assertThat(editing.edit()).isEmpty();
    }
}
