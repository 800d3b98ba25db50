package org.chiral.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.core.Checker;
import org.chiral.core.Scoping;
import org.chiral.embedding.CallByName;
import org.chiral.embedding.CallByValue;
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** Lines that shadow one another, lack names, and break their signatures, in any order. */
    private static String line(Random random) {
        String name = "f" + random.nextInt(40);
        String other = "f" + random.nextInt(41);
        return switch (random.nextInt(12)) {
            case 0 -> "eval " + other + " + 1";
            case 1 -> "def " + name + " : Bool = " + other + " < 1";
            case 2 -> "def " + name + " : Missing = 1";
            case 3 -> "def " + name + " : N = (\\x. x) " + other;
            case 4 -> "def " + name + " : forall a. a -> a = /\\a. \\x. x";
            default -> "def " + name + " : N = " + other;
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunThatIsCheckedOnEveryCoreGivesTheResultsOfOneCheckedInOrder(boolean infer) {
        Random random = new Random(1);
        String text = "type N = Int\n"
                + Stream.generate(() -> line(random)).limit(300).collect(Collectors.joining("\n"));
        Settings settings = new Settings(Target.L, infer);
        Document<Item> document = new Driver().read(Programs.lam(text));

        // Any other instance of an embedding counts as a plug-in, which is given one item at a time.
        Report inOrder = new Driver()
                .analyse(document, List.of(new CallByValue(), new CallByName()), settings)
                .report();
        Report ahead = new Driver()
                .analyse(document, Disciplines.BUILT_IN.embeddings(), settings)
                .report();

        assertThat(inOrder.results())
                .extracting(Result::verdict)
                .contains(Verdict.OK, Verdict.ILL_TYPED, Verdict.BLOCKED);
        assertThat(ahead.results()).hasToString(inOrder.results().toString());
    }

    @Test
    void everyVersionOfAnEditedFileGivesTheResultsOfAFreshCheck() {
        Random random = new Random(2);
        List<String> rare = List.of("type N = Int", "type N = Bool", "assume f1 : N", "def f2 = 1", "def f3 = f2");
        List<String> lines = new ArrayList<>(rare);
        Driver driver = new Driver();
        for (int edit = 0; edit < 200; edit++) {
            int place = random.nextInt(lines.size());
            if (lines.size() > 15 + random.nextInt(5)) {
                String removed = lines.remove(place);
                if (random.nextInt(3) == 0) {
                    lines.add(random.nextInt(lines.size()), removed);
                }
            } else {
                lines.add(
                        place,
                        random.nextInt(4) == 0
                                ? rare.get(random.nextInt(rare.size()))
                                : line(random).replaceAll("f\\d(\\d)", "f$1"));
            }
            String text = String.join("\n", lines);

            assertThat(analyse(driver, text).report().results())
                    .as(text)
                    .hasToString(analyse(new Driver(), text).report().results().toString());
        }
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
