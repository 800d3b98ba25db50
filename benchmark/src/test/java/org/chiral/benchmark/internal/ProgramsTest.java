package org.chiral.benchmark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A benchmark of a program that is refused would measure nothing. */
class ProgramsTest {
    @ParameterizedTest
    @EnumSource
    void bothEmbeddingsAcceptEachShape(Shape shape) {
        Report report = new Chiral().check(shape.source(20));

        assertThat(report.results()).isNotEmpty();
        assertThat(report.accepted()).as(report.toString()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void bothAcceptEachProgramThatIsRun(RunProgram program) throws IOException {
        Report report = new Chiral().check(new Source("run.lam", Language.LAM, program.chiral(program.byName)));

        assertThat(report.accepted()).as(report.toString()).isTrue();
    }

    static List<ShapeAtLimit> extremes() {
        return ShapeAtLimit.all();
    }

    @ParameterizedTest
    @MethodSource("extremes")
    void eachExtremeHasItsVerdictAndIsServedByTheEditors(ShapeAtLimit shape) {
        Source source = new Source(
                "a." + shape.language().extension(),
                shape.language(),
                shape.text(shape instanceof DeepShape ? 100 : 400));
        Report report = new Chiral().check(source);

        assertThat(report.diagnostics()).isEmpty();
        assertThat(report.results()).extracting(Result::item).contains("it");
        assertThat(report.accepted()).isEqualTo(shape.isAccepted());
        assertThat(EditorSession.ask(source.name(), source.text()) == 0).isEqualTo(shape.isAccepted());
    }

    @Test
    void thePeerIsGivenTheSameProgram() {
        String respelt = MeasuredPrograms.definitionsInOcaml(50)
                .replace("let f", "def f")
                .replace("int", "Int")
                .replace("fun x y ->", "\\x y.");

        assertThat(respelt).isEqualTo(MeasuredPrograms.definitions(50));
    }

    @Test
    void everySecondEditIsAnError() {
        Editing editing = new Editing();

        assertThat(editing.edit()).isEmpty();
        assertThat(editing.edit()).isNotEmpty();
        assertThat(editing.edit()).isEmpty();
    }
}
