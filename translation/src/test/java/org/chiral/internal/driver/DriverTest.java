package org.chiral.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.core.Checker;
import org.chiral.core.Scoping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverTest {
    private static final String PROGRAM = """
            type N = Int
            def one : N = 1
            def two : Int = one + one
            def three : Int = two + 1
            def wrong : Bool = one
            """;

    @ParameterizedTest(name = "{0} becomes {1}")
    @CsvSource(delimiter = '#', textBlock = """
            two + 1      # two + 2         # 1
            one + one    # one * one       # 1
            : N = 1      # : N = 2         # 2
            two : Int    # two : Bool      # 2
            def two      # def too         # 2
            N = Int      # N = Bool        # 4
            """)
    void anEditChecksOnlyItsItemAndThoseThatDependOnAChangedType(String before, String after, int checked) {
        Driver driver = new Driver();
        analyse(driver, PROGRAM);
        String edited = "-- moved down\n" + PROGRAM.replace(before, after);
        Analysis analysis = analyse(driver, edited);
        assertThat(analysis.passes())
                .allSatisfy(pass -> assertThat(pass.checked()).isEqualTo(checked));
        assertThat(analysis.report().results())
                .hasToString(analyse(new Driver(), edited).report().results().toString());
    }

    @Test
    void aBrokenItemHidesNoOther() {
        Report report = new Chiral().check(Programs.lam("def a = (1\ndef b = a\neval (\neval 2"), "cbv");
        assertThat(report.diagnostics()).extracting(Diagnostic::code).containsExactly(Code.SYNTAX, Code.SYNTAX);
        assertThat(report.results())
                .extracting(result -> result.item() + " " + result.verdict().id())
                .containsExactly("b blocked", "eval 2 ok");
    }

    @Test
    void aFileMayNameItsEmbedding() {
        assertThat(new Chiral().check(Programs.lam("embedding cbn\neval 1")).disciplines())
                .extracting(Discipline::name)
                .containsExactly("cbn");
        assertThat(new Chiral().check(Programs.lam("embedding cbx\neval 1")).diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("there is no embedding `cbx`");
    }

    @Test
    void aSecondTypeOfTheSameNameIsAnotherType() {
        Source source = Programs.lam("type A\nassume a : A\ntype A\ndef it : A = a");
        assertThat(Programs.last(source, "cbv").verdict()).isEqualTo(Verdict.ILL_TYPED);
    }

    @Test
    void anEvalIsLinkedWithOnlyWhatItNeeds() {
        Pass pass = analyse(new Driver(), "assume p : Int\ndef bad : Int = ()\ndef ok = 1\neval ok\neval bad\neval p")
                .passes()
                .get(0);
        Linker linker = new Linker(pass);
        Linker.Closed closed = (Linker.Closed) linker.link(pass.entries().get(3));
        assertThat(Checker.check(closed.judgement(), Scoping.CARTESIAN).errors())
                .isEmpty();
        assertThat(linker.link(pass.entries().get(4)))
                .isEqualTo(new Linker.Rejected(pass.entries().get(1)));
        assertThat(linker.link(pass.entries().get(5))).isEqualTo(new Linker.NeedsAssumption("p"));
    }

    private static Analysis analyse(Driver driver, String text) {
        return driver.analyse(driver.read(Programs.lam(text)), Disciplines.BUILT_IN.embeddings(), Settings.DEFAULT);
    }
}
