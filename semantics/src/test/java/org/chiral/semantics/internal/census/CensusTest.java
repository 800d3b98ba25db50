package org.chiral.semantics.internal.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.internal.driver.Disciplines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Published counts of λ-terms, reproduced by the parser, inference, each embedding and the core checker. */
class CensusTest {
    /** The published counts below go up to 7, which takes minutes. */
    private static final int SIZE = Integer.getInteger("census.size", 6);

    @Test
    void everyClosedTermIsEnumerated() {
        assertThat(IntStream.rangeClosed(1, 7)
                        .map(size -> PureTerms.closed(size).size()))
                .containsExactly(1, 3, 14, 82, 579, 4741, 43977);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void simplyTypableTermsAreA220471(String embedding) {
        assertThat(typable(
                        Language.LAM, embedding, IntStream.rangeClosed(1, SIZE).toArray()))
                .isEqualTo(List.of(1, 2, 9, 40, 238, 1564, 11807).subList(0, SIZE));
    }

    /** A closed linear term with n applications has n + 1 abstractions. Every closed term with that many of each is tried. */
    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void linearTermsAreA062980(String embedding) {
        assertThat(IntStream.range(0, (SIZE + 1) / 2)
                        .map(n -> accepted(
                                Language.LLAM,
                                embedding,
                                PureTerms.closed(2 * n + 1).stream()
                                        .filter(term -> term.chars()
                                                        .filter(c -> c == '\\')
                                                        .count()
                                                == n + 1)
                                        .toList())))
                .isEqualTo(List.of(1, 5, 60, 1105).subList(0, (SIZE + 1) / 2));
    }

    @Test
    void theDirectDisciplinesAgree() {
        assertThat(typable(Language.LAM, "standard", 4, 5)).containsExactly(40, 238);
        assertThat(typable(Language.LAM, "cocontextual", 4, 5)).containsExactly(40, 238);
        assertThat(typable(Language.LLAM, "cocontextual", 4, 5)).containsExactly(0, 60);
    }

    /** The terms are {@code \x y. x} and {@code \x y. y}. */
    @ParameterizedTest
    @CsvSource({"cbv, 6", "cbn, 4", "standard, 2", "cocontextual, 2"})
    void oneAnnotationFillsEverySiteOfAProjection(String discipline, int sites) {
        assertThat(new Census(Language.LAM, PureTerms.closed(2), Target.L)
                        .under(Disciplines.BUILT_IN.named(discipline)))
                .isEqualTo(new Census.Count(2, sites, 2, 1));
    }

    private static int accepted(Language language, String discipline, List<String> terms) {
        return new Census(language, terms, Target.L)
                .typable(Disciplines.BUILT_IN.named(discipline))
                .size();
    }

    private static IntStream typable(Language language, String discipline, int... sizes) {
        return IntStream.of(sizes).map(size -> accepted(language, discipline, PureTerms.closed(size)));
    }
}
