package org.chiral.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chiral.Chiral;
import org.chiral.Programs;
import org.chiral.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Items that refer to later ones, in a run of {@code def rec} or of declarations. */
class ItemGroupTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def rec f : Int -> Int = \\n. g n   def rec g : Int -> Int = \\n. f n               # OK OK
            def rec f : Int -> Int = \\n. g n   eval 1   def rec g : Int -> Int = \\n. n        # ILL_TYPED OK OK
            def rec f : Int -> Int = \\n. g n   def g : Int -> Int = \\n. n                     # ILL_TYPED OK
            def g = 1   def rec f : Int -> Int = \\n. g   def rec g : Int -> Bool = \\n. true   # OK OK OK
            def rec f n = g n   def rec g n = f n                                              # NEEDS_ANNOTATION NEEDS_ANNOTATION
            def rec f : Int -> Int = \\n. g n   def rec g n = f n                               # BLOCKED NEEDS_ANNOTATION
            data A = A B   data B = B A | End   eval A End                                     # OK
            data A = A B   type C   data B = End   eval A End                                  # BLOCKED
            type B = Int   data A = A B   data B = End   eval A 1                              # OK
            data A = Old   data A = New A | End   eval New Old                                 # ILL_TYPED
            data A = K   def K = 1   eval K + 1                                                # OK OK
            data A = K Int | L (   eval K 1                                                    # BLOCKED
            """)
    void aNameThatIsOtherwiseUnboundMayReferAhead(String program, String verdicts) {
        Report report = new Chiral().check(Programs.lam(program.replaceAll(" {3}", "\n")), "cbv");
        assertThat(report.results()).map(result -> result.verdict().name()).containsExactly(verdicts.split(" "));
    }

    @Test
    void anEditElsewhereLeavesAGroupAlone() {
        String program = """
                infer
                data Tree = Node Forest
                data Forest = Empty | More Tree Forest
                def rec size (Node f) = 1 + sizes f
                def rec sizes f = case f of { Empty => 0; More t rest => size t + sizes rest }
                def leaf = Node Empty
                eval size leaf
                """;
        Driver driver = new Driver();
        analyse(driver, program);
        assertThat(analyse(driver, program.replace("size leaf", "size leaf + 1"))
                        .passes())
                .allSatisfy(pass -> assertThat(pass.checked()).isOne());
    }

    @Test
    void everyVersionOfAnEditedFileGivesTheResultsOfAFreshCheck() {
        List<String> pool = List.of(
                "data A = A B | Stop",
                "data B = B A | Go",
                "data B = Go | Other Int",
                "codata C = { c : A }",
                "type B = Int",
                "def Go = 1",
                "def rec f n = if n < 1 then Stop else A (g (n - 1))",
                "def rec g n = B (f n)",
                "def rec g : Int -> B = \\n. Go",
                "def rec g n = (",
                "def g n = n",
                "eval f 2",
                "eval case Go of { Go => 1; _ => 2 }",
                "eval { c = Stop }.c");
        Random random = new Random(3);
        List<String> lines = new ArrayList<>(List.of(pool.get(0), pool.get(1), pool.get(6), pool.get(7), pool.get(11)));
        List<String> start = List.copyOf(lines);
        Driver driver = new Driver();
        for (int edit = 0; edit < 150; edit++) {
            if (edit % 6 == 5) {
                lines = new ArrayList<>(start);
            } else if (random.nextInt(3) == 0 && !lines.isEmpty()) {
                lines.remove(random.nextInt(lines.size()));
            } else {
                lines.add(random.nextInt(lines.size() + 1), pool.get(random.nextInt(pool.size())));
            }
            String text = "infer\n" + String.join("\n", lines);
            Report edited = analyse(driver, text).report();
            Report fresh = analyse(new Driver(), text).report();
            assertThat(edited.results() + " " + edited.diagnostics())
                    .as(text)
                    .isEqualTo(fresh.results() + " " + fresh.diagnostics());
        }
    }

    private static Analysis analyse(Driver driver, String text) {
        return driver.analyse(driver.read(Programs.lam(text)), Disciplines.BUILT_IN.embeddings(), Settings.DEFAULT);
    }
}
